gpdconv_component(package
  SOURCES
    archive.cpp
    catalogue.cpp
    compressed.cpp
    device_id.cpp
    disk.cpp
    file_kind.cpp
    finder.cpp
    inf.cpp
    inf_models.cpp
    outline.cpp
    pe.cpp
    rendering.cpp
    search_path.cpp
    store.cpp
    store_archives.cpp
    survey.cpp
  USES gpd model
  LIBRARIES LibArchive::LibArchive PkgConfig::MSPACK Threads::Threads)
