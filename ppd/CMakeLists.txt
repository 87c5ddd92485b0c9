gpdconv_component(ppd
  SOURCES *.cpp
  USES model mappings
  LIBRARIES Cups::Cups)
add_subdirectory(query)
