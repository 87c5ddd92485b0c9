gpdconv_test(device
  SOURCES *.cpp ../print/decoders/*.cpp ../print/pages.cpp
  LIBRARIES gpdconv_commands gpdconv_test_packing nlohmann_json::nlohmann_json ${GPDCONV_PUGIXML}
  PROGRAMS gpdconv_cli rastertogpd)
target_include_directories(device_test SYSTEM PRIVATE ${GPDCONV_PUGIXML_INCLUDE})
