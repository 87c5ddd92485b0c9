set(COMPLETION_FILES "")
foreach(name IN LISTS completions)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}.gpd)
  file(READ ${name}.gpd gpd)
  string(APPEND COMPLETION_FILES "\n{\"${name}\", R\"gpd(${gpd})gpd\"},")
endforeach()
configure_file(files.cpp.in files.cpp @ONLY)

gpdconv_component(completions
  SOURCES loader.cpp ${CMAKE_CURRENT_BINARY_DIR}/files.cpp
  USES mappings)
