gpdconv_component(convert
  SOURCES *.cpp
  USES package gpd ppd query ipp print mappings model)
add_subdirectory(api)
if(GPDCONV_HAS_COMMAND)
  add_subdirectory(cli)
endif()
