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

}  // namespace

std::vector<Usage> usage(const Printer& printer) {
  std::vector<Usage> result(printer.features.size());
  markSwitches(printer.attributes, result);
  for (const auto& [name, command] : printer.commands) markSwitches(command, result);
  for (FeatureIndex index = 0; index < result.size(); ++index) {
    markSwitches(printer.features[index].attributes, result);
    for (const Option& option : printer.features[index].options) {
      markSwitches(option.attributes, result);
      markSwitches(option.select, result);
      const auto& cases = option.select.cases;
      if (std::any_of(cases.begin(), cases.end(), sendsSomething))
        result[index].sendsCommand = true;
    }
  }
  for (const Rule& rule : printer.rules) {
    for (const Choice choice : rule.choices) result[choice.feature].inRule = true;
  }
  return result;
}

}  // namespace gpdconv::model
