# Makes DLLs, archives and installers, for the tests of the whole program too.
add_library(gpdconv_test_packing STATIC packing.cpp installers.cpp)
target_link_libraries(gpdconv_test_packing PUBLIC gpdconv_test_harness
  PRIVATE LibArchive::LibArchive ZLIB::ZLIB)

gpdconv_test(package
  SOURCES *_test.cpp
  LIBRARIES gpdconv_package gpdconv_test_packing)
