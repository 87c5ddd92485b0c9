# In the order in which their evidence is weighed.
set(completions halftone labelwriter escpos pclxl)
set(COMPLETION_FILES "")
foreach(name IN LISTS completions)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}.yaml ${name}.gpd)
  file(READ ${name}.yaml yaml)
  file(READ ${name}.gpd gpd)
  string(APPEND COMPLETION_FILES "\n{\"${name}\", R\"yaml(${yaml})yaml\", R\"gpd(${gpd})gpd\"},")
endforeach()
configure_file(files.cpp.in files.cpp @ONLY)

gpdconv_component(completions
  SOURCES *.cpp ${CMAKE_CURRENT_BINARY_DIR}/files.cpp
  USES mappings
  LIBRARIES yaml-cpp)
