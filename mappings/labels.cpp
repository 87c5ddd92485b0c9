#include "mappings/labels.hpp"

#include "mappings/choices.hpp"
#include "mappings/keywords.hpp"

namespace gpdconv::mappings {
namespace {

template <typename Named>
std::string labelFromNames(const Named& named, const Tables& tables) {
  return labelFromKeyword(keywordSource(Clues(named), named.attributes, tables), tables.words);
}

std::string featureLabel(const model::Printer& printer, const model::Feature& feature,
                         const FeatureEntry* entry, const Tables& tables) {
  if (entry != nullptr && !entry->label.empty()) return entry->label;
  if (!feature.synthesized) return labelFromNames(feature, tables);
  const std::string subject = feature.name.substr(feature.name.find('.') + 1);
  if (const auto choice = model::findChoice(printer, subject)) {
    return printer.features[choice->feature].label.text + ": " + printer.option(*choice).label.text;
  }
  const auto governed = printer.findFeature(subject);
  return governed ? printer.features[*governed].label.text : subject;
}

}  // namespace

void completeLabels(model::Printer& printer, model::FeatureIndex index, const FeatureEntry* entry,
                    const Tables& tables) {
  model::Feature& feature = printer.features[index];
  if (feature.label.text.empty())
    feature.label.text = featureLabel(printer, feature, entry, tables);
  std::set<std::string> seen;
  for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
    model::Option& option = feature.options[o];
    std::string& label = option.label.text;
    if (label.empty() && feature.installed)
      label = o == feature.installed ? "Installed" : "Not Installed";
    if (label.empty())
      label = feature.role == model::Role::Locale ? option.name : labelFromNames(option, tables);
    if (!seen.insert(label).second) label += " (" + option.name + ")";
  }
}

}  // namespace gpdconv::mappings
