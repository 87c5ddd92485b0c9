#include "model/paper.hpp"

namespace gpdconv::model {
namespace {

std::int32_t narrowed(std::int64_t value) {
  return static_cast<std::int32_t>(std::clamp<std::int64_t>(value, INT32_MIN, INT32_MAX));
}

/// The first method for custom sizes: fixed margins and a widest line.
void applyMargins(const Attributes& attributes, const Configuration& configuration,
                  PageGeometry& page) {
  const auto number = [&](std::string_view keyword, std::int32_t fallback) -> std::int64_t {
    return attributes.getOr(keyword, configuration, fallback);
  };
  const std::int64_t widest = number("MaxPrintableWidth", page.size.x);
  const std::int64_t top = number("TopMargin", 0);
  std::int64_t left = number("MinLeftMargin", 0);
  if (attributes.getOr("CenterPrintable?", configuration, false)) {
    left = std::max(left, (page.size.x - widest) / 2);
  }
  page.printableOrigin = {narrowed(left), narrowed(top)};
  page.printableArea = {narrowed(std::min(widest, page.size.x - left)),
                        narrowed(page.size.y - top - number("BottomMargin", 0))};
}

/// The second method: a formula for each number, which replaces the first method's result.
void applyFormulas(const Attributes& attributes, const Configuration& configuration,
                   PageGeometry& page) {
  Variables variables;
  variables[Variable::PhysPaperWidth] = page.size.x;
  variables[Variable::PhysPaperLength] = page.size.y;
  const auto replace = [&](std::string_view keyword, std::int32_t& target) {
    const auto* formula = attributes.get<Expression>(keyword, configuration);
    if (formula != nullptr) target = narrowed(formula->evaluate(variables).value_or(target));
  };
  replace("CustPrintableOriginX", page.printableOrigin.x);
  replace("CustPrintableOriginY", page.printableOrigin.y);
  replace("CustPrintableSizeX", page.printableArea.x);
  replace("CustPrintableSizeY", page.printableArea.y);
  replace("CustCursorOriginX", page.cursorOrigin.x);
  replace("CustCursorOriginY", page.cursorOrigin.y);
}

}  // namespace

std::optional<PageGeometry> pageGeometry(const Printer& printer, const Option& paper, Size size,
                                         const Configuration& configuration) {
  const Attributes& attributes = paper.attributes;
  PageGeometry page{.size = {narrowed(size.width.units(printer.masterUnits.x)),
                             narrowed(size.length.units(printer.masterUnits.y))},
                    .cursorOrigin = attributes.getOr("CursorOrigin", configuration, Pair{})};
  if (isCustomSize(paper)) {
    applyMargins(attributes, configuration, page);
    applyFormulas(attributes, configuration, page);
  } else {
    page.printableOrigin = attributes.getOr("PrintableOrigin", configuration, Pair{});
    page.printableArea = attributes.getOr("PrintableArea", configuration, Pair{});
  }
  if (page.printableArea.x <= 0 || page.printableArea.y <= 0) return std::nullopt;
  return page;
}

}  // namespace gpdconv::model
