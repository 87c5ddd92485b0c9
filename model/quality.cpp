#include "model/quality.hpp"

namespace gpdconv::model {

std::vector<Choice> qualityChoices(const Printer& printer, const QualityLevel& level,
                                   const Configuration& configuration) {
  std::vector<Choice> choices;
  for (const std::string& item : printer.attributes.value(level.attribute, configuration)) {
    if (const auto choice = findChoice(printer, item)) choices.push_back(*choice);
  }
  return choices;
}

std::vector<const QualityLevel*> qualityLevels(const Printer& printer) {
  const auto selectsSomething = [](const Conditional<Value>::Case& one) {
    const auto* list = std::get_if<List>(&one.value);
    return list != nullptr && !list->empty();
  };
  std::vector<const QualityLevel*> levels;
  for (const QualityLevel& level : kQualityLevels) {
    const Conditional<Value>* entry = printer.attributes.find(level.attribute);
    if (entry == nullptr) continue;
    if (std::any_of(entry->cases.begin(), entry->cases.end(), selectsSomething)) {
      levels.push_back(&level);
    }
  }
  return levels;
}

const QualityLevel* defaultQuality(const Printer& printer) {
  const std::vector<const QualityLevel*> levels = qualityLevels(printer);
  const Symbol named = printer.attributes.value(attr::kDefaultQuality, printer.defaults);
  for (const QualityLevel* level : levels) {
    if (level->constant == named.name) return level;
  }
  return levels.empty() ? nullptr : levels[levels.size() / 2];
}

}  // namespace gpdconv::model
