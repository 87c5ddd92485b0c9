gpdconv_component(model
  SOURCES
    command.cpp
    diagnostics.cpp
    embedded.cpp
    packing.cpp
    paper.cpp
    printer.cpp
    quality.cpp
    solver.cpp
    text.cpp
  LIBRARIES nlohmann_json::nlohmann_json ZLIB::ZLIB)
