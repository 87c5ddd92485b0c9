gpdconv_component(model
  SOURCES
    abilities.cpp
    command.cpp
    diagnostics.cpp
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
    text.cpp
    usage.cpp
  LIBRARIES nlohmann_json::nlohmann_json ZLIB::ZLIB)
