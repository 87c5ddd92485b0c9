gpdconv_component(convert
  SOURCES
    conversion.cpp
    faults.cpp
    flags.cpp
    inputs.cpp
    query_driver.cpp
  USES package gpd ppd query ipp print mappings model)
add_subdirectory(api)
add_subdirectory(cli)
