#include "gpd/papers.hpp"

#include <fmt/core.h>

#include "gpd/codes.hpp"
#include "gpd/sheet.hpp"
#include "gpd/widths.hpp"
#include "mappings/paper.hpp"
#include "model/margins.hpp"
#include "model/paper.hpp"
#include "model/solver.hpp"

namespace gpdconv::gpd {
namespace {

using model::Length;
using model::Option;
using model::Pair;
using model::Size;

/// Drivers round their areas to whole dots, and to whole millimetres before that.
constexpr Length kSlack = Length::fromMicrons(1000);

bool fits(Size area, Size sheet) {
  return area.width <= sheet.width + kSlack && area.length <= sheet.length + kSlack;
}

Size turned(Size size) { return {size.length, size.width}; }

std::string inMillimetres(Size size) {
  return fmt::format("{:.1f} x {:.1f} mm", size.width.pwg() / 100.0, size.length.pwg() / 100.0);
}

class PaperMeasurer {
 public:
  PaperMeasurer(model::Printer& printer, const mappings::Tables& tables,
                support::Diagnostics& diagnostics)
      : printer_(printer),
        tables_(tables),
        diagnostics_(diagnostics),
        configuration_(printer.defaults) {}

  /// Why the option can't be offered; empty if it can.
  std::string measure(model::Choice choice) {
    Option& option = printer_.features[choice.feature].options[choice.option];
    configuration_[choice.feature] = choice.option;
    if (model::isCustomSize(option)) {
      return model::customRange(printer_, option) ? "" : "it has no usable *MinSize and *MaxSize";
    }
    option.paper.emplace();
    const std::optional<Size> extent = printedExtent(option);
    std::optional<Size> size = declaredSize(option);
    if (!size && extent) size = sizeAroundArea(option, *extent);
    if (!size) return "it has neither *PageDimensions nor a standard name";
    if (!model::isPlausible(*size)) return "its dimensions are impossible: " + inMillimetres(*size);
    option.paper = mappings::snapToStandard(*size);
    if (option.attributes.value(attr::kRotateSize, configuration_))
      option.paper = turned(*option.paper);
    if (extent) checkArea(option, *extent);
    return {};
  }

 private:
  Size toSize(std::int64_t x, std::int64_t y) const {
    return {Length::fromUnits(x, printer_.masterUnits.x),
            Length::fromUnits(y, printer_.masterUnits.y)};
  }

  std::optional<Size> printedExtent(const Option& option) const {
    const auto* area = option.attributes.get(attr::kPrintableArea, configuration_);
    if (area == nullptr) return std::nullopt;
    const Pair origin = option.attributes.value(attr::kPrintableOrigin, configuration_);
    return toSize(std::int64_t{origin.x} + area->x, std::int64_t{origin.y} + area->y);
  }

  std::optional<Size> declaredSize(const Option& option) const {
    if (const auto* entry = option.attributes.find(attr::kPageDimensions)) {
      const model::Value* value = entry->at(configuration_);
      const Pair size = std::get<Pair>(value != nullptr ? *value : entry->cases.front().value);
      return toSize(size.x, size.y);
    }
    const mappings::Paper* paper = mappings::standardPaper(option, tables_);
    return paper != nullptr ? std::optional(paper->size) : std::nullopt;
  }

  Size sizeAroundArea(const Option& option, Size extent) {
    const Pair origin = option.attributes.value(attr::kPrintableOrigin, configuration_);
    const Size margin = toSize(origin.x, origin.y);
    const Size size{extent.width + margin.width, extent.length + margin.length};
    diagnostics_.add(codes::kPaperSize, option.location,
                     fmt::format("{} has no *PageDimensions; {} is taken from its printable area",
                                 option.name, inMillimetres(size)));
    return size;
  }

  void checkArea(Option& option, Size extent) {
    if (fits(extent, *option.paper)) return;
    if (fits(extent, turned(*option.paper))) {
      option.paper = turned(*option.paper);
      return diagnostics_.add(codes::kPaperTurned, option.location,
                              fmt::format("by its printable area, {} is fed as {}", option.name,
                                          inMillimetres(*option.paper)));
    }
    diagnostics_.add(codes::kOffPage, option.location,
                     fmt::format("the printable area of {} reaches to {} on a sheet of {}, and is "
                                 "cut to the sheet",
                                 option.name, inMillimetres(extent), inMillimetres(*option.paper)));
  }

  model::Printer& printer_;
  const mappings::Tables& tables_;
  support::Diagnostics& diagnostics_;
  model::Configuration configuration_;
};

/// Whether the driver has no usable fixed size, or its rules allow a custom size and none of those.
bool hasOnlyCustomSizes(const model::Printer& printer, model::FeatureIndex index) {
  const model::Feature& feature = printer.features[index];
  const auto custom = feature.findOption(model::Meaning::CustomSize);
  if (!custom || !feature.options[*custom].ppd.reason.empty()) return false;
  model::Solver solver(printer);
  bool anySheet = false;
  for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
    if (option == custom || !feature.options[option].ppd.reason.empty()) continue;
    if (solver.allows(model::Choice{index, option})) return false;
    anySheet = true;
  }
  return !anySheet || solver.allows(model::Choice{index, *custom});
}

}  // namespace

void measurePapers(model::Printer& printer, const mappings::Tables& tables,
                   support::Diagnostics& diagnostics) {
  const auto feature = printer.findFeature(model::Role::PaperSize);
  if (!feature)
    throw support::Failure(codes::kNoPaper, printer.location(), "there is no PaperSize feature");
  PaperMeasurer measurer(printer, tables, diagnostics);
  bool anyUsable = false;
  std::vector<Option>& options = printer.features[*feature].options;
  for (model::OptionIndex index = 0; index < options.size(); ++index) {
    Option& option = options[index];
    const std::string fault = measurer.measure({*feature, index});
    anyUsable = anyUsable || fault.empty();
    if (fault.empty()) continue;
    diagnostics.add(codes::kPaperSize, option.location,
                    fmt::format("the paper size {} is left out: {}", option.name, fault));
    option.ppd.reason = option.ipp.reason = fault;
  }
  if (!anyUsable) {
    throw support::Failure(codes::kNoPaper, printer.features[*feature].location,
                           "no paper size has usable dimensions");
  }
  addWidthTwins(printer, *feature, diagnostics);
  if (hasOnlyCustomSizes(printer, *feature)) standInForCustomSize(printer, diagnostics);
}

void standInForCustomSize(model::Printer& printer, support::Diagnostics& diagnostics) {
  const model::Choice custom =
      printer.findChoice(model::Role::PaperSize, model::Meaning::CustomSize).value();
  const Size size = *printer.option({custom.feature, addFixedSheet(printer, custom)}).paper;
  diagnostics.add(
      codes::kFixedSheet, printer.option(custom).location,
      fmt::format("there are only custom sizes, and CUPS needs a fixed one: {} is added",
                  inMillimetres(size)));
}

}  // namespace gpdconv::gpd
