gpdconv_component(package
  SOURCES archive.cpp bytes.cpp catalogue.cpp compressed.cpp device_id.cpp disk.cpp file_kind.cpp
    finder.cpp folder_names.cpp inf.cpp inf_models.cpp inno_variants.cpp installer.cpp
    nsis_variants.cpp outline.cpp payload.cpp pe.cpp rar_blocks.cpp rendering.cpp search_path.cpp
    store.cpp store_archives.cpp store_installers.cpp survey.cpp twins.cpp unpackers.cpp
    unpacking.cpp
  USES gpd model
  LIBRARIES LibArchive::LibArchive PkgConfig::MSPACK Threads::Threads ZLIB::ZLIB)
