gpdconv_component(gpd
  SOURCES arguments.cpp builder.cpp cases.cpp checks.cpp command_draft.cpp completion.cpp
    constraints.cpp defaults.cpp encoding.cpp evidence.cpp former_names.cpp gdl.cpp
    installables.cpp interpret.cpp keywords.cpp kinds.cpp labels.cpp macros.cpp outline.cpp
    papers.cpp parser.cpp patches.cpp preprocessor.cpp reader.cpp scanner.cpp settle.cpp sheet.cpp
    standins.cpp traits.cpp values.cpp widths.cpp
  USES model mappings completions
  LIBRARIES Iconv::Iconv)
add_subdirectory(package)
