gpdconv_test(gpd
  SOURCES *.cpp
  LIBRARIES gpdconv_test_converted nlohmann_json::nlohmann_json
  PROGRAMS rastertogpd)
