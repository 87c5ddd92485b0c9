#include "print/printability.hpp"

#include <fmt/core.h>

#include "print/codes.hpp"
#include "print/selection.hpp"
#include "print/unidrv/cursor.hpp"

namespace gpdconv::print {
namespace {

void reportFaultyCommand(const model::Printer& printer, model::Choice choice,
                         support::Diagnostics& diagnostics) {
  for (const auto& one : printer.option(choice).select.cases) {
    const std::string why = fault(one.value);
    const auto neverHolds = [&](const model::Term& term) {
      return printer.features[term.feature].kind == model::Kind::Fixed &&
             !term.admits(printer.defaults[term.feature]);
    };
    if (why.empty() || std::any_of(one.when.begin(), one.when.end(), neverHolds)) continue;
    const bool omitted = !one.value.callback && printsWithoutCommand(printer, choice);
    diagnostics.add(codes::kUnprintableChoice, one.location,
                    fmt::format("the command of {} {}; {}", describe(printer, {choice}), why,
                                omitted ? "jobs print without it" : "jobs get another choice"));
    return;
  }
}

void reportCoarseFeed(const Driver& driver, model::Choice choice,
                      support::Diagnostics& diagnostics) {
  const Setup& setup = driver.setup;
  const auto pins = [&](const model::PrintingKey<std::int32_t>& key) {
    return setup.attribute(model::Role::Resolution, key);
  };
  if (!setup.is(attr::kOutputDataFormat, "V_BYTE") ||
      pins(attr::kPinsPerLogPass) <= pins(attr::kPinsPerPhysPass) ||
      Moves(setup, {}).yStep() <= driver.backend->canvas().y.units(1)) {
    return;
  }
  diagnostics.add(codes::kApproximated, setup.printer.option(choice).location,
                  fmt::format("{} interlaces passes, but no command feeds by one row; the passes "
                              "print on the same line",
                              describe(setup.printer, {choice})));
}

/// A resolution or a colour mode brings its own raster commands, so each is tried.
void reportMode(const Setup& usual, model::Choice choice, support::Diagnostics& diagnostics) {
  const model::Printer& printer = usual.printer;
  const model::Command* select = printer.option(choice).select.at(usual.configuration);
  if (select != nullptr && !fault(*select).empty()) return;
  model::Configuration configuration = usual.configuration;
  configuration[choice.feature] = choice.option;
  try {
    const Driver driver(printer, configuration, usual.sheet);
    if (printer.features[choice.feature].role == model::Role::Resolution) {
      reportCoarseFeed(driver, choice, diagnostics);
    }
  } catch (const Obstacle& obstacle) {
    const auto broken = [&](const model::Rule& rule) { return rule.brokenBy(configuration); };
    if (std::any_of(printer.rules.begin(), printer.rules.end(), broken)) return;
    diagnostics.add(codes::kUnprintableChoice, printer.option(choice).location,
                    fmt::format("{} can't be printed: {}; jobs get another choice",
                                describe(printer, {choice}), obstacle.what()));
  }
}

void reportMissingCommands(const model::Printer& printer, support::Diagnostics& diagnostics) {
  for (const model::FeatureIndex index : featuresWithoutCommands(printer)) {
    const model::Feature& feature = printer.features[index];
    diagnostics.add(
        codes::kUnprintableChoice, feature.location,
        fmt::format("the GPD has no command for {}; jobs print without it", feature.name));
  }
}

void reportChoices(const Setup& usual, support::Diagnostics& diagnostics) {
  const model::Printer& printer = usual.printer;
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
      const model::Choice choice{index, option};
      if (feature.kind == model::Kind::Fixed && option != printer.defaults[index]) continue;
      reportFaultyCommand(printer, choice, diagnostics);
      if (feature.role == model::Role::Resolution || feature.role == model::Role::ColorMode) {
        reportMode(usual, choice, diagnostics);
      }
      const model::Attributes& attributes = feature.options[option].attributes;
      if (attributes.find(attr::kHTCallbackID) != nullptr ||
          attributes.find(attr::kRcHTPatternID) != nullptr ||
          attributes.find(attr::kIPCallbackID) != nullptr) {
        diagnostics.add(
            codes::kApproximated, feature.options[option].location,
            fmt::format("{} halftones in the driver's Windows code; the filter uses its "
                        "own pattern",
                        describe(printer, {choice})));
      }
    }
  }
}

std::string adviceFor(const model::Printer& printer) {
  if (printer.completion) {
    return fmt::format(
        "the completion '{}' is not enough, so try another --printer-language or "
        "supply the rest with --patch",
        printer.completion->name);
  }
  const std::string why = printer.whyNotCompleted.empty() ? "" : printer.whyNotCompleted + "; ";
  return why + "name its language with --printer-language, or supply commands with --patch";
}

}  // namespace

Printability assess(const model::Printer& printer, support::Diagnostics& diagnostics) {
  try {
    const auto driver = selectDriver(printer, {}, [](const std::string&) {});
    reportChoices(driver->setup, diagnostics);
    reportMissingCommands(printer, diagnostics);
    return {.language = languageOf(driver->setup), .completion = printer.completion};
  } catch (const Obstacle& obstacle) {
    const std::string advice = adviceFor(printer);
    diagnostics.add(codes::kCannotPrint, printer.location(),
                    fmt::format("this printer can't print: {}; {}", obstacle.what(), advice));
    return {Language::None, obstacle.what(), advice, printer.completion};
  }
}

}  // namespace gpdconv::print
