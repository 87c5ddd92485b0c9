#include "convert/unprintable.hpp"

#include <set>

#include "model/solver.hpp"
#include "print/selection.hpp"

namespace gpdconv::convert {
namespace {

using model::Choice;

/// Adds the choices that bring in a command which can't be sent. True if there is such a command.
bool addCausesOfFaults(const model::Conditional<model::Command>& command,
                       std::set<Choice>& suspects) {
  bool any = false;
  for (const auto& one : command.cases) {
    if (!one.value.callback && one.value.defect.empty()) continue;
    any = true;
    for (const model::Term& term : one.when) {
      for (const model::OptionIndex option : term.options) suspects.insert({term.feature, option});
    }
  }
  return any;
}

bool lacksArea(const model::Option& option) {
  return option.paper && option.attributes.find(attr::kPrintableArea) == nullptr;
}

/// A trial makes a whole back end, so it is spent only on the choices that might fail it.
std::set<Choice> suspectChoices(const model::Printer& printer) {
  std::set<Choice> suspects;
  // If even the default paper has no area, IPP could be left without a fixed size.
  const bool tryPapers = !lacksArea(*printer.selected(model::Role::PaperSize, printer.defaults));
  for (const auto& [name, command] : printer.commands) addCausesOfFaults(command, suspects);
  for (model::FeatureIndex f = 0; f < printer.features.size(); ++f) {
    const model::Feature& feature = printer.features[f];
    const bool shapesRaster =
        feature.role == model::Role::Resolution || feature.role == model::Role::ColorMode;
    for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
      const model::Option& option = feature.options[o];
      if (addCausesOfFaults(option.select, suspects) || shapesRaster ||
          (tryPapers && lacksArea(option)))
        suspects.insert({f, o});
    }
  }
  std::erase_if(suspects, [&](Choice choice) {
    const model::Feature& feature = printer.features[choice.feature];
    const bool isDefaultPaper =
        feature.role == model::Role::PaperSize && choice.option == printer.defaults[choice.feature];
    return isDefaultPaper || !printer.option(choice).ppd || feature.kind == model::Kind::Hardware ||
           feature.options.size() == 1;
  });
  return suspects;
}

/// Whether a job that asks for the choice gets it, if need be by changing other choices.
bool survivesAJob(const model::Printer& printer, Choice choice) {
  model::Solver equipped(printer);
  equipped.pinHardware();
  // Without the hardware no job can try it, and it may work once the hardware is fitted.
  if (!equipped.allows(choice)) return true;
  const print::Request request{.wishes = {{choice.feature, {choice.option}}}};
  try {
    const auto driver = print::selectDriver(printer, request, [](const std::string&) {});
    return driver->setup.configuration[choice.feature] == choice.option;
  } catch (const print::Obstacle&) {
    return false;
  }
}

/// Empty if the choice can be printed.
std::string obstacleTo(const model::Printer& printer, Choice choice) {
  model::Configuration configuration = printer.defaults;
  configuration[choice.feature] = choice.option;
  // The default paper is a fixed one, and its size serves for a trial of the custom size.
  const model::Option& paper = *printer.selected(model::Role::PaperSize, printer.defaults);
  try {
    const print::Driver trial(printer, configuration, paper.paper.value_or(model::Size{}));
    return {};
  } catch (const print::Obstacle& obstacle) {
    const bool byItself = obstacle.features == std::vector{choice.feature};
    return byItself || !survivesAJob(printer, choice) ? obstacle.what() : "";
  }
}

}  // namespace

void withholdUnprintable(model::Printer& printer) {
  // Each trial costs as much as the driver is large. Real drivers need a few dozen at most.
  constexpr int kMostTrials = 200;
  int trials = 0;
  for (const Choice choice : suspectChoices(printer)) {
    if (++trials > kMostTrials) return;
    const std::string obstacle = obstacleTo(printer, choice);
    if (obstacle.empty()) continue;
    printer.features[choice.feature].options[choice.option].withheld =
        "it can't be printed: " + obstacle;
  }
}

}  // namespace gpdconv::convert
