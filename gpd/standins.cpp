#include "gpd/standins.hpp"

#include <fmt/core.h>

#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

void appendLibraries(std::string& text, const mappings::Include& include) {
  for (const mappings::Library& library : include.libraries) {
    text += fmt::format(
        "*Feature: RESDLL {{ *Name: \"Resource DLLs\" *ConcealFromUI?: TRUE\n"
        "*Option: {} {{ *Name: \"{}\" }} }}\n*Macros: {{\n",
        library.option, library.file);
    const std::string prefix = ": RESDLL." + library.option + ".";
    for (const mappings::ResourceString& string : library.strings) {
      support::appendAll(text, {string.macro, prefix, std::to_string(string.id), "\n"});
    }
    text += "}\n";
  }
}

void appendLocales(std::string& text, const mappings::Tables& tables) {
  text += "*Feature: Locale { *Name: \"Locale\" *ConcealFromUI?: TRUE\n";
  for (const mappings::Locale& locale : tables.locales) {
    support::appendAll(
        text, {"*Option: ", locale.option, " { *OptionID: ", std::to_string(locale.id), " }\n"});
  }
  text += "}\n";
}

}  // namespace

std::optional<support::SourceFile> standIn(const std::string& name,
                                           const mappings::Tables& tables) {
  const auto found = tables.includes.find(name);
  if (found == tables.includes.end()) return std::nullopt;
  const mappings::Include& include = found->second;
  std::string text;
  for (const std::string& entry : include.entries) text += entry + '\n';
  if (include.declaresLocales) appendLocales(text, tables);
  appendLibraries(text, include);
  text += "*Macros: {\n";
  for (const auto& [macro, value] : include.macros) {
    support::appendAll(text, {macro, ": ", value, "\n"});
  }
  return support::SourceFile{"<built-in " + name + ">", text + "}\n"};
}

}  // namespace gpdconv::gpd
