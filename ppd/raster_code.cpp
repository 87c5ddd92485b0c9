#include "ppd/raster_code.hpp"

#include <fmt/core.h>

#include "mappings/paper.hpp"
#include "model/abilities.hpp"
#include "model/paper.hpp"
#include "model/raster.hpp"
#include "model/rolls.hpp"

namespace gpdconv::ppd {
namespace {

using model::Choice;
using model::Meaning;
using model::Role;

std::string resolutionKeys(model::Pair dpi) {
  return fmt::format("/HWResolution[{} {}]", dpi.x, dpi.y);
}

/// CUPS' halftone is made for toner, and once it is applied a job can't ask for bi-level printing.
/// The pages of pin and thermal printers are small, so they come in grey, for our filter to
/// halftone.
bool halftonesInFilter(const model::Printer& printer) {
  const bool serial =
      printer.attributes.value(attr::kPrinterType, printer.defaults).name == "SERIAL";
  return printer.findFeature(Role::Shading) && (serial || model::hasNarrowPath(printer));
}

std::string colorKeys(const model::Printer& printer, model::Ink ink) {
  if (ink == model::Ink::Black && !halftonesInFilter(printer))
    return "/cupsColorSpace 3/cupsBitsPerColor 1/cupsColorOrder 0";
  return fmt::format("/cupsColorSpace {}/cupsBitsPerColor 8/cupsColorOrder 0",
                     ink == model::Ink::Color ? 1 : 0);
}

std::string duplexKeys(const model::Option& sides) {
  if (sides.means(Meaning::ShortEdge)) return "/Duplex true/Tumble true";
  return sides.means(Meaning::LongEdge) ? "/Duplex true/Tumble false" : "/Duplex false";
}

std::string pageDevice(const std::string& keys) {
  return keys.empty() ? "" : "<<" + keys + ">>setpagedevice";
}

}  // namespace

RasterCode::RasterCode(const model::Printer& printer) : printer_(printer) {
  for (const Role role : {Role::Resolution, Role::ColorMode}) {
    const auto index = printer.findFeature(role);
    if (index && !printer.features[*index].ppd && printer.features[*index].options.size() > 1)
      steered_.push_back(*index);
  }
  if (!steered_.empty()) solver_.emplace(printer).pinHardware();
}

int RasterCode::order(Role role) {
  if (role == Role::PaperSize) return 10;
  if (role == Role::Resolution || role == Role::ColorMode) return 20;
  return role == Role::Halftone || role == Role::Shading ? 40 : 30;
}

std::string RasterCode::ownKeys(Choice choice) const {
  const model::Option& option = printer_.option(choice);
  switch (printer_.features[choice.feature].role) {
    case Role::Resolution: {
      const auto dpi = model::dpiOf(option, printer_.defaults);
      return dpi ? resolutionKeys(*dpi) : "";
    }
    case Role::ColorMode:
      return colorKeys(printer_, model::inkOf(option));
    case Role::Halftone:
    case Role::Shading:  // the filter can only halftone what CUPS has not halftoned already
      return option.means(Meaning::Automatic) ? "" : "/cupsBitsPerColor 8";
    case Role::Duplex:
      return duplexKeys(option);
    case Role::Collate:
      return option.means(Meaning::Collated) ? "/Collate true" : "/Collate false";
    case Role::InputBin:
      return fmt::format("/MediaPosition {}", choice.option);
    case Role::MediaType:
      return fmt::format("/MediaType({})", option.ppd.keyword);
    default:
      return {};
  }
}

/// Every job selects a paper size, so its code stands in for the options that the PPD lacks.
std::string RasterCode::unofferedKeys() const {
  std::string keys;
  if (const auto index = printer_.findFeature(Role::Resolution);
      !index || !printer_.features[*index].ppd) {
    keys += resolutionKeys(model::defaultDpi(printer_));
  }
  const auto color = printer_.findFeature(Role::ColorMode);
  if (!color) return keys + colorKeys(printer_, model::Ink::Black);
  return printer_.features[*color].ppd ? keys : keys + ownKeys({*color, printer_.defaults[*color]});
}

std::string RasterCode::steeredKeys(Choice choice) {
  if (!solver_ || solver_->rulesWith(choice).empty()) return {};
  std::string keys;
  const auto changes = solver_->resolveFromDefaults({&choice, 1}, {&choice.feature, 1});
  for (const Choice change : changes.value_or(std::vector<Choice>{})) {
    if (std::find(steered_.begin(), steered_.end(), change.feature) != steered_.end())
      keys += ownKeys(change);
  }
  return keys;
}

std::string RasterCode::of(Choice choice) {
  const model::Feature& feature = printer_.features[choice.feature];
  if (feature.kind == model::Kind::Hardware) return {};
  if (feature.role != Role::PaperSize) return pageDevice(ownKeys(choice) + steeredKeys(choice));
  const model::Option& paper = printer_.option(choice);
  const std::string rest = pageDevice(unofferedKeys() + steeredKeys(choice));
  const std::string size =
      model::isCustomSize(paper)
          ? "pop pop pop <</PageSize[5 -2 roll]/ImagingBBox null>>setpagedevice"
          : pageDevice(fmt::format("/PageSize[{} {}]/ImagingBBox null",
                                   mappings::ppdPoints(model::offeredSize(paper).width),
                                   mappings::ppdPoints(model::offeredSize(paper).length)));
  return rest.empty() ? size : size + " " + rest;
}

/// The default level has no code, which leaves the say to the Resolution option.
std::string RasterCode::of(const model::QualityLevel& level) const {
  if (&level == model::defaultQuality(printer_)) return {};
  for (const Choice choice : model::qualityChoices(printer_, level, printer_.defaults)) {
    if (printer_.features[choice.feature].role == Role::Resolution)
      return pageDevice(ownKeys(choice));
  }
  return {};
}

}  // namespace gpdconv::ppd
