#include "mappings/tables.hpp"

#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

/// "de" and "DE" of "de-de.UTF-8@euro".
std::pair<std::string, std::string> languageAndRegion(std::string_view name) {
  name = name.substr(0, name.find_first_of(".@"));
  const std::size_t separator = name.find_first_of("_-");
  std::string region;
  if (separator != std::string_view::npos) region = name.substr(name.find_last_of("_-") + 1);
  std::transform(region.begin(), region.end(), region.begin(), support::toUpper);
  return {support::lowered(name.substr(0, separator)), region};
}

}  // namespace

std::string FeatureEntry::labelOf(std::string_view keyword) const {
  for (const Entry& option : options) {
    if (option.ppd == keyword && !option.label.empty()) return option.label;
  }
  return std::string(keyword);
}

const FeatureEntry* Tables::featureIn(model::Role role) const {
  for (const FeatureEntry& entry : features) {
    if (entry.role == role) return &entry;
  }
  return nullptr;
}

const Entry* Tables::group(std::string_view keyword) const {
  for (const Entry& entry : groups) {
    if (entry.ppd == keyword) return &entry;
  }
  return nullptr;
}

std::vector<std::string_view> Tables::standardFeatures() const {
  std::vector<std::string_view> names;
  for (const FeatureEntry& entry : features) {
    names.insert(names.end(), entry.match.gpd.begin(), entry.match.gpd.end());
  }
  return names;
}

std::vector<std::string_view> Tables::standardOptions(std::string_view feature) const {
  std::vector<std::string_view> names;
  for (const FeatureEntry& entry : features) {
    const auto& gpd = entry.match.gpd;
    if (std::find(gpd.begin(), gpd.end(), feature) == gpd.end()) continue;
    for (const Entry& option : entry.options) {
      names.insert(names.end(), option.match.gpd.begin(), option.match.gpd.end());
    }
    if (entry.role != model::Role::PaperSize) continue;
    for (const auto& [name, paper] : papers) names.emplace_back(name);
  }
  return names;
}

std::string Tables::windowsString(std::string_view name, std::uint32_t id) const {
  for (const auto& [file, include] : includes) {
    for (const Library& library : include.libraries) {
      if (library.option != name && !support::equalIgnoringCase(library.file, name)) continue;
      for (const ResourceString& string : library.strings) {
        if (string.id == id) return string.text;
      }
    }
  }
  return {};
}

const Locale* Tables::findLocale(std::string_view name) const {
  const auto [language, region] = languageAndRegion(name);
  const Locale* first = nullptr;
  for (const Locale& locale : locales) {
    const auto [itsLanguage, itsRegion] = languageAndRegion(locale.tag);
    if (itsLanguage != language) continue;
    if (itsRegion == region) return &locale;
    if (first == nullptr) first = &locale;
  }
  return first;
}

std::string Tables::languageTag(std::uint16_t id) const {
  constexpr std::uint16_t kLanguageBits = 0x3ff;
  std::string language;
  for (const Locale& locale : locales) {
    if (locale.id == id) return locale.tag;
    if (language.empty() && (locale.id & kLanguageBits) == (id & kLanguageBits)) {
      language = languageAndRegion(locale.tag).first;
    }
  }
  return language;
}

std::string Tables::localPaper(std::string_view locale) const {
  std::string region = languageAndRegion(locale).second;
  const Locale* known = findLocale(locale);
  if (region.empty() && known != nullptr) region = languageAndRegion(known->tag).second;
  const auto& regions = words.letterRegions;
  return std::find(regions.begin(), regions.end(), region) != regions.end() ? "LETTER" : "A4";
}

}  // namespace gpdconv::mappings
