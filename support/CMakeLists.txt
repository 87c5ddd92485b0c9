gpdconv_component(support
  SOURCES confined_run.cpp descriptor.cpp diagnostics.cpp scratch_folder.cpp text.cpp)
