find_package(rapidcheck REQUIRED)
gpdconv_test(model
  SOURCES agreement_test.cpp precedence_test.cpp random_driver.cpp width_test.cpp withheld_test.cpp
  LIBRARIES gpdconv_test_converted rapidcheck)
