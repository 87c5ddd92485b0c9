gpdconv_test(corpus
  SOURCES constraint_test.cpp corpus.cpp ipp_test.cpp ppd_test.cpp vendor_test.cpp
  LIBRARIES gpdconv_test_converted)
