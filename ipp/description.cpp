#include "ipp/description.hpp"

#include <fmt/core.h>

#include <set>

#include "ipp/catalogue.hpp"
#include "ipp/codes.hpp"
#include "ipp/constraints.hpp"
#include "ipp/media.hpp"
#include "ipp/offer.hpp"
#include "ipp/presets.hpp"
#include "ipp/trays.hpp"
#include "mappings/identity.hpp"
#include "mappings/keywords.hpp"
#include "model/abilities.hpp"
#include "model/raster.hpp"
#include "model/solver.hpp"
#include "support/text.hpp"

namespace gpdconv::ipp {
namespace {

using model::Printer;
using model::Role;

void addOffer(const std::string& attribute, const std::string& byDefault,
              const std::vector<std::string>& values, Attributes& attributes) {
  attributes.jobValues(attribute, {byDefault}, "-default");
  attributes.jobValues(attribute, values, "-supported");
}

void addRole(const Printer& printer, Role role, const std::string& attribute,
             const std::string& fallback, Attributes& attributes) {
  addOffer(attribute, defaultOf(printer, role, fallback), valuesOf(printer, role, fallback),
           attributes);
}

/// The options that some job can have, whether the feature is offered or concealed.
std::vector<const model::Option*> reachableOptions(const Printer& printer, Role role) {
  const auto index = printer.findFeature(role);
  if (!index) return {};
  const model::Feature& feature = printer.features[*index];
  std::optional<model::Solver> solver;
  if (!feature.ipp) solver.emplace(printer).pinHardware();
  std::vector<const model::Option*> options;
  for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
    if (!feature.options[o].withheld.empty()) continue;
    if (solver ? solver->allows(model::Choice{*index, o}) : bool(feature.options[o].ipp))
      options.push_back(&feature.options[o]);
  }
  return options;
}

bool printsColor(const Printer& printer) {
  const auto modes = reachableOptions(printer, Role::ColorMode);
  return std::any_of(modes.begin(), modes.end(), [&](const model::Option* mode) {
    return model::inkOf(*mode) == model::Ink::Color;
  });
}

void addIdentity(const Printer& printer, bool color, Attributes& attributes) {
  constexpr std::size_t kLongestMakeAndModel = 127;
  attributes.strings(
      "printer-make-and-model",
      {support::truncateUtf8(mappings::makeAndModel(printer.identity), kLongestMakeAndModel)},
      IPP_TAG_TEXT);
  attributes.strings("printer-device-id", {mappings::deviceId(printer.identity)}, IPP_TAG_TEXT);
  attributes.boolean("color-supported", color);
  attributes.integers("pages-per-minute", {model::pagesPerMinute(printer)});
  if (color) attributes.integers("pages-per-minute-color", {model::pagesPerMinute(printer)});
}

/// IPP Everywhere demands these, and a GPD has nothing to say of them.
void addRequired(Attributes& attributes) {
  attributes.integers("orientation-requested-default", {IPP_ORIENT_PORTRAIT}, IPP_TAG_ENUM);
  attributes.integers("orientation-requested-supported", {IPP_ORIENT_PORTRAIT}, IPP_TAG_ENUM);
  attributes.strings("overrides-supported", {"document-number", "pages"});
  addOffer("print-content-optimize", "auto", {"auto"}, attributes);
  addOffer("print-rendering-intent", "auto", {"auto"}, attributes);
  attributes.octets("printer-supply", {"index=1;class=supplyThatIsConsumed;type=unknown;unit="
                                       "percent;maxcapacity=100;level=-2;colorantname=unknown;"});
  attributes.strings("printer-supply-description", {"Supply"}, IPP_TAG_TEXT);
}

void addColorModes(const Printer& printer, bool color, Attributes& attributes) {
  const std::string fallback = color ? "color" : "monochrome";
  std::vector<std::string> modes = valuesOf(printer, Role::ColorMode, fallback);
  // Our filter can print black and white without halftones on any printer.
  if (printer.findFeature(Role::Shading) &&
      std::find(modes.begin(), modes.end(), "bi-level") == modes.end()) {
    modes.emplace_back("bi-level");
  }
  addOffer("print-color-mode", defaultOf(printer, Role::ColorMode, fallback), modes, attributes);
}

void addJobOptions(const Printer& printer, bool color, Attributes& attributes) {
  attributes.integers("copies-default", {1});
  attributes.range("copies-supported", 1, model::maxCopies(printer));
  addRole(printer, Role::Duplex, "sides", "one-sided", attributes);
  addRole(printer, Role::OutputBin, "output-bin", "auto", attributes);
  addColorModes(printer, color, attributes);
  addRole(printer, Role::Resolution, "printer-resolution",
          model::resolutionKeyword(model::defaultDpi(printer)), attributes);
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    const bool standsAlone = feature.role == Role::Vendor || feature.role == Role::Halftone ||
                             feature.role == Role::Collate || feature.belongsToFilter();
    if (!feature.ipp || !standsAlone) continue;
    addOffer(feature.ipp.keyword,
             printer.option({index, defaultOption(printer, index)}).ipp.keyword,
             valuesOf(printer, index), attributes);
  }
}

/// Apple raster has only square pixels; the print command resamples. CUPS draws ordinary jobs at
/// the first resolution of the list, so the list starts at the default.
std::vector<std::string> urfFeatures(const Printer& printer,
                                     const std::set<model::Pair>& resolutions, bool color) {
  std::set<int> square;
  for (const model::Pair dpi : resolutions) square.insert(std::max(dpi.x, dpi.y));
  const model::Pair usual = model::defaultDpi(printer);
  square.erase(square.begin(), square.find(std::max(usual.x, usual.y)));
  std::string list = "RS";
  for (const int dpi : square) list += fmt::format("{}{}", list == "RS" ? "" : "-", dpi);
  constexpr std::size_t kLongestKeyword = 255;
  if (list.size() > kLongestKeyword) list.resize(list.rfind('-', kLongestKeyword));
  std::vector<std::string> features{"V1.4", "CP1", "W8", list};
  if (color) features.emplace_back("SRGB24");
  if (valuesOf(printer, Role::Duplex, "").size() > 1) features.emplace_back("DM1");
  return features;
}

void addRaster(const Printer& printer, bool color, Attributes& attributes) {
  std::set<model::Pair> resolutions{model::defaultDpi(printer)};
  for (const model::Option* option : reachableOptions(printer, Role::Resolution)) {
    if (const auto dpi = model::dpiOf(*option, printer.defaults)) resolutions.insert(*dpi);
  }
  std::vector<std::string> types{"black_1", "sgray_8"};
  if (color) types.emplace_back("srgb_8");
  attributes.resolutions("pwg-raster-document-resolution-supported",
                         {resolutions.begin(), resolutions.end()});
  attributes.strings("pwg-raster-document-sheet-back", {"normal"});
  attributes.strings("pwg-raster-document-type-supported", types);
  attributes.strings("urf-supported", urfFeatures(printer, resolutions, color));
}

Attributes finishingCol(const std::string& value) {
  Attributes col;
  col.strings("finishing-template", {value});
  return col;
}

void addFinishings(const Printer& printer, Attributes& attributes) {
  std::vector<std::string> values{"none"};
  std::vector<std::string> defaults;
  const auto addNew = [](std::vector<std::string>& list, const std::string& value) {
    if (value != "none" && std::find(list.begin(), list.end(), value) == list.end())
      list.push_back(value);
  };
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    if (printer.features[index].role != Role::Finishing || !printer.features[index].ipp) continue;
    for (const std::string& value : valuesOf(printer, index)) addNew(values, value);
    addNew(defaults, printer.option({index, defaultOption(printer, index)}).ipp.keyword);
  }
  if (defaults.empty()) defaults.emplace_back("none");
  attributes.jobValues("finishings", defaults, "-default");
  attributes.jobValues("finishings", values, "-supported");
  if (values.size() == 1) return;
  const auto cols = [](const std::vector<std::string>& templates) {
    std::vector<Attributes> result;
    std::transform(templates.begin(), templates.end(), std::back_inserter(result), finishingCol);
    return result;
  };
  attributes.strings("finishing-template-supported", values);
  attributes.strings("finishings-col-supported", {"finishing-template"});
  attributes.collections("finishings-col-default", cols(defaults));
  attributes.collections("finishings-col-database", cols(values));
}

}  // namespace

Description describe(Printer& printer, const mappings::Tables& tables,
                     support::Diagnostics& diagnostics) {
  withdrawUnusable(printer);
  const bool color = printsColor(printer);
  const std::vector<Preset> presets = presetsOf(printer, diagnostics);
  Description description{.catalogues = cataloguesOf(printer, presets, tables)};
  Attributes& attributes = description.attributes;
  addIdentity(printer, color, attributes);
  addJobOptions(printer, color, attributes);
  addQuality(printer, presets, attributes);
  addFinishings(printer, attributes);
  addMedia(printer, attributes);
  addTrays(printer, tables, attributes);
  addRaster(printer, color, attributes);
  addRequired(attributes);
  addConstraints(printer, attributes, diagnostics);
  if (ippValidateAttributes(attributes.get()) == 0) {
    throw support::Failure(
        codes::kInvalid, printer.location(),
        fmt::format("libcups refuses the IPP attributes: {}", cupsLastErrorString()));
  }
  return description;
}

}  // namespace gpdconv::ipp
