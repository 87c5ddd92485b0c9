# Makes DLLs, archives and compressed files, for the tests of the whole program too.
add_library(gpdconv_test_packing STATIC packing.cpp)
target_link_libraries(gpdconv_test_packing PUBLIC gpdconv_test_harness PRIVATE LibArchive::LibArchive)

gpdconv_test(package
  SOURCES archive_test.cpp cache_test.cpp corpus_test.cpp finder_test.cpp inf_test.cpp pe_test.cpp
  LIBRARIES gpdconv_package gpdconv_test_packing)
