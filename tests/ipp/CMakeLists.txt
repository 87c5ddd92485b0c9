gpdconv_test(ipp
  SOURCES constraint_test.cpp description_test.cpp driverless_test.cpp
  LIBRARIES gpdconv_test_converted)
