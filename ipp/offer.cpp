#include "ipp/offer.hpp"

#include <fmt/core.h>

#include <map>

#include "model/margins.hpp"
#include "model/solver.hpp"

namespace gpdconv::ipp {
namespace {

using model::Choice;
using model::FeatureIndex;
using model::OptionIndex;
using model::Printer;

std::string unfittedReason(const Printer& printer, const model::Rule* obstacle) {
  std::vector<Choice> hardware = obstacle != nullptr ? obstacle->choices : std::vector<Choice>{};
  std::erase_if(hardware, [&](Choice choice) {
    return printer.features[choice.feature].kind != model::Kind::Hardware;
  });
  const std::string cause =
      hardware.empty() ? "" : fmt::format(" ({})", model::describe(printer, hardware));
  return fmt::format("the fitted hardware rules it out{}", cause);
}

/// Why IPP can't offer a choice that has a name there; empty if it can.
std::string reasonAgainst(const Printer& printer, Choice choice, model::Solver& equipped,
                          const std::vector<Choice>& hardware) {
  const model::Option& option = printer.option(choice);
  if (!option.withheld.empty()) return option.withheld;
  if (!equipped.allows(choice)) return unfittedReason(printer, equipped.obstacle());
  const bool isDefault = choice.option == printer.defaults[choice.feature];
  if (isDefault || model::canHaveItsWidth(printer, option, hardware)) return {};
  return "the fitted hardware takes paper of another width";
}

}  // namespace

std::vector<Choice> fittedHardware(const Printer& printer) {
  std::vector<Choice> fitted;
  for (FeatureIndex index = 0; index < printer.features.size(); ++index) {
    if (printer.features[index].isOfferedHardware())
      fitted.push_back({index, printer.defaults[index]});
  }
  return fitted;
}

void withdrawUnusable(Printer& printer) {
  model::Solver solver(printer);
  solver.pinHardware();
  const std::vector<Choice> hardware = fittedHardware(printer);
  for (FeatureIndex f = 0; f < printer.features.size(); ++f) {
    model::Feature& feature = printer.features[f];
    if (!feature.ipp) continue;
    bool any = false;
    for (OptionIndex o = 0; o < feature.options.size(); ++o) {
      model::OutputName& name = feature.options[o].ipp;
      std::string reason = name ? reasonAgainst(printer, {f, o}, solver, hardware) : "";
      if (!reason.empty()) name = {.reason = std::move(reason)};
      any = any || name;
    }
    if (!any) feature.ipp = {.reason = "IPP has none of its options"};
  }
}

std::optional<FeatureIndex> offered(const Printer& printer, model::Role role) {
  const auto index = printer.findFeature(role);
  return index && printer.features[*index].ipp ? index : std::nullopt;
}

std::vector<OptionIndex> distinctOptions(const Printer& printer, FeatureIndex feature) {
  std::vector<OptionIndex> options;
  std::map<std::string_view, std::size_t> places;
  for (OptionIndex option = 0; option < printer.features[feature].options.size(); ++option) {
    const model::OutputName& name = printer.option({feature, option}).ipp;
    if (!name) continue;
    const auto [place, added] = places.try_emplace(name.keyword, options.size());
    if (added) options.push_back(option);
    if (option == printer.defaults[feature]) options[place->second] = option;
  }
  return options;
}

OptionIndex defaultOption(const Printer& printer, FeatureIndex feature) {
  const OptionIndex option = printer.defaults[feature];
  return printer.option({feature, option}).ipp ? option : distinctOptions(printer, feature).front();
}

std::vector<std::string> valuesOf(const Printer& printer, FeatureIndex feature) {
  std::vector<std::string> values;
  for (const OptionIndex option : distinctOptions(printer, feature))
    values.push_back(printer.option({feature, option}).ipp.keyword);
  return values;
}

std::vector<std::string> valuesOf(const Printer& printer, model::Role role,
                                  const std::string& fallback) {
  const auto feature = offered(printer, role);
  return feature ? valuesOf(printer, *feature) : std::vector{fallback};
}

std::string defaultOf(const Printer& printer, model::Role role, const std::string& fallback) {
  const auto feature = offered(printer, role);
  return feature ? printer.option({*feature, defaultOption(printer, *feature)}).ipp.keyword
                 : fallback;
}

}  // namespace gpdconv::ipp
