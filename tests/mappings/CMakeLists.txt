gpdconv_test(mappings
  SOURCES *.cpp
  LIBRARIES gpdconv_test_converted)
