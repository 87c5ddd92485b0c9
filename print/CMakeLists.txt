gpdconv_component(print
  SOURCES
    printability.cpp
  USES model
  LIBRARIES Cups::Cups)
