gpdconv_component(ppd
  SOURCES
    header.cpp
    languages.cpp
    lines.cpp
    menu.cpp
    paper.cpp
    query.cpp
    query_attributes.cpp
    query_file.cpp
    query_gpd.cpp
    query_ppd.cpp
    query_source.cpp
    raster_code.cpp
    resolution_trial.cpp
    resolvers.cpp
    writer.cpp
  USES model mappings
  LIBRARIES Cups::Cups ZLIB::ZLIB)
