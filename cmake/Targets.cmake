set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# What every target of ours is compiled with. A designated initializer that leaves fields at their
# defaults is an idiom here, so that one warning is off.
add_library(gpdconv_options INTERFACE)
target_compile_features(gpdconv_options INTERFACE cxx_std_20)
target_include_directories(gpdconv_options INTERFACE
  ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
target_compile_definitions(gpdconv_options INTERFACE GPDCONV_VERSION="${PROJECT_VERSION}")
target_compile_options(gpdconv_options INTERFACE
  -Wall -Wextra -Wpedantic -Wno-missing-field-initializers $<$<BOOL:${GPDCONV_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports these falsely inside std::string and std::variant (bugs 105329 and 80635).
  target_compile_options(gpdconv_options INTERFACE -Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # In a unit as large as a whole folder, GCC stops inlining even the strings' smallest functions.
  target_compile_options(gpdconv_options INTERFACE --param=inline-unit-growth=120 -fno-plt)
endif()
if(GPDCONV_SANITIZE)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  target_compile_options(gpdconv_options INTERFACE ${sanitizers})
  target_compile_definitions(gpdconv_options INTERFACE _GLIBCXX_ASSERTIONS GPDCONV_SANITIZE)
  target_link_options(gpdconv_options INTERFACE ${sanitizers})
endif()

# gpdconv_component(NAME SOURCES ... [USES ...] [LIBRARIES ...]) makes a folder's one
# target. USES are the other folders that it may call; LIBRARIES stay private to it.
function(gpdconv_component name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES;LIBRARIES")
  list(TRANSFORM arg_USES PREPEND gpdconv_)
  add_library(gpdconv_${name} STATIC ${arg_SOURCES})
  target_link_libraries(gpdconv_${name}
    PUBLIC gpdconv_options fmt::fmt ${arg_USES} PRIVATE ${arg_LIBRARIES})
endfunction()
