if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/conversion.cpp)
  return()
endif()

gpdconv_component(convert
  SOURCES
    batch.cpp
    conversion.cpp
    inputs.cpp
    output_files.cpp
    output_names.cpp
    progress.cpp
    report.cpp
  USES package gpd ppd ipp print mappings model
  LIBRARIES nlohmann_json::nlohmann_json Threads::Threads)

add_executable(gpdconv_cli command_line.cpp main.cpp)
target_link_libraries(gpdconv_cli PRIVATE gpdconv_convert CLI11::CLI11)
set_target_properties(gpdconv_cli PROPERTIES OUTPUT_NAME gpdconv)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/show.cpp)
  target_sources(gpdconv_convert PRIVATE
    query_command.cpp query_driver.cpp show.cpp show_hardware.cpp show_screen.cpp)
else()
  target_link_options(gpdconv_cli PRIVATE LINKER:--unresolved-symbols=ignore-all)
endif()
