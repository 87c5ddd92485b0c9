gpdconv_test(ipp
  SOURCES *.cpp
  LIBRARIES gpdconv_test_converted)
