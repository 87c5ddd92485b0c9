# One target, since the job calls the languages and they share its setup.
gpdconv_component(print
  SOURCES *.cpp input/*.cpp pclxl/*.cpp unidrv/*.cpp
  USES model
  LIBRARIES Cups::Cups)
add_subdirectory(cups)
