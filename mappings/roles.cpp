#include "mappings/roles.hpp"

#include <map>
#include <set>

#include "mappings/meanings.hpp"
#include "model/quality.hpp"
#include "model/usage.hpp"

namespace gpdconv::mappings {
namespace {

using model::Feature;
using model::OptionIndex;
using model::Role;

/// A partial phrase would claim JobBackCoverInputBin for the paper source.
Found<FeatureEntry> wholeMatch(const Feature& feature, const Tables& tables) {
  Found<FeatureEntry> best;
  if (feature.synthesized) return best;
  const Clues clues(feature);
  for (const FeatureEntry& entry : tables.features) {
    auto found = fit(entry.match, clues);
    if (found && found->whole && (!best || *found > best.fit)) best = {&entry, std::move(*found)};
  }
  return best;
}

/// Whether the options can be what CUPS expects in this role.
bool optionsSuit(const Feature& feature, const FeatureEntry& entry) {
  if (entry.role != Role::Duplex && entry.role != Role::Collate && entry.role != Role::Quality)
    return true;
  std::set<std::string> values;
  for (const model::Option& option : feature.options) {
    if (const auto found = bestEntry(entry.options, Clues(option))) values.insert(found.entry->ipp);
  }
  const std::size_t others = feature.options.size() - values.size();
  if (entry.role == Role::Duplex) return values.contains("one-sided");
  if (entry.role == Role::Collate) return others == 0 && values.size() == 2;
  return values.size() >= 2;
}

bool mayTake(const model::Printer& printer, const Feature& feature,
             const Found<FeatureEntry>& found, const model::Usage& usage) {
  const Role role = found.entry->role;
  if (role == Role::Quality && !model::qualityLevels(printer).empty()) return false;
  if (found.fit.by != Fit::By::GpdName) {
    const bool declared =
        found.fit.by == Fit::By::Schema || feature.attributes.find(attr::kPrintSchemaKeywordMap);
    if (feature.printerProperty || feature.concealed || !(usage.hasEffect() || declared))
      return false;
  }
  return optionsSuit(feature, *found.entry);
}

std::optional<OptionIndex> optionSaying(const Feature& feature,
                                        const std::vector<Phrase>& phrases) {
  for (OptionIndex option = 0; option < feature.options.size(); ++option) {
    if (Clues(feature.options[option]).says(phrases)) return option;
  }
  return std::nullopt;
}

std::optional<OptionIndex> offOption(const Feature& feature, const std::vector<Clues>& options,
                                     const Tables& tables) {
  const Vocabulary& words = tables.words;
  for (std::size_t source = 0; source < Clues::kSources; ++source) {
    for (OptionIndex option = 0; option < options.size(); ++option) {
      const Phrase& text = options[option].phrases[source];
      if (text.words.empty()) continue;
      if (isWhole(words.off, text) || isWhole(words.notInstalled, text)) return option;
    }
  }
  for (OptionIndex option = 0; option < options.size(); ++option) {  // EDGE_TO_EDGE_OFF
    for (const Phrase& text : options[option].phrases) {
      const auto isLast = [&](const Phrase& off) { return off.joined == text.words.back(); };
      if (!text.words.empty() && std::ranges::any_of(words.off, isLast)) return option;
    }
  }
  const FeatureEntry* entry = feature.role == Role::Vendor ? nullptr : entryOf(feature, tables);
  for (OptionIndex option = 0; entry != nullptr && option < options.size(); ++option) {
    const auto found = bestEntry(entry->options, options[option]);
    if (found && isWhole(words.off, Phrase(found.entry->ppd))) return option;
  }
  return std::nullopt;
}

void findStates(Feature& feature, const std::vector<Clues>& options, const Tables& tables) {
  const auto off = offOption(feature, options, tables);
  if (!off) return;
  feature.resting = *off;
  feature.options[*off].meanings.add(model::Meaning::Off);
  if (options.size() != 2) return;
  const Clues& other = options[1 - *off];
  if (other.says(tables.words.installed) || other.says(tables.words.yes))
    feature.installed = 1 - *off;
}

/// `entry` is the one that describes the feature, if any does.
void readOptions(Feature& feature, const FeatureEntry* entry, const model::Configuration& defaults,
                 const Tables& tables) {
  std::vector<Clues> options;
  if (feature.synthesized) {
    feature.installed = 1;
    feature.options.front().meanings.add(model::Meaning::Off);
  } else if (feature.role != Role::PaperSize && feature.role != Role::Locale) {
    options = {feature.options.begin(), feature.options.end()};
    findStates(feature, options, tables);
  }
  if (entry != nullptr) assignMeanings(feature, *entry, options, defaults, tables);
}

/// A concealed feature takes a role only by GPD's own name for it. If it is the one that switches
/// the duplexer or the collator, its options still mean what they say.
bool standsInForRole(const model::Printer& printer, const Feature& feature,
                     const FeatureEntry& entry, const model::Usage& usage) {
  return (entry.role == Role::Duplex || entry.role == Role::Collate) && feature.concealed &&
         usage.hasEffect() && !printer.findFeature(entry.role) && optionsSuit(feature, entry);
}

}  // namespace

void assignRoles(model::Printer& printer, const Tables& tables) {
  const std::vector<model::Usage> usage = model::usage(printer);
  std::map<const FeatureEntry*, std::pair<model::FeatureIndex, Fit>> holders;
  std::vector<const FeatureEntry*> entries(printer.features.size());
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    Feature& feature = printer.features[index];
    const auto found = wholeMatch(feature, tables);
    if (!found) continue;
    entries[index] = found.entry;
    const std::optional<bool> property = found.entry->printerProperty;
    if (property && (!*property || feature.attributes.find(attr::kFeatureType) == nullptr))
      feature.printerProperty = *property;
    if (found.entry->role == Role::Vendor || !mayTake(printer, feature, found, usage[index]))
      continue;
    const auto [holder, added] = holders.try_emplace(found.entry, index, found.fit);
    if (!added && found.fit > holder->second.second) holder->second = {index, found.fit};
  }
  for (const auto& [entry, holder] : holders) printer.features[holder.first].role = entry->role;
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    Feature& feature = printer.features[index];
    const FeatureEntry* entry = entries[index];
    const bool applies =
        entry != nullptr &&
        (entry->role == feature.role || standsInForRole(printer, feature, *entry, usage[index]));
    feature.resting = printer.defaults[index];
    readOptions(feature, applies ? entry : nullptr, printer.defaults, tables);
  }
}

bool speaksOfInstallation(const Feature& feature, const Tables& tables) {
  return optionSaying(feature, tables.words.notInstalled) &&
         (feature.options.size() > 2 || optionSaying(feature, tables.words.installed));
}

bool hasOff(const Feature& feature, const Tables& tables) {
  const std::vector<Clues> options(feature.options.begin(), feature.options.end());
  return offOption(feature, options, tables).has_value();
}

bool saysNothing(const Feature& feature, const Tables& tables) {
  return std::all_of(feature.options.begin(), feature.options.end(), [&](const auto& option) {
    return isWhole(tables.words.meaningless, Phrase(option.name));
  });
}

bool isListedAsHardware(const Feature& feature, const Tables& tables) {
  return std::any_of(tables.hardware.begin(), tables.hardware.end(), [&](const Entry& entry) {
    const std::vector<std::string>& names = entry.match.gpd;
    return std::find(names.begin(), names.end(), feature.name) != names.end();
  });
}

bool isAUnit(const Feature& feature, const Tables& tables) {
  const auto found = bestEntry(tables.hardware, Clues(feature));
  return (found && found.fit.whole) || speaksOfInstallation(feature, tables);
}

const FeatureEntry* entryOf(const Feature& feature, const Tables& tables) {
  const auto found = wholeMatch(feature, tables);
  return found && found.entry->role == feature.role ? found.entry : nullptr;
}

}  // namespace gpdconv::mappings
