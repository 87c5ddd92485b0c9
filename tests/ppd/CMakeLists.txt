gpdconv_test(ppd_query
  SOURCES query/query_test.cpp
  LIBRARIES gpdconv_query ZLIB::ZLIB)

gpdconv_test(ppd_writer
  SOURCES constraint_test.cpp identity_test.cpp label_test.cpp option_test.cpp paper_test.cpp
  LIBRARIES gpdconv_test_converted)
