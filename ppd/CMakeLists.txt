gpdconv_component(ppd
  SOURCES
    query.cpp
    query_attributes.cpp
    query_file.cpp
    query_ppd.cpp
    query_source.cpp
  USES model
  LIBRARIES Cups::Cups ZLIB::ZLIB)
