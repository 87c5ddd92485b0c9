#include "model/usage.hpp"

namespace gpdconv::model {
namespace {

template <typename T>
void markSwitches(const Conditional<T>& value, std::vector<Usage>& usage) {
  for (const auto& one : value.cases) {
    for (const Term& term : one.when) usage[term.feature].switchedOn = true;
  }
}

void markSwitches(const Attributes& attributes, std::vector<Usage>& usage) {
  for (const auto& [keyword, value] : attributes.entries) markSwitches(value, usage);
}

bool sendsSomething(const Conditional<Command>::Case& one) {
  return !one.value.text.pieces.empty() || one.value.callback || !one.value.defect.empty();
}

void markSteering(const Printer& printer, std::vector<Usage>& usage) {
  std::vector<std::vector<const Rule*>> rulesOf(printer.features.size());
  for (const Rule& rule : printer.rules) {
    for (const Choice choice : rule.choices) rulesOf[choice.feature].push_back(&rule);
  }
  std::vector<FeatureIndex> pending;
  for (FeatureIndex index = 0; index < usage.size(); ++index) {
    if (usage[index].hasEffect()) pending.push_back(index);
  }
  while (!pending.empty()) {
    const FeatureIndex index = pending.back();
    pending.pop_back();
    const Feature& feature = printer.features[index];
    if (!feature.concealed || feature.options.size() < 2) continue;
    for (const Rule* rule : rulesOf[index]) {
      for (const Choice choice : rule->choices) {
        if (!usage[choice.feature].steers) pending.push_back(choice.feature);
        usage[choice.feature].steers = true;
      }
    }
  }
}

}  // namespace

bool hasCommand(const Option& option) {
  return std::any_of(option.select.cases.begin(), option.select.cases.end(), sendsSomething);
}

std::vector<Usage> usage(const Printer& printer) {
  std::vector<Usage> result(printer.features.size());
  markSwitches(printer.attributes, result);
  for (const auto& [name, command] : printer.commands) markSwitches(command, result);
  for (FeatureIndex index = 0; index < result.size(); ++index) {
    markSwitches(printer.features[index].attributes, result);
    for (const Option& option : printer.features[index].options) {
      markSwitches(option.attributes, result);
      markSwitches(option.select, result);
      if (hasCommand(option)) result[index].sendsCommand = true;
    }
  }
  for (const Rule& rule : printer.rules) {
    for (const Choice choice : rule.choices) result[choice.feature].inRule = true;
  }
  markSteering(printer, result);
  return result;
}

}  // namespace gpdconv::model
