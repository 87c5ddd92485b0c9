gpdconv_component(query
  SOURCES
    attributes.cpp
    file.cpp
    from_gpd.cpp
    from_ppd.cpp
    query.cpp
    source.cpp
  USES model
  LIBRARIES Cups::Cups ZLIB::ZLIB)
