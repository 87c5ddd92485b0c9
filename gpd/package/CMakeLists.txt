gpdconv_component(package
  SOURCES *.cpp
  USES gpd model
  LIBRARIES LibArchive::LibArchive PkgConfig::MSPACK Threads::Threads ZLIB::ZLIB)
