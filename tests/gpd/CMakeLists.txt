gpdconv_test(gpd
  SOURCES attribute_test.cpp hardware_test.cpp preprocessor_test.cpp redefinition_test.cpp
    rules_test.cpp standins_test.cpp syntax_test.cpp windows_forms_test.cpp
  LIBRARIES gpdconv_test_converted nlohmann_json::nlohmann_json
  PROGRAMS rastertogpd)
