# In the order of loading: later tables use the words and groups of earlier ones.
set(tables words groups features media finishing hardware papers
  locales windows-names windows-pcl windows-protocols)
# In the order in which their evidence is weighed.
set(completions halftone labelwriter escpos pclxl)

list(JOIN tables [[", "]] TABLE_NAMES)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS translations.txt)
file(READ translations.txt TRANSLATIONS)
configure_file(builtin.cpp.in builtin.cpp @ONLY)

# The build parses the YAML files, so that the program needn't at every start.
add_library(gpdconv_yaml_tree STATIC yaml_tree.cpp)
target_link_libraries(gpdconv_yaml_tree PUBLIC gpdconv_options yaml-cpp)
add_executable(compile_yaml compile_yaml.cpp)
target_link_libraries(compile_yaml PRIVATE gpdconv_yaml_tree fmt::fmt)
set_target_properties(compile_yaml PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
list(TRANSFORM completions PREPEND completions/ OUTPUT_VARIABLE yaml_files)
list(APPEND yaml_files ${tables})
list(TRANSFORM yaml_files REPLACE "(.+)" "${CMAKE_CURRENT_SOURCE_DIR}/\\1.yaml")
add_custom_command(OUTPUT trees.cpp
  COMMAND compile_yaml trees.cpp ${yaml_files}
  DEPENDS compile_yaml ${yaml_files} VERBATIM)
# A target of its own, so that the rest of the folder needn't wait for it.
add_library(gpdconv_yaml_trees STATIC ${CMAKE_CURRENT_BINARY_DIR}/trees.cpp)
target_link_libraries(gpdconv_yaml_trees PRIVATE gpdconv_options)
set_target_properties(gpdconv_yaml_trees PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

gpdconv_component(mappings
  SOURCES choices.cpp cupsd_names.cpp identity.cpp keywords.cpp labels.cpp loader.cpp match.cpp
    meanings.cpp naming.cpp paper.cpp roles.cpp tables.cpp translations.cpp windows.cpp yaml.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/builtin.cpp
  USES model
  LIBRARIES gpdconv_yaml_tree gpdconv_yaml_trees Cups::Cups ZLIB::ZLIB)
add_subdirectory(completions)
