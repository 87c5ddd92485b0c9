gpdconv_test(ppd_query
  SOURCES query/query_test.cpp
  LIBRARIES gpdconv_query ZLIB::ZLIB)

gpdconv_test(ppd_writer
  SOURCES *.cpp
  LIBRARIES gpdconv_test_converted)
