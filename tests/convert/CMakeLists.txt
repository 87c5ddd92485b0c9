gpdconv_test(command
  SOURCES
    batch_test.cpp
    command_line_test.cpp
    dll_labels_test.cpp
    hostile_text_test.cpp
    limits_test.cpp
    program.cpp
    saved_files_test.cpp
  LIBRARIES gpdconv_convert gpdconv_test_packing nlohmann_json::nlohmann_json
  PROGRAMS gpdconv_cli)
