gpdconv_component(ipp
  SOURCES *.cpp
  USES model mappings)
target_link_libraries(gpdconv_ipp PUBLIC Cups::Cups)
