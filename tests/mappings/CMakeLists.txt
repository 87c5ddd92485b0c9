gpdconv_test(mappings
  SOURCES cups_names_test.cpp former_names_test.cpp loader_test.cpp naming_test.cpp
    translation_test.cpp
  LIBRARIES gpdconv_test_converted)
