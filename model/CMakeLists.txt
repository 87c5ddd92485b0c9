gpdconv_component(model
  SOURCES
    abilities.cpp
    attribute_table.cpp
    command.cpp
    embedded.cpp
    json.cpp
    margins.cpp
    packing.cpp
    paper.cpp
    printer.cpp
    quality.cpp
    rules.cpp
    settings.cpp
    solver.cpp
    usage.cpp
  USES support
  LIBRARIES nlohmann_json::nlohmann_json ZLIB::ZLIB)
