#include "model/printer.hpp"

namespace gpdconv::model {
namespace {

template <typename T, typename Predicate>
std::optional<std::size_t> indexWhere(const std::vector<T>& items, Predicate matches) {
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (matches(items[i])) return i;
  }
  return std::nullopt;
}

}  // namespace

const std::string& Label::textIn(std::string_view language) const {
  if (translations.empty()) return text;
  const std::string* found = translations.find(language);
  if (found == nullptr) found = translations.find(language.substr(0, language.find('_')));
  return found != nullptr ? *found : text;
}

std::optional<OptionIndex> Feature::findOption(std::string_view optionName) const {
  return indexWhere(options, [&](const Option& option) { return option.name == optionName; });
}

std::optional<FeatureIndex> Printer::findFeature(std::string_view name) const {
  return indexWhere(features, [&](const Feature& feature) { return feature.name == name; });
}

std::optional<FeatureIndex> Printer::findFeature(Role role) const {
  return indexWhere(features, [&](const Feature& feature) { return feature.role == role; });
}

std::optional<OptionIndex> Feature::findOption(Meaning meaning) const {
  for (OptionIndex index = 0; index < options.size(); ++index) {
    if (options[index].means(meaning)) return index;
  }
  return std::nullopt;
}

std::optional<Choice> Printer::findChoice(Role role, Meaning meaning) const {
  const auto feature = findFeature(role);
  const auto found = feature ? features[*feature].findOption(meaning) : std::nullopt;
  return found ? std::optional(Choice{*feature, *found}) : std::nullopt;
}

const Option* Printer::selected(Role role, const Configuration& configuration) const {
  const auto feature = findFeature(role);
  return feature ? &option({*feature, configuration[*feature]}) : nullptr;
}

std::string describe(const Printer& printer, const std::vector<Choice>& choices) {
  std::string text;
  for (const Choice choice : choices) {
    if (!text.empty()) text += " with ";
    text += printer.features[choice.feature].name + "." + printer.option(choice).name;
  }
  return text;
}

std::optional<Choice> findChoice(const Printer& printer, std::string_view reference) {
  const std::size_t dot = reference.find('.');
  if (dot == std::string_view::npos) return std::nullopt;
  const auto feature = printer.findFeature(reference.substr(0, dot));
  if (!feature) return std::nullopt;
  const auto option = printer.features[*feature].findOption(reference.substr(dot + 1));
  if (!option) return std::nullopt;
  return Choice{*feature, *option};
}

}  // namespace gpdconv::model
