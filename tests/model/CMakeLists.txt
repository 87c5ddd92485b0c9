find_package(rapidcheck REQUIRED)
gpdconv_test(model
  SOURCES *.cpp
  LIBRARIES gpdconv_test_converted rapidcheck)
