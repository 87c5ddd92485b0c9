gpdconv_component(filter
  SOURCES *.cpp EXCEPT rastertogpd.cpp ippevegpd.cpp
  USES print
  LIBRARIES Cups::Cups)

foreach(program rastertogpd ippevegpd)
  add_executable(${program} ${program}.cpp)
  target_link_libraries(${program} PRIVATE gpdconv_filter Cups::Cups)
endforeach()
