gpdconv_component(gpd
  SOURCES *.cpp
  USES model mappings completions
  LIBRARIES Iconv::Iconv)
add_subdirectory(package)
