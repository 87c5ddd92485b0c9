gpdconv_test(package
  SOURCES corpus_test.cpp
  LIBRARIES gpdconv_package)
