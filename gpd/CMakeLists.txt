gpdconv_component(gpd
  SOURCES *.cpp
  USES model mappings
  LIBRARIES Iconv::Iconv)
add_subdirectory(package)
