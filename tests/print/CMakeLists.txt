gpdconv_test(print
  SOURCES *.cpp */*.cpp
  LIBRARIES gpdconv_filter gpdconv_test_converted nlohmann_json::nlohmann_json
  PROGRAMS gpdconv_cli rastertogpd ippevegpd)
