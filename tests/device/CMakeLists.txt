gpdconv_test(device
  SOURCES address_test.cpp corpus_test.cpp detect_test.cpp install_test.cpp office.cpp
    simulators.cpp test_page_test.cpp ../print/decoders/escp.cpp ../print/decoders/escpos.cpp
    ../print/decoders/labelwriter.cpp ../print/decoders/pcl5.cpp ../print/decoders/pcl_palette.cpp
    ../print/decoders/pclxl.cpp ../print/decoders/stream.cpp ../print/pages.cpp
  LIBRARIES gpdconv_commands gpdconv_test_packing nlohmann_json::nlohmann_json ${GPDCONV_PUGIXML}
  PROGRAMS gpdconv_cli rastertogpd)
target_include_directories(device_test SYSTEM PRIVATE ${GPDCONV_PUGIXML_INCLUDE})
