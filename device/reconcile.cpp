#include "device/reconcile.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "device/codes.hpp"
#include "model/solver.hpp"

namespace gpdconv::device {
namespace {

using model::Choice;
using model::Configuration;

/// The valid configuration that keeps the most of these choices, the earlier ones first.
Configuration keeping(const model::Printer& printer, const std::vector<Choice>& choices) {
  Configuration wanted = printer.defaults;
  std::vector<model::FeatureIndex> order;
  for (const Choice choice : choices) {
    wanted[choice.feature] = choice.option;
    order.push_back(choice.feature);
  }
  return model::Solver(printer).resolve(wanted, order).value_or(printer.defaults);
}

void reportOverruled(const model::Printer& printer, Configuration result, Choice answered,
                     support::Diagnostics& diagnostics) {
  const model::Feature& feature = printer.features[answered.feature];
  const std::string& instead = feature.options[result[answered.feature]].name;
  result[answered.feature] = answered.option;
  const model::Rule* rule = model::Solver(printer).firstBroken(result);
  diagnostics.add(
      codes::kHardwareConflict, rule != nullptr ? rule->location : feature.location,
      fmt::format("the printer's answer means {}, but the driver forbids {}; {} becomes {}",
                  model::describe(printer, {answered}),
                  rule != nullptr ? model::describe(printer, rule->choices) : "changing it",
                  feature.name, instead));
}

void overrule(const model::Printer& printer, model::OptionIndex option, std::string_view why,
              Finding& finding) {
  finding.evidence =
      finding.option ? fmt::format("{}, although {}", why, finding.evidence) : std::string(why);
  finding.option = option;
  finding.state = stateOf(printer.features[finding.feature], option);
}

model::Setting settingFor(const model::Printer& printer, Choice choice) {
  const model::Feature& feature = printer.features[choice.feature];
  if (feature.installed == choice.option) return {std::string(feature.installableName())};
  return {model::settingName(printer, choice.feature), model::settingName(printer, choice)};
}

}  // namespace

std::vector<model::Setting> reconcile(const model::Printer& printer,
                                      const std::vector<Choice>& stated,
                                      std::vector<Finding>& findings,
                                      support::Diagnostics& diagnostics) {
  std::vector<std::optional<model::OptionIndex>> byUser(printer.features.size());
  for (const Choice choice : stated) byUser[choice.feature] = choice.option;
  std::vector<Choice> wanted = stated;
  for (const State state : {State::NotFitted, State::Fitted}) {
    for (const Finding& finding : findings) {
      if (finding.state != state || byUser[finding.feature]) continue;
      wanted.push_back({finding.feature, finding.option.value()});
    }
  }
  const Configuration result = keeping(printer, wanted);
  const Configuration withoutAnswers = keeping(printer, stated);
  const Configuration declared = model::declaredDefaults(printer, {});

  std::vector<model::Setting> settings;
  for (Finding& finding : findings) {
    const model::FeatureIndex index = finding.feature;
    if (const auto option = byUser[index]) {
      if (finding.option != option) overrule(printer, *option, "the command line says so", finding);
      continue;
    }
    if (!finding.option && result[index] == withoutAnswers[index]) continue;
    if (finding.option != result[index]) {
      if (finding.option) reportOverruled(printer, result, {index, *finding.option}, diagnostics);
      overrule(printer, result[index], "the driver's rules need it so", finding);
    }
    // A concealed feature would otherwise take whichever option a job needs.
    const bool changes = result[index] != printer.defaults[index] ||
                         result[index] != declared[index] || printer.features[index].concealed;
    if (changes) settings.push_back(settingFor(printer, {index, result[index]}));
  }
  return settings;
}

}  // namespace gpdconv::device
