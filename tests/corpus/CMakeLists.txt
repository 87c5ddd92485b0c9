gpdconv_test(corpus
  SOURCES *.cpp
  LIBRARIES gpdconv_test_converted)
