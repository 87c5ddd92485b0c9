add_library(gpdconv_test_support STATIC
  cupsd.cpp
  files.cpp
  ippeve.cpp
  process.cpp)
target_link_libraries(gpdconv_test_support PUBLIC gpdconv_test_options Cups::Cups)
