#include "gpd/labels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <set>
#include <utility>

#include "gpd/codes.hpp"
#include "mappings/identity.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using model::Label;

/// As *rcNameID of a paper size: "the name that Windows has for this form".
constexpr std::uint32_t kSystemNameId = 0x7fffffff;
constexpr LanguageId kAmericanEnglish = 0x0409;

LanguageId primaryLanguage(LanguageId id) { return id & 0x3ff; }

/// Taiwan, Hong Kong and Macao.
bool isTraditionalChinese(LanguageId id) { return id == 0x0404 || id == 0x0c04 || id == 0x1404; }

std::string cleanLabel(std::string_view text) {
  if (text.size() <= support::limits::kLabelBytes && support::isPrintable(text))
    return std::string(support::trimmed(text));
  return std::string(support::trimmed(
      support::printable(support::truncateUtf8(text, support::limits::kLabelBytes))));
}

class LabelReader {
 public:
  LabelReader(const Driver& driver, const LabelOptions& options, const mappings::Tables& tables,
              model::Printer& printer, support::Diagnostics& diagnostics)
      : driver_(driver),
        options_(options),
        language_(options.locale != nullptr ? options.locale->id : kAmericanEnglish),
        tables_(tables),
        printer_(printer),
        diagnostics_(diagnostics),
        localized_(printer.defaults) {
    if (options.locale == nullptr) return;
    if (const auto choice = model::findChoice(printer, "Locale." + options.locale->option))
      localized_[choice->feature] = choice->option;
  }

  /// From *X, else from *rcXID.
  Label read(const model::Attributes& attributes, model::AnyKey text, model::AnyKey id) {
    for (const model::AnyKey key : {text, id}) {
      const auto* entry = attributes.find(key);
      if (entry == nullptr) continue;
      const auto* found = entry->select(printer_.defaults);
      if (found == nullptr) found = &entry->cases.front();
      const auto* resource = std::get_if<model::Resource>(&found->value);
      Label label = resource != nullptr ? load(*resource, found->location)
                                        : Label{cleanLabel(std::get<std::string>(found->value))};
      if (!label.text.empty()) return label;
    }
    return {};
  }

 private:
  /// The strings of a DLL in one language.
  struct Language {
    const StringTable::mapped_type* texts = nullptr;
    LanguageId id = 0;
    int preference = 0;
    std::string tag;               ///< "de_DE"; empty if it makes no translation
    std::string base;              ///< "de"
    std::array<bool, 2> listed{};  ///< whether the printer's languages have its tag, and its base
  };

  std::string fileOf(const model::Resource& resource) {
    const auto [known, added] = files_.try_emplace(resource.library);
    if (!added) return known->second;
    const auto choice = model::findChoice(printer_, "RESDLL." + resource.library);
    if (resource.library.empty()) {
      known->second =
          printer_.attributes.getOr(attr::kResourceDLL, localized_, driver_.package.resourceFile);
    } else if (choice) {
      known->second = printer_.option(*choice).attributes.value(attr::kName, printer_.defaults);
    }
    return known->second;
  }

  const StringTable* strings(const std::string& file) {
    const auto [known, added] = libraries_.try_emplace(support::lowered(file));
    if (!added || file.empty() || options_.libraries == Libraries::Ignore)
      return known->second.get();
    try {
      known->second = driver_.files->strings(file);
      // A v4 driver's manifest names the resource file, whatever the GPD says.
      const std::string& other = driver_.package.resourceFile;
      if (!known->second && file == fileOf({}) && !other.empty()) {
        known->second = driver_.files->strings(other);
      }
    } catch (const support::Failure& failure) {
      if (failure.diagnostic().code.name == support::codes::kLimit.name) throw;
      diagnostics_.add(codes::kMissingDll, printer_.location(),
                       fmt::format("{} can't be read: {}", file, failure.what()));
      reported_.insert(known->first);
    }
    return known->second.get();
  }

  Label load(const model::Resource& resource, const support::Location& location) {
    if (resource.id == 0 || resource.id == kSystemNameId) return {};
    const std::string file = fileOf(resource);
    const StringTable* table = strings(file);
    Label label = table != nullptr ? translate(*table, resource.id) : Label{};
    const std::string& library = file.empty() ? resource.library : file;
    if (label.text.empty()) {
      label.text = tables_.windowsString(library, resource.id);
    } else if (options_.edition != mappings::Edition::First && !speaks(*table, kAmericanEnglish)) {
      addEnglish(label, tables_.windowsString(library, resource.id), *table);
    }
    if (!label.text.empty()) return label;
    if (table != nullptr) {
      diagnostics_.add(codes::kMissingString, location,
                       fmt::format("{} has no string {}", file, resource.id));
    } else if (reported_.insert(support::lowered(file)).second) {
      diagnostics_.add(codes::kMissingDll, location,
                       fmt::format("{} can't be found, so labels are made from keywords; put it "
                                   "beside the GPD, or name its folder with -I",
                                   file.empty() ? "the resource DLL" : file));
    }
    return label;
  }

  static bool speaks(const StringTable& table, LanguageId language) {
    return std::any_of(table.begin(), table.end(), [&](const auto& one) {
      return primaryLanguage(one.first) == primaryLanguage(language);
    });
  }

  /// Vendors ship Windows' own DLL in their own language alone, which the user may not read.
  void addEnglish(Label& label, const std::string& english, const StringTable& table) {
    if (english.empty()) return;
    const bool readable = speaks(table, language_);
    if (!readable) label.text = english;
    if (!readable && label.translations.empty()) return;
    label.translations.add("en", english);
    printer_.languages.insert("en");
  }

  int preference(LanguageId id) const {
    if (id == language_) return 5;
    if (primaryLanguage(id) == primaryLanguage(language_))
      return isTraditionalChinese(id) == isTraditionalChinese(language_) ? 4 : 3;
    if (id == kAmericanEnglish) return 2;
    return primaryLanguage(id) == primaryLanguage(kAmericanEnglish) ? 1 : 0;
  }

  /// Names are made from the English labels, so those are always read.
  bool isWanted(const std::string& base) const {
    const auto isVariant = [&](const std::string& tag) {
      return tag.substr(0, tag.find('_')) == base;
    };
    return base == "en" || !options_.languages ||
           std::any_of(options_.languages->begin(), options_.languages->end(), isVariant);
  }

  std::vector<Language>& languagesOf(const StringTable& table) {
    const auto [known, added] = languages_.try_emplace(&table);
    if (!added) return known->second;
    for (const auto& [id, texts] : table) {
      const std::string tag = table.size() > 1 ? tables_.languageTag(id) : "";
      const std::string base = tag.substr(0, tag.find('_'));
      known->second.push_back({&texts, id, preference(id), isWanted(base) ? tag : "", base});
    }
    // Translations are quickest to add in their own order.
    std::ranges::stable_sort(known->second, {}, &Language::base);
    return known->second;
  }

  /// Many options share a text, such as "Off".
  const Label& translate(const StringTable& table, std::uint32_t id) {
    const auto [known, added] = translated_.try_emplace({&table, id});
    Label& label = known->second;
    if (!added) return label;
    std::pair<int, int> best{-1, 0};  // of equals, the language with the lower ID
    for (Language& language : languagesOf(table)) {
      const std::pair rank{language.preference, -int{language.id}};
      if (language.tag.empty() && rank < best) continue;
      const auto found = language.texts->find(id);
      std::string text = found == language.texts->end() ? "" : cleanLabel(found->second);
      if (text.empty()) continue;
      if (rank > best) {
        best = rank;
        label.text = text;
      }
      if (!language.tag.empty()) addTranslation(label, language, std::move(text));
    }
    return label;
  }

  /// The first variant of a language serves all of it. Chinese has no common form.
  void addTranslation(Label& label, Language& language, std::string text) {
    const bool follows = !label.translations.empty() &&
                         label.translations.end()[-1].first.starts_with(language.base);
    const bool serves =
        language.base != "zh" && !(follows && label.translations.find(language.base) != nullptr);
    const std::string& tag = serves ? language.base : language.tag;
    label.translations.add(tag, std::move(text));
    if (!std::exchange(language.listed.at(serves ? 1 : 0), true)) printer_.languages.insert(tag);
  }

  const Driver& driver_;
  const LabelOptions& options_;
  LanguageId language_;
  const mappings::Tables& tables_;
  model::Printer& printer_;
  support::Diagnostics& diagnostics_;
  model::Configuration
      localized_;  ///< the defaults with --locale, on which *ResourceDLL may depend
  std::map<const StringTable*, std::vector<Language>> languages_;
  std::map<std::pair<const StringTable*, std::uint32_t>, Label> translated_;
  std::map<std::string, std::string> files_;  ///< by RESDLL option
  std::map<std::string, std::shared_ptr<const StringTable>> libraries_;
  std::set<std::string> reported_;
};

model::Identity identify(const Driver& driver, std::string name, const mappings::Tables& tables) {
  model::Identity identity{.deviceId = cleanLabel(driver.package.deviceId)};
  for (const std::string& product : driver.package.models) {
    if (!cleanLabel(product).empty()) identity.products.push_back(cleanLabel(product));
  }
  // A GPD that serves several models often carries the name of none of them.
  const auto& products = identity.products;
  const bool listed = std::any_of(
      products.begin(), products.end(),
      [&](const std::string& product) { return support::equalIgnoringCase(product, name); });
  if (!listed && !products.empty()) name = products.front();
  if (!driver.package.chosenModel.empty()) name = cleanLabel(driver.package.chosenModel);
  if (name.empty()) name = cleanLabel(std::filesystem::path(driver.file).stem().string());
  if (products.empty()) identity.products = {name};
  identity.manufacturer =
      mappings::manufacturer(cleanLabel(driver.package.manufacturer), name, tables);
  identity.printerName = mappings::printerName(name, tables.words);
  std::set<std::string> seen;
  for (const std::string& product : products) {
    std::string plain = mappings::printerName(product, tables.words);
    if (seen.insert(plain).second) identity.productNames.push_back(std::move(plain));
  }
  identity.model = std::move(name);
  return identity;
}

}  // namespace

void readLabels(const Driver& driver, const LabelOptions& options, const mappings::Tables& tables,
                model::Printer& printer, support::Diagnostics& diagnostics) {
  LabelReader reader(driver, options, tables, printer, diagnostics);
  printer.identity = identify(
      driver, reader.read(printer.attributes, attr::kModelName, attr::kRcModelNameID).text, tables);
  printer.identity.personality =
      reader.read(printer.attributes, attr::kPersonality, attr::kRcPersonalityID).text;
  for (model::Feature& feature : printer.features) {
    feature.label = reader.read(feature.attributes, attr::kName, attr::kRcNameID);
    for (model::Option& option : feature.options) {
      option.label = reader.read(option.attributes, attr::kName, attr::kRcNameID);
    }
  }
}

}  // namespace gpdconv::gpd
