# The public library: include/gpdconv, over the folders' static libraries.
add_library(gpdconv SHARED
  c_query.cpp convert.cpp options.cpp printer.cpp printer_parts.cpp query.cpp)
add_library(gpdconv::gpdconv ALIAS gpdconv)
target_link_libraries(gpdconv PRIVATE gpdconv_convert)
target_compile_features(gpdconv PUBLIC cxx_std_20)
target_include_directories(gpdconv PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# Hidden visibility alone would still export the standard library's templates.
set(exports ${CMAKE_CURRENT_LIST_DIR}/exports.map)
target_link_options(gpdconv PRIVATE LINKER:--version-script=${exports})
if(NOT GPDCONV_SANITIZE)
  target_link_options(gpdconv PRIVATE LINKER:--no-undefined)
endif()

# SOVERSION changes only when a program built against the last release would stop working.
set_target_properties(gpdconv PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION 0 LINK_DEPENDS ${exports}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
