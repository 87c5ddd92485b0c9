gpdconv_component(commands
  SOURCES *.cpp EXCEPT command_line.cpp main.cpp
  USES convert device
  LIBRARIES nlohmann_json::nlohmann_json Threads::Threads)

add_executable(gpdconv_cli command_line.cpp main.cpp)
target_link_libraries(gpdconv_cli PRIVATE gpdconv_commands CLI11::CLI11)
set_target_properties(gpdconv_cli PROPERTIES OUTPUT_NAME gpdconv)
