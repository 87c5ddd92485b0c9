find_package(rapidcheck REQUIRED)
gpdconv_test(model
  SOURCES agreement_test.cpp random_driver.cpp
  LIBRARIES gpdconv_test_converted rapidcheck)
