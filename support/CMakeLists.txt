gpdconv_component(support SOURCES descriptor.cpp diagnostics.cpp text.cpp)
