gpdconv_test(print
  SOURCES
    arguments_test.cpp
    compression_test.cpp
    converted.cpp
    corpus_test.cpp
    cups/cupsd_test.cpp
    decoders/escp.cpp
    decoders/escpos.cpp
    decoders/pcl5.cpp
    decoders/pclxl.cpp
    decoders/stream.cpp
    document.cpp
    cups/driverless_test.cpp
    family_test.cpp
    job_test.cpp
    page_test.cpp
    pages.cpp
    ppd_data_test.cpp
  LIBRARIES gpdconv_filter nlohmann_json::nlohmann_json
  PROGRAMS gpdconv_cli rastertogpd ippevegpd)
