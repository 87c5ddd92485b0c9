# In the order of loading: later tables use the words and groups of earlier ones.
set(tables words groups features media finishing hardware papers
  locales windows-names windows-pcl windows-protocols)
set(BUILT_IN_FILES "")
foreach(table IN LISTS tables)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table}.yaml)
  file(READ ${table}.yaml text)
  string(APPEND BUILT_IN_FILES "\n{\"<built-in ${table}.yaml>\", R\"yaml(${text})yaml\"},")
endforeach()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS translations.txt)
file(READ translations.txt TRANSLATIONS)
configure_file(builtin.cpp.in builtin.cpp @ONLY)

gpdconv_component(mappings
  SOURCES *.cpp ${CMAKE_CURRENT_BINARY_DIR}/builtin.cpp
  USES model
  LIBRARIES yaml-cpp Cups::Cups ZLIB::ZLIB)
