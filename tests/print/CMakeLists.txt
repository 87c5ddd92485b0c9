gpdconv_test(print
  SOURCES *.cpp */*.cpp
  LIBRARIES gpdconv_filter nlohmann_json::nlohmann_json
  PROGRAMS gpdconv_cli rastertogpd ippevegpd)
