#include "model/paper.hpp"

#include <cstdlib>

#include "model/margins.hpp"

namespace gpdconv::model {
namespace {

std::int32_t narrowed(std::int64_t value) {
  return static_cast<std::int32_t>(std::clamp<std::int64_t>(value, INT32_MIN, INT32_MAX));
}

/// The first method for custom sizes: fixed margins and a widest line.
void applyMargins(const Attributes& attributes, const Configuration& configuration,
                  PageGeometry& page) {
  const auto number = [&](const Key<std::int32_t>& key) -> std::int64_t {
    return attributes.value(key, configuration);
  };
  const std::int64_t widest =
      attributes.getOr(attr::kMaxPrintableWidth, configuration, page.size.x);
  const std::int64_t top = number(attr::kTopMargin);
  std::int64_t left = number(attr::kMinLeftMargin);
  if (attributes.value(attr::kCenterPrintable, configuration)) {
    left = std::max(left, (page.size.x - widest) / 2);
  }
  page.printableOrigin = {narrowed(left), narrowed(top)};
  page.printableArea = {narrowed(std::min(widest, page.size.x - left)),
                        narrowed(page.size.y - top - number(attr::kBottomMargin))};
}

/// The second method: a formula for each number, which replaces the first method's result.
void applyFormulas(const Attributes& attributes, const Configuration& configuration,
                   PageGeometry& page) {
  Variables variables;
  variables[Variable::PhysPaperWidth] = page.size.x;
  variables[Variable::PhysPaperLength] = page.size.y;
  const auto replace = [&](const Key<Expression>& key, std::int32_t& target) {
    const auto* formula = attributes.get(key, configuration);
    if (formula != nullptr) target = narrowed(formula->evaluate(variables).value_or(target));
  };
  replace(attr::kCustPrintableOriginX, page.printableOrigin.x);
  replace(attr::kCustPrintableOriginY, page.printableOrigin.y);
  replace(attr::kCustPrintableSizeX, page.printableArea.x);
  replace(attr::kCustPrintableSizeY, page.printableArea.y);
  replace(attr::kCustCursorOriginX, page.cursorOrigin.x);
  replace(attr::kCustCursorOriginY, page.cursorOrigin.y);
}

}  // namespace

Size declaredSheet(const Printer& printer, const Option& paper, Pair dimensions) {
  const Size size{Length::fromUnits(dimensions.x, printer.masterUnits.x),
                  Length::fromUnits(dimensions.y, printer.masterUnits.y)};
  const bool turned = paper.attributes.value(attr::kRotateSize, printer.defaults);
  return turned ? Size{size.length, size.width} : size;
}

bool isAsWide(Size a, Size b) {
  const auto near = [](Length x, Length y) { return std::abs((x - y).microns()) <= 1000; };
  return near(a.width, b.width) || (near(a.width, b.length) && near(a.length, b.width));
}

std::optional<Size> sheetOf(const Printer& printer, const Option& paper,
                            const Configuration& configuration) {
  const Pair* dimensions = paper.attributes.get(attr::kPageDimensions, configuration);
  if (!paper.paper || dimensions == nullptr) return paper.paper;
  const Size size = declaredSheet(printer, paper, *dimensions);
  return isAsWide(size, *paper.paper) || !isPlausible(size) ? *paper.paper : size;
}

std::optional<PageGeometry> pageGeometry(const Printer& printer, const Option& paper, Size size,
                                         const Configuration& configuration) {
  const Attributes& attributes = paper.attributes;
  PageGeometry page{.size = {narrowed(size.width.units(printer.masterUnits.x)),
                             narrowed(size.length.units(printer.masterUnits.y))},
                    .cursorOrigin = attributes.value(attr::kCursorOrigin, configuration)};
  if (isCustomSize(paper)) {
    applyMargins(attributes, configuration, page);
    applyFormulas(attributes, configuration, page);
  } else {
    page.printableOrigin = attributes.value(attr::kPrintableOrigin, configuration);
    page.printableArea = attributes.value(attr::kPrintableArea, configuration);
  }
  if (page.printableArea.x <= 0 || page.printableArea.y <= 0) return std::nullopt;
  return page;
}

}  // namespace gpdconv::model
