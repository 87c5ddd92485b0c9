gpdconv_component(convert
  SOURCES *.cpp
  USES package gpd ppd query ipp print mappings model)
add_subdirectory(api)
add_subdirectory(cli)
