gpdconv_component(convert
  SOURCES
    batch.cpp
    conversion.cpp
    faults.cpp
    flags.cpp
    hardware_survey.cpp
    inputs.cpp
    output_files.cpp
    output_names.cpp
    progress.cpp
    query_command.cpp
    query_driver.cpp
    report.cpp
    show.cpp
    show_hardware.cpp
    show_options.cpp
    show_screen.cpp
  USES package gpd ppd ipp print mappings model
  LIBRARIES nlohmann_json::nlohmann_json Threads::Threads)

add_executable(gpdconv_cli command_line.cpp main.cpp)
target_link_libraries(gpdconv_cli PRIVATE gpdconv_convert CLI11::CLI11)
set_target_properties(gpdconv_cli PROPERTIES OUTPUT_NAME gpdconv)
