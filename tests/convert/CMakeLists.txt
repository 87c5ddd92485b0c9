gpdconv_test(command
  SOURCES cli/batch_test.cpp cli/command_line_test.cpp cli/diagnostics_test.cpp cli/digest_test.cpp
    cli/dll_labels_test.cpp cli/hostile_text_test.cpp cli/limits_test.cpp cli/program.cpp
    cli/saved_files_test.cpp cli/withheld_test.cpp
  LIBRARIES gpdconv_commands gpdconv_test_packing nlohmann_json::nlohmann_json
  PROGRAMS gpdconv_cli)

gpdconv_test(query
  SOURCES cli/query_test.cpp cli/show_test.cpp
  LIBRARIES gpdconv_commands
  PROGRAMS gpdconv_cli)

gpdconv_test(api
  SOURCES api/abi_test.cpp api/api_test.cpp api/printer_test.cpp
  LIBRARIES gpdconv::gpdconv Threads::Threads ${CMAKE_DL_LIBS}
  PROGRAMS gpdconv_cli)

add_executable(api_c_test api/api_c_test.c)
target_link_libraries(api_c_test PRIVATE gpdconv::gpdconv gpdconv_options)
set_target_properties(api_c_test PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
if(GPDCONV_SANITIZE) # Clang links the sanitizers' C++ part only then.
  set_target_properties(api_c_test PROPERTIES LINKER_LANGUAGE CXX)
endif()
add_test(NAME Library.CHeader
  COMMAND api_c_test api_c_test.ppd ${CMAKE_CURRENT_SOURCE_DIR}/laser.gpd)
