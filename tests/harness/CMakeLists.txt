add_library(gpdconv_test_harness STATIC
  cupsd.cpp
  files.cpp
  ippeve.cpp
  process.cpp)
target_link_libraries(gpdconv_test_harness PUBLIC gpdconv_test_options Cups::Cups)

# Drivers converted in memory, and their outputs read back by libcups.
add_library(gpdconv_test_converted STATIC converted.cpp ppd_file.cpp)
target_link_libraries(gpdconv_test_converted PUBLIC gpdconv_test_harness gpdconv_convert)
