gpdconv_component(commands
  SOURCES batch.cpp detect_command.cpp detection.cpp device_search.cpp digest.cpp
    driver_queries.cpp hardware_survey.cpp install_command.cpp model_match.cpp output_files.cpp
    output_names.cpp progress.cpp query_command.cpp report.cpp show.cpp show_hardware.cpp
    show_options.cpp show_screen.cpp
  USES convert device
  LIBRARIES nlohmann_json::nlohmann_json Threads::Threads)

add_executable(gpdconv_cli command_line.cpp main.cpp)
target_link_libraries(gpdconv_cli PRIVATE gpdconv_commands CLI11::CLI11)
# A conversion makes very many small objects, and this allocator saves it an eighth of its time.
# Only the command gets it: the library leaves that choice to its program.
find_library(GPDCONV_MIMALLOC mimalloc)
mark_as_advanced(GPDCONV_MIMALLOC)
if(GPDCONV_MIMALLOC AND NOT GPDCONV_SANITIZE)
  target_link_options(gpdconv_cli PRIVATE
    LINKER:--push-state,--no-as-needed,${GPDCONV_MIMALLOC},--pop-state)
endif()
set_target_properties(gpdconv_cli PROPERTIES OUTPUT_NAME gpdconv)
