gpdconv_component(filter
  SOURCES ipp_request.cpp ppd_request.cpp program.cpp queue.cpp scheduler.cpp
  USES print
  LIBRARIES Cups::Cups)

foreach(program rastertogpd ippevegpd)
  add_executable(${program} ${program}.cpp)
  target_link_libraries(${program} PRIVATE gpdconv_filter Cups::Cups)
endforeach()
