#include "gpd/package/inno_variants.hpp"

#include <map>
#include <set>

#include "gpd/package/file_kind.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::string_view kSuffixSigns = "#@$";

struct InnoVariant {
  std::string name;       ///< as it would be installed
  std::string spareName;  ///< for when that is taken
  std::string language;
  Bytes bytes;
};

InnoVariant innoVariantOf(const NamedBytes& file) {
  const std::string& path = file.name;
  const std::size_t dot = path.find_last_of("./");
  const std::size_t start = path.find_first_of(kSuffixSigns, dot);
  if (start == std::string::npos || path[dot] != '.') return {path, path, "", file.bytes};
  InnoVariant variant{path.substr(0, start),
                      path.substr(0, dot) + path.substr(start) + path.substr(dot, start - dot), "",
                      file.bytes};
  for (auto at = path.find('@', start); at != std::string::npos; at = path.find('@', at + 1)) {
    const std::string word = path.substr(at + 1, path.find_first_of(kSuffixSigns, at + 1) - at - 1);
    if (word != "32bit" && word != "64bit") variant.language = word;
  }
  return variant;
}

/// What would be unpacked again for each language, though it is the same for all.
bool mayHoldMore(const std::string& path) {
  const std::string key = lookupKey(path.substr(path.rfind('/') + 1));
  return key.ends_with(".exe") || key.ends_with(".msi") || kindByName(key) == FileKind::Archive;
}

}  // namespace

std::vector<NamedBytes> sortInnoVariants(const std::vector<NamedBytes>& files, Budget& budget,
                                         const std::string& path) {
  std::vector<InnoVariant> common;
  std::map<std::string, std::vector<InnoVariant>> byLanguage;
  for (const NamedBytes& file : files) {
    InnoVariant variant = innoVariantOf(file);
    const std::string key = lookupKey(variant.name);
    // A licence or a manual in many languages is no reason to repeat the driver.
    const bool translated =
        !variant.language.empty() && (kindByName(key) != FileKind::Other || key.ends_with(".dll"));
    (translated ? byLanguage[variant.language] : common).push_back(std::move(variant));
  }
  if (byLanguage.empty()) byLanguage["default"];
  std::vector<NamedBytes> sorted;
  for (const auto& [language, own] : byLanguage) {
    const bool first = sorted.empty();
    if (!first) budget.spend(0, common.size(), path);
    const std::string folder = language == "default" ? "" : language + '/';
    std::set<std::string> taken;
    const auto add = [&](const InnoVariant& variant) {
      const bool free = taken.insert(support::lowered(variant.name)).second;
      sorted.push_back({folder + (free ? variant.name : variant.spareName), variant.bytes});
    };
    for (const InnoVariant& variant : own) add(variant);
    for (const InnoVariant& variant : common) {
      if (first || !mayHoldMore(variant.name)) add(variant);
    }
  }
  return sorted;
}

}  // namespace gpdconv::gpd::package
