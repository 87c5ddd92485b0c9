#include "convert/withholding.hpp"

#include <fmt/core.h>

#include <map>

#include "convert/unprintable.hpp"
#include "convert/withholding_codes.hpp"
#include "gpd/settle.hpp"
#include "model/effects.hpp"
#include "model/margins.hpp"
#include "model/paper.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

/// The largest custom size is often the widest printed line, and a sheet may be a little wider.
constexpr std::int64_t kWidestPaperPercent = 115;

/// The defaults as they would be without --set.
model::Configuration usualOptions(const model::Printer& printer,
                                  const std::vector<model::Setting>& settings) {
  model::Configuration usual = printer.defaults;
  if (settings.empty()) return usual;
  const model::Configuration declared = model::declaredDefaults(printer, {});
  for (const model::Setting& setting : settings) {
    const model::FeatureIndex feature = model::findSetting(printer, setting).feature;
    usual[feature] = declared[feature];
  }
  return usual;
}

/// A dot-matrix printer takes sheets that are wider than its line, and its driver then cuts their
/// printable area to that line. For such a sheet, the area is what must fit.
model::Length neededWidth(const model::Printer& printer, const model::Option& paper) {
  const model::Size sheet = paper.paper.value_or(model::Size{});
  const auto page = model::pageGeometry(printer, paper, sheet, printer.defaults);
  const bool serial =
      printer.attributes.value(attr::kPrinterType, printer.defaults).name == "SERIAL";
  if (!page || !serial) return sheet.width;
  const auto line = model::Length::fromUnits(page->printableArea.x, printer.masterUnits.x);
  const bool cut = line.microns() * kWidestPaperPercent < sheet.width.microns() * 100;
  return cut ? line : sheet.width;
}

/// Drivers list sheets that the printer can't take, for Windows to scale down to one that it can.
/// A GPD doesn't state the width of the paper path, but its range of custom sizes shows it.
/// Returns whether any paper was withheld.
bool withholdWidePapers(model::Printer& printer) {
  const auto custom = printer.findChoice(model::Role::PaperSize, model::Meaning::CustomSize);
  const auto range = custom ? model::customRange(printer, printer.option(*custom)) : std::nullopt;
  if (!custom || !range) return false;
  const auto isTooWide = [&](const model::Option& paper) {
    return paper.paper && neededWidth(printer, paper).microns() * 100 >
                              range->max.width.microns() * kWidestPaperPercent;
  };
  model::Feature& feature = printer.features[custom->feature];
  // The driver's own default paper surely fits. If it seems not to, the range is no guide.
  if (isTooWide(feature.options[feature.resting])) return false;
  bool any = false;
  for (model::OptionIndex index = 0; index < feature.options.size(); ++index) {
    model::Option& paper = feature.options[index];
    if (!paper.ppd || index == printer.defaults[custom->feature] || !isTooWide(paper)) continue;
    paper.withheld = fmt::format("it is much wider than the printer's {:.0f} mm",
                                 range->max.width.pwg() / 100.0);
    paper.ppd = paper.ipp = {.reason = paper.withheld};
    printer.rules.push_back({{{custom->feature, index}}, paper.location});
    any = true;
  }
  return any;
}

void noteWithheld(const model::Printer& printer, support::Diagnostics& diagnostics) {
  for (const Withheld& group : withheldChoices(printer)) {
    const model::Feature& feature = printer.features[group.feature];
    std::vector<std::string> names;
    names.reserve(group.options.size());
    for (const model::OptionIndex option : group.options)
      names.push_back(feature.options[option].name);
    diagnostics.add(codes::kWithheld, feature.options[group.options.front()].location,
                    fmt::format("withheld from {}: {} ({})", feature.name,
                                support::join(names, ", "), group.reason));
  }
}

}  // namespace

void withholdWhatCannotWork(model::Printer& printer, const std::vector<model::Setting>& settings,
                            support::Diagnostics& diagnostics) {
  const model::Configuration usual = usualOptions(printer, settings);
  // A tray for nothing but such papers goes with them.
  if (withholdWidePapers(printer)) gpd::withdrawImpossible(printer, diagnostics);
  model::withholdIdleChoices(printer, usual);
  withholdUnprintable(printer);
  noteWithheld(printer, diagnostics);
}

std::vector<Withheld> withheldChoices(const model::Printer& printer) {
  std::vector<Withheld> groups;
  for (model::FeatureIndex f = 0; f < printer.features.size(); ++f) {
    const model::Feature& feature = printer.features[f];
    if (feature.kind == model::Kind::WindowsOnly) continue;
    std::map<std::string_view, std::size_t> places;
    for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
      const std::string& reason = feature.options[o].withheld;
      if (reason.empty()) continue;
      const auto [place, added] = places.try_emplace(reason, groups.size());
      if (added) groups.push_back({.feature = f, .reason = reason});
      groups[place->second].options.push_back(o);
    }
  }
  return groups;
}

}  // namespace gpdconv::convert
