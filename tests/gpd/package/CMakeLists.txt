# Makes DLLs, archives and installers, for the tests of the whole program too.
add_library(gpdconv_test_packing STATIC packing.cpp installers.cpp)
target_link_libraries(gpdconv_test_packing PUBLIC gpdconv_test_harness
  PRIVATE LibArchive::LibArchive ZLIB::ZLIB)

gpdconv_test(package
  SOURCES archive_test.cpp cache_test.cpp confinement_test.cpp corpus_test.cpp finder_test.cpp
    inf_test.cpp installer_test.cpp pe_test.cpp twins_test.cpp
  LIBRARIES gpdconv_package gpdconv_test_packing)
