#include "ipp/catalogue.hpp"

#include <fmt/core.h>

#include <set>

#include "ipp/offer.hpp"
#include "mappings/translations.hpp"
#include "model/paper.hpp"
#include "support/text.hpp"

namespace gpdconv::ipp {
namespace {

using model::Role;

void appendEntry(std::string& text, std::string_view key, std::string_view label) {
  std::string escaped;
  if (label.find('"') != std::string_view::npos || label.find('\\') != std::string_view::npos) {
    for (const char c : label) {
      if (c == '"' || c == '\\') escaped += '\\';
      escaped += c;
    }
    label = escaped;
  }
  support::appendAll(text, {"\"", key, "\" = \"", label, "\";\n"});
}

/// In a catalogue, an enum goes by its number.
std::string valueKey(const std::string& attribute, const std::string& value) {
  if (!isEnum(attribute)) return attribute + "." + value;
  return fmt::format("{}.{}", attribute, ippEnumValue(attribute.c_str(), value.c_str()));
}

using Entries = std::vector<std::pair<std::string, const model::Label*>>;

Entries optionEntries(const model::Printer& printer) {
  Entries entries;
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    if (!feature.ipp) continue;
    // All finishers share one attribute, so its name and its "none" belong to none of them.
    const bool finishes = feature.role == Role::Finishing;
    if (!finishes) entries.emplace_back(feature.ipp.keyword, &feature.label);
    for (const model::OptionIndex o : distinctOptions(printer, index)) {
      const model::Option& option = feature.options[o];
      if ((finishes && option.ipp.keyword == "none") ||
          (feature.role == Role::PaperSize && model::isCustomSize(option)))
        continue;
      entries.emplace_back(valueKey(feature.ipp.keyword, option.ipp.keyword), &option.label);
      if (finishes) entries.emplace_back("finishing-template." + option.ipp.keyword, &option.label);
    }
  }
  return entries;
}

std::string presetLines(const model::Printer& printer, const std::vector<Preset>& presets,
                        const std::vector<model::Label>& levels, const std::string& language) {
  std::string text;
  for (std::size_t index = 0; index < presets.size(); ++index) {
    const Preset& preset = presets[index];
    std::string label = levels[index].textIn(language);
    for (const model::Choice choice : preset.occasion)
      label += ", " + printer.option(choice).label.textIn(language);
    appendEntry(text, "preset-name." + preset.name, label);
  }
  return text;
}

}  // namespace

std::map<std::string, std::string> cataloguesOf(const model::Printer& printer,
                                                const std::vector<Preset>& presets,
                                                const mappings::Tables& tables) {
  Entries entries = optionEntries(printer);
  const mappings::FeatureEntry& quality = *tables.featureIn(Role::Quality);
  std::vector<model::Label> levels;
  levels.reserve(presets.size());
  for (const Preset& preset : presets)
    levels.push_back(mappings::labelFor(printer, quality.labelOf(preset.level->ppd)));
  std::map<std::string, std::string> catalogues{{"", ""}};
  for (const std::string& language : printer.languages) {
    const auto has = [&](const auto& entry) {
      return entry.second->translations.find(language) != nullptr;
    };
    if (std::any_of(entries.begin(), entries.end(), has)) catalogues.try_emplace(language);
  }
  std::set<std::string> keys;
  std::erase_if(entries, [&](const auto& entry) { return !keys.insert(entry.first).second; });
  for (auto& [language, text] : catalogues) {
    for (const auto& [key, label] : entries) appendEntry(text, key, label->textIn(language));
    text += presetLines(printer, presets, levels, language);
  }
  return catalogues;
}

}  // namespace gpdconv::ipp
