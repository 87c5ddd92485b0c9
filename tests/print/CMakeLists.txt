gpdconv_test(print
  SOURCES arguments_test.cpp completed.cpp completion_test.cpp compression_test.cpp converted.cpp
    corpus_decoders.cpp corpus_test.cpp document.cpp family_test.cpp job_test.cpp
    labelwriter_test.cpp mode_sweep_test.cpp page_test.cpp pages.cpp patch_test.cpp
    pcl_palette_test.cpp ppd_data_test.cpp property_test.cpp request_test.cpp roll_test.cpp
    sheets_test.cpp sideways_test.cpp cups/advertised_test.cpp cups/barcode_test.cpp
    cups/cupsd_test.cpp cups/driverless_test.cpp cups/ipp_client.cpp cups/tickets.cpp
    decoders/escp.cpp decoders/escpos.cpp decoders/labelwriter.cpp decoders/pcl5.cpp
    decoders/pcl_palette.cpp decoders/pclxl.cpp decoders/stream.cpp
  LIBRARIES gpdconv_filter gpdconv_test_converted nlohmann_json::nlohmann_json
  PROGRAMS gpdconv_cli rastertogpd ippevegpd)
