gpdconv_component(model
  SOURCES abilities.cpp attribute_table.cpp command.cpp effects.cpp embedded.cpp json.cpp
    margins.cpp migration.cpp packing.cpp paper.cpp printer.cpp quality.cpp rolls.cpp rules.cpp
    settings.cpp solver.cpp translations.cpp usage.cpp
  USES support
  LIBRARIES nlohmann_json::nlohmann_json ZLIB::ZLIB)
