#include "model/abilities.hpp"

#include "model/raster.hpp"

namespace gpdconv::model {
namespace {

bool countsCopies(const Conditional<Command>& command) {
  const Expression::Step copies = Variable::NumOfCopies;
  for (const auto& one : command.cases) {
    for (const CommandString::Piece& piece : one.value.text.pieces) {
      const auto* argument = std::get_if<Argument>(&piece);
      if (argument == nullptr) continue;
      const auto& steps = argument->expression.steps;
      if (std::find(steps.begin(), steps.end(), copies) != steps.end()) return true;
    }
  }
  return false;
}

}  // namespace

int pagesPerMinute(const Printer& printer) {
  constexpr std::int64_t kInches = 11;
  constexpr std::int64_t kLines = 66;
  constexpr std::int64_t kCharacters = kLines * 80;
  const Attributes& attributes = printer.attributes;
  if (const int stated = attributes.value(attr::kPrintRatePPM, printer.defaults); stated > 0)
    return stated;
  const std::int64_t rate = std::max(attributes.value(attr::kPrintRate, printer.defaults), 0);
  const std::string unit = attributes.value(attr::kPrintRateUnit, printer.defaults).name;
  if (rate == 0 || unit.empty()) return 0;
  const std::int64_t pages = unit == "CPS"   ? roundedQuotient(rate * 60, kCharacters)
                             : unit == "LPM" ? roundedQuotient(rate, kLines)
                             : unit == "IPM" ? roundedQuotient(rate, kInches)
                                             : rate;
  return static_cast<int>(std::max<std::int64_t>(pages, 1));
}

int maxCopies(const Printer& printer) {
  if (printer.attributes.isUnbounded(attr::kMaxCopies, printer.defaults)) return kMostCopies;
  return std::max(printer.attributes.value(attr::kMaxCopies, printer.defaults), 1);
}

bool makesCopies(const Printer& printer) {
  if (maxCopies(printer) == 1) return false;
  for (const auto& [name, command] : printer.commands) {
    if (countsCopies(command)) return true;
  }
  return std::any_of(printer.features.begin(), printer.features.end(), [](const Feature& feature) {
    return std::any_of(feature.options.begin(), feature.options.end(),
                       [](const Option& option) { return countsCopies(option.select); });
  });
}

bool reversesPages(const Printer& printer, const Configuration& configuration) {
  const bool general = printer.attributes.value(attr::kOutputOrderReversed, configuration);
  const Option* bin = printer.selected(Role::OutputBin, configuration);
  return bin != nullptr ? bin->attributes.getOr(attr::kOutputOrderReversed, configuration, general)
                        : general;
}

Pair defaultDpi(const Printer& printer) {
  constexpr Pair kCommonDpi{300, 300};
  const Option* resolution = printer.selected(Role::Resolution, printer.defaults);
  return resolution != nullptr ? dpiOf(*resolution, printer.defaults).value_or(kCommonDpi)
                               : kCommonDpi;
}

}  // namespace gpdconv::model
