#include "mappings/naming.hpp"

#include <fmt/core.h>

#include "mappings/choices.hpp"
#include "mappings/keywords.hpp"
#include "mappings/labels.hpp"
#include "mappings/paper.hpp"
#include "mappings/roles.hpp"
#include "model/raster.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

using model::Feature;
using model::Kind;
using model::Printer;
using model::Role;

/// Room for the suffix that parts a keyword from a longer one.
constexpr std::size_t kLongestStem = kLongestOptionKeyword - 3;

std::string reasonAgainstPpd(const Feature& feature) {
  if (feature.role == Role::Orientation) return "CUPS turns the page; the printer runs in portrait";
  if (feature.role == Role::Locale) return "the locale is chosen when converting, with --locale";
  if (feature.role == Role::Resources) return "it only lists resource DLLs";
  return feature.concealed ? "*ConcealFromUI? hides it; it follows the other choices" : "";
}

/// A lone tray, bin or media type tells IPP clients what it is, unless it is only "Automatic" or
/// "Option1".
bool tellsClientsNothing(const Feature& feature, const Tables& tables) {
  const Role role = feature.role;
  if (role != Role::InputBin && role != Role::OutputBin && role != Role::MediaType) return false;
  const model::Option& option = feature.options.front();
  return option.means(model::Meaning::Automatic) ||
         (option.label.text.empty() &&
          option.attributes.find(attr::kPrintSchemaKeywordMap) == nullptr &&
          saysNothing(feature, tables));
}

/// An option with one choice that sends nothing would only clutter a dialog.
void fixIdleFeatures(Printer& printer, const Tables& tables) {
  const auto sends = [](const model::Option& option) { return !option.select.cases.empty(); };
  for (Feature& feature : printer.features) {
    // CUPS reads the others even with one choice: it needs a paper, a resolution and so on.
    const bool spare = feature.role == Role::Vendor || feature.role == Role::Memory ||
                       feature.role == Role::Halftone || tellsClientsNothing(feature, tables);
    if (!spare || !feature.ppd.reason.empty() || feature.options.size() > 1 ||
        sends(feature.options.front()))
      continue;
    feature.kind = Kind::Fixed;
    feature.ppd.reason = "it has one choice, which sends no command";
  }
}

std::string reasonAgainstIpp(const Feature& feature) {
  if (!feature.ppd) return feature.ppd.reason;
  if (feature.kind == Kind::Hardware)
    return "hardware is no job attribute: IPP describes the printer as equipped";
  return feature.kind == Kind::WindowsOnly ? "only the vendor's Windows code acts on it" : "";
}

std::string groupOf(const Feature& feature, const FeatureEntry* entry, const Tables& tables) {
  if (feature.kind == Kind::Hardware) return std::string(kHardwareGroup);
  if (feature.kind == Kind::Setting) return std::string(kSettingsGroup);
  if (feature.kind == Kind::WindowsOnly) return std::string(kWindowsOnlyGroup);
  std::string group = entry != nullptr ? entry->group : "";
  if (group.empty()) {
    if (const auto found = bestEntry(tables.groups, Clues(feature))) group = found.entry->ppd;
  }
  return group.empty() || group == kHardwareGroup ? std::string(kOtherGroup) : group;
}

/// Installed.InputBin.ENVFEED is named after the option that it governs.
std::string governedKeyword(const Printer& printer, const Feature& feature, const Tables& tables) {
  const std::string subject(feature.installableName());
  const auto choice = model::findChoice(printer, subject);
  if (!choice) return camelCase(subject);
  const std::string& keyword = printer.option(*choice).ppd.keyword;
  const bool standsAlone = printer.features[choice->feature].role == Role::InputBin &&
                           !keyword.empty() && !isWhole(tables.words.meaningless, Phrase(keyword));
  return standsAlone ? keyword : camelCase(subject);
}

std::string hardwareKeyword(const Printer& printer, Feature& feature, const Tables& tables,
                            Edition edition) {
  Clues clues(feature, edition);
  std::string own = feature.synthesized
                        ? governedKeyword(printer, feature, tables)
                        : camelCase(keywordSource(clues, feature.attributes, tables));
  if (feature.synthesized) clues.phrases[Clues::kKeyword] = Phrase(own);
  const auto found = bestEntry(tables.hardware, clues);
  const bool known =
      found && found.fit.whole && (feature.installed || found.fit.by == Fit::By::GpdName);
  if (known && feature.label.text.empty())
    feature.label.text = numbered(found.entry->label, found.fit);
  if (known) return numbered(found.entry->ppd, found.fit);
  if (!feature.installed) return own;
  const std::string unit = own.substr(own.starts_with("Has") ? 3 : 0);
  return "Has" + (edition == Edition::First ? unit : shortened(unit, kLongestStem - 3, edition));
}

bool isReserved(const std::string& keyword, const Tables& tables) {
  const std::string lowered = support::lowered(keyword);
  const auto equals = [&](const std::string& other) {
    return support::equalIgnoringCase(keyword, other);
  };
  const auto starts = [&](const std::string& prefix) {
    return lowered.starts_with(support::lowered(prefix));
  };
  const auto overlaps = [&](const FeatureEntry& entry) {
    return entry.role != Role::Vendor &&
           (equals(entry.ppd) || keyword.starts_with(entry.ppd) || entry.ppd.starts_with(keyword));
  };
  const Vocabulary& words = tables.words;
  return !support::isLetter(keyword.front()) || keyword.starts_with("PageRegion") ||
         std::string_view("PageRegion").starts_with(keyword) ||
         std::any_of(words.reserved.begin(), words.reserved.end(), equals) ||
         std::any_of(words.reservedPrefixes.begin(), words.reservedPrefixes.end(), starts) ||
         std::any_of(tables.features.begin(), tables.features.end(), overlaps);
}

std::string wantedKeyword(const Printer& printer, Feature& feature, const FeatureEntry* entry,
                          const Tables& tables, Edition edition) {
  if (feature.role == Role::Resolution && !hasDistinctResolutions(feature, printer.defaults))
    return "PrintMode";
  if (feature.role != Role::Vendor) return entry->ppd;
  std::string keyword =
      entry != nullptr ? entry->ppd
      : feature.kind == Kind::Hardware
          ? hardwareKeyword(printer, feature, tables, edition)
          : camelCase(keywordSource(Clues(feature, edition), feature.attributes, tables));
  const auto cut = [&](const std::string& text, std::size_t longest) {
    return entry != nullptr ? text : shortened(text, longest, edition);
  };
  if (edition != Edition::First) keyword = cut(keyword, kLongestStem);
  if (!keyword.empty() && !isReserved(keyword, tables)) return cut(keyword, kLongestStem);
  constexpr std::string_view kPrefix = "Vendor";
  if (edition != Edition::First) keyword = cut(keyword, kLongestStem - kPrefix.size());
  return cut(std::string(kPrefix) + capitalized(keyword, false), kLongestStem);
}

/// The keyword with its `attempt`th suffix, counting from 0.
std::string suffixed(const std::string& keyword, std::size_t attempt, Edition edition) {
  constexpr std::array<const char*, 3> kSuffixes = {"Opt", "Set", "Use"};
  const std::size_t words = edition == Edition::First ? 1 : kSuffixes.size();
  if (attempt < words) return keyword.substr(0, kLongestStem) + kSuffixes.at(attempt);
  return fmt::format("{}O{}p", keyword.substr(0, kLongestStem - 4), attempt - words + 1);
}

/// cupstestppd warns if one keyword starts another, so the shorter gets a suffix.
void partPrefixes(Printer& printer, KeywordPool& pool, Edition edition) {
  std::set<std::string> keywords;
  for (const Feature& feature : printer.features) keywords.insert(feature.ppd.keyword);
  const auto startsAnother = [&](const std::string& keyword) {
    const auto next = keywords.upper_bound(keyword);
    return next != keywords.end() && next->starts_with(keyword);
  };
  for (Feature& feature : printer.features) {
    std::string& keyword = feature.ppd.keyword;
    if (!feature.ppd || feature.role != Role::Vendor || !startsAnother(keyword)) continue;
    keywords.erase(keyword);
    std::string other = suffixed(keyword, 0, edition);
    for (std::size_t attempt = 1; startsAnother(other) || !pool.claim(other); ++attempt)
      other = suffixed(keyword, attempt, edition);
    keyword = *keywords.insert(std::move(other)).first;
  }
}

void nameForIpp(Feature& feature, const FeatureEntry* entry, KeywordPool& pool) {
  feature.ipp.reason = reasonAgainstIpp(feature);
  if (feature.ipp.reason.empty()) {
    const bool listed = entry != nullptr && !entry->ipp.empty();
    feature.ipp.keyword = listed && feature.role != Role::Vendor
                              ? entry->ipp
                              : pool.claimLike(listed ? entry->ipp
                                               : feature.ppd.keyword.starts_with("Vendor")
                                                   ? kebabCase(feature.ppd.keyword)
                                                   : "vendor-" + kebabCase(feature.ppd.keyword));
  }
  for (model::Option& option : feature.options) {
    if (!feature.ppd) option.ppd = feature.ppd;
    if (!feature.ipp) option.ipp = feature.ipp;
  }
}

}  // namespace

void assignNames(Printer& printer, const Tables& tables, const NamingRules& rules) {
  const Edition edition = rules.edition;
  for (Feature& feature : printer.features) feature.ppd.reason = reasonAgainstPpd(feature);
  if (edition != Edition::First && !rules.keepsIdleFeatures) fixIdleFeatures(printer, tables);
  std::vector<const FeatureEntry*> entries;
  KeywordPool ppd(kLongestOptionKeyword, edition);
  MadeUpLabels madeUp(printer);
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    Feature& feature = printer.features[index];
    const FeatureEntry* entry = entries.emplace_back(entryOf(feature, tables));
    if (feature.role == Role::PaperSize) {
      namePapers(printer, index, tables, rules);
    } else if (feature.role != Role::Locale) {
      nameChoices(printer, index, entry, tables, edition);
    }
    if (feature.ppd.reason.empty()) {
      feature.ppd.keyword = ppd.claimLike(wantedKeyword(printer, feature, entry, tables, edition));
      feature.group = groupOf(feature, entry, tables);
    }
  }
  partPrefixes(printer, ppd, edition);
  KeywordPool ipp(2 * kLongestChoiceKeyword, edition, "-");
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    nameForIpp(printer.features[index], entries[index], ipp);
    completeLabels(printer, index, entries[index], tables);
  }
  madeUp.trim(tables.words);
}

void nameDefaultColor(Printer& printer) {
  const auto index = printer.findFeature(Role::ColorMode);
  if (!index) return;
  std::vector<model::Option>& options = printer.features[*index].options;
  model::Option& chosen = options[printer.defaults[*index]];
  if (model::inkOf(chosen) != model::Ink::Color) return;
  for (model::Option& option : options) {
    if (option.ppd.keyword == "RGB" && &option != &chosen) return std::swap(option.ppd, chosen.ppd);
  }
}

}  // namespace gpdconv::mappings
