gpdconv_component(convert
  SOURCES conversion.cpp faults.cpp flags.cpp inputs.cpp query_driver.cpp unprintable.cpp
    withholding.cpp
  USES package gpd ppd query ipp print mappings model)
add_subdirectory(api)
if(GPDCONV_HAS_COMMAND)
  add_subdirectory(cli)
endif()
