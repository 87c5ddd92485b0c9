gpdconv_component(ppd
  SOURCES color_presets.cpp header.cpp languages.cpp lines.cpp menu.cpp paper.cpp raster_code.cpp
    resolution_trial.cpp resolvers.cpp writer.cpp
  USES model mappings
  LIBRARIES Cups::Cups)
add_subdirectory(query)
