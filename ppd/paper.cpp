#include "ppd/paper.hpp"

#include <fmt/core.h>

#include "mappings/paper.hpp"
#include "model/margins.hpp"
#include "model/paper.hpp"
#include "ppd/codes.hpp"

namespace gpdconv::ppd {
namespace {

using mappings::ppdPoints;

std::string fourLengths(model::Length a, model::Length b, model::Length c, model::Length d) {
  return fmt::format("{} {} {} {}", ppdPoints(a), ppdPoints(b), ppdPoints(c), ppdPoints(d));
}

void writeCustomSize(const model::SizeRange& range, const model::Margins& margins,
                     const MenuChoice& choice, Lines& out) {
  out.verbatim("\n");
  out.plain("VariablePaperSize", "True");
  out.quoted("MaxMediaWidth", ppdPoints(range.max.width));
  out.quoted("MaxMediaHeight", ppdPoints(range.max.length));
  out.plain("HWMargins", fourLengths(margins.left, margins.bottom, margins.right, margins.top));
  out.quoted("CustomPageSize " + labelled("True", choice.label.text), choice.code);
  out.plain("ParamCustomPageSize Width",
            fmt::format("1 points {} {}", ppdPoints(range.min.width), ppdPoints(range.max.width)));
  out.plain("ParamCustomPageSize Height", fmt::format("2 points {} {}", ppdPoints(range.min.length),
                                                      ppdPoints(range.max.length)));
  out.plain("ParamCustomPageSize WidthOffset", "3 points 0 0");
  out.plain("ParamCustomPageSize HeightOffset", "4 points 0 0");
  out.plain("ParamCustomPageSize Orientation", "5 int 0 0");
}

/// *HWMargins are the same for every size, and so can't say that a line has a greatest width.
void noteWidestLine(const model::Printer& printer, const model::Option& custom,
                    const model::SizeRange& range, const model::Margins& margins,
                    support::Diagnostics& diagnostics) {
  const auto page = model::pageGeometry(printer, custom, range.max, printer.defaults);
  if (!page) return;
  const auto line = model::Length::fromUnits(page->printableArea.x, printer.masterUnits.x);
  if (line + model::Length::fromMicrons(500) >= range.max.width - margins.left - margins.right)
    return;
  diagnostics.add(
      codes::kCustomMargins, custom.location,
      fmt::format(
          "on custom sizes the printer reaches across {:.1f} mm at most; a PPD can't say so, "
          "and what lies beyond is cut off",
          line.pwg() / 100.0));
}

void noteVaryingRange(const model::Option& custom, support::Diagnostics& diagnostics) {
  for (const auto& key : {attr::kMinSize, attr::kMaxSize}) {
    const auto& cases = custom.attributes.find(key)->cases;
    const auto differs = [&](const auto& one) {
      return std::get<model::Pair>(one.value) != std::get<model::Pair>(cases.front().value);
    };
    if (std::none_of(cases.begin(), cases.end(), differs)) continue;
    return diagnostics.add(codes::kCustomRange, custom.location,
                           "the range of custom sizes depends on other options; a PPD has one "
                           "range, so it gets the widest");
  }
}

}  // namespace

void writePapers(const model::Printer& printer, const Menu& menu, bool forSharing, Lines& out,
                 support::Diagnostics& diagnostics) {
  const model::FeatureIndex index = *printer.findFeature(model::Role::PaperSize);
  const model::Feature& feature = printer.features[index];
  const MenuOption& offer =
      *std::find_if(menu.options.begin(), menu.options.end(),
                    [&](const MenuOption& one) { return one.keyword == feature.ppd.keyword; });
  model::MarginFinder finder(printer, {});
  Lines areas;
  Lines dimensions;
  Lines custom;
  areas.plain("DefaultImageableArea", offer.byDefault);
  dimensions.plain("DefaultPaperDimension", offer.byDefault);
  auto choice = offer.choices.begin();
  for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
    const model::Option& option = feature.options[o];
    if (!option.ppd) continue;
    model::Margins margins = finder.shared({index, o});
    if (model::isCustomSize(option)) {
      const model::SizeRange range = *model::customRange(printer, option);
      writeCustomSize(range, margins, *menu.customSize, custom);
      noteWidestLine(printer, option, range, margins, diagnostics);
      noteVaryingRange(option, diagnostics);
      continue;
    }
    if (forSharing && margins.bottom.pwg() == 0) margins.bottom = model::Length::fromMicrons(10);
    const auto [width, length] = model::offeredSize(option);
    const std::string head = labelled(option.ppd.keyword, (choice++)->label.text);
    areas.quoted("ImageableArea " + head, fourLengths(margins.left, margins.bottom,
                                                      width - margins.right, length - margins.top));
    dimensions.quoted("PaperDimension " + head, ppdPoints(width) + " " + ppdPoints(length));
  }
  out.verbatim("\n" + std::move(areas).take() + std::move(dimensions).take() +
               std::move(custom).take());
}

}  // namespace gpdconv::ppd
