gpdconv_test(ppd_query
  SOURCES query_test.cpp
  LIBRARIES gpdconv_ppd ZLIB::ZLIB)
