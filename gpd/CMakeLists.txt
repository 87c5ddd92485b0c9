gpdconv_component(gpd
  SOURCES
    encoding.cpp
  USES model
  LIBRARIES Iconv::Iconv)
add_subdirectory(package)
