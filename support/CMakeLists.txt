gpdconv_component(support SOURCES *.cpp)
