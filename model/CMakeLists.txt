gpdconv_component(model
  SOURCES *.cpp
  USES support
  LIBRARIES nlohmann_json::nlohmann_json ZLIB::ZLIB)
