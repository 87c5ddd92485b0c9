gpdconv_component(gpd
  SOURCES
    arguments.cpp
    builder.cpp
    checks.cpp
    constraints.cpp
    defaults.cpp
    encoding.cpp
    installables.cpp
    keywords.cpp
    kinds.cpp
    labels.cpp
    macros.cpp
    outline.cpp
    papers.cpp
    parser.cpp
    preprocessor.cpp
    reader.cpp
    scanner.cpp
    sheet.cpp
    standins.cpp
    values.cpp
  USES model mappings
  LIBRARIES Iconv::Iconv)
add_subdirectory(package)
