gpdconv_component(ipp
  SOURCES attributes.cpp catalogue.cpp constraints.cpp description.cpp file.cpp media.cpp offer.cpp
    presets.cpp rules.cpp trays.cpp
  USES model mappings)
target_link_libraries(gpdconv_ipp PUBLIC Cups::Cups)
