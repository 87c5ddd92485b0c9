#include "convert/flags.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace gpdconv::convert {

bool anyFlagGiven(const CommonFlags& flags) {
  const auto& [read, model, includeFolders, mappingFiles, patchFiles, filter, runUnpackers] = flags;
  return !read.settings.empty() || !read.symbols.empty() || !read.locale.empty() ||
         !read.printerLanguage.empty() || read.describeAll || read.languages.has_value() ||
         read.paperNames != mappings::PaperNames::Standard || !patchFiles.empty() ||
         !model.empty() || !includeFolders.empty() || !mappingFiles.empty() || filter.has_value();
}

std::optional<std::string> parseLocale(std::string_view text) {
  std::string name = support::lowered(text.substr(0, text.find_first_of(".@")));
  std::replace(name.begin(), name.end(), '-', '_');
  std::vector<std::string> parts = support::split(name, '_');
  const auto isWord = [](const std::string& part, std::size_t longest) {
    return part.size() >= 2 && part.size() <= longest &&
           std::all_of(part.begin(), part.end(), support::isLetter);
  };
  if (parts.size() > 2 || !isWord(parts[0], 3)) return std::nullopt;
  if (parts.size() == 1) return name;
  if (!isWord(parts[1], 2)) return std::nullopt;
  std::transform(parts[1].begin(), parts[1].end(), parts[1].begin(), support::toUpper);
  return support::join(parts, "_");
}

std::optional<std::vector<std::string>> parseLanguages(std::string_view text) {
  std::vector<std::string> languages;
  if (support::equalIgnoringCase(text, "none")) return languages;
  for (const std::string& part : support::split(text, ',')) {
    const auto language = parseLocale(support::trimmed(part));
    if (!language) return std::nullopt;
    languages.push_back(*language);
  }
  return languages;
}

std::optional<ppd::Filter> parseFilter(const std::string& text) {
  const std::size_t colon = text.find(':');
  const bool fitsPpd = support::printable(text) == text && text.find('"') == std::string::npos &&
                       text.find(' ') >= colon && text.size() <= 180;
  if (colon == std::string::npos || colon + 1 == text.size() || text.find('/') >= colon - 1 ||
      text.starts_with('/') || colon == 0 || !fitsPpd) {
    return std::nullopt;
  }
  return ppd::Filter{text.substr(0, colon), text.substr(colon + 1)};
}

}  // namespace gpdconv::convert
