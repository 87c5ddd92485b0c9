gpdconv_test(mappings
  SOURCES loader_test.cpp naming_test.cpp
  LIBRARIES gpdconv_test_converted)
