#include "print/input/canvas.hpp"

#include <cmath>
#include <numeric>

namespace gpdconv::print {
namespace {

constexpr std::int64_t kWidestCanvas = 1 << 17;
constexpr std::int64_t kLongestCanvas = 1 << 24;

Axis axisOf(const Setup& setup, model::Pair origin, std::int32_t model::Pair::*side) {
  const model::PageGeometry& page = setup.page;
  Axis axis{origin.*side, setup.printer.masterUnits.*side, setup.dpi.*side,
            page.printableOrigin.*side};
  const std::int64_t first = axis.pixelAt(axis.printableOrigin);
  axis.end = first + model::roundedQuotient(page.printableArea.*side * axis.dpi, axis.masterUnits);
  axis.first = std::max<std::int64_t>(first, 0);  // no cursor goes before its origin
  return axis;
}

}  // namespace

std::int64_t Axis::pixelAtInches(double inches) const {
  // A PPD rounds the printable origin. What was meant to start there must round as it does.
  constexpr double kRounding = 0.02 / 72;
  const auto perInch = static_cast<double>(masterUnits);
  if (std::abs(inches - static_cast<double>(printableOrigin) / perInch) < kRounding) {
    return pixelAt(printableOrigin);
  }
  return std::llround((inches - static_cast<double>(origin) / perInch) * static_cast<double>(dpi));
}

std::int64_t Axis::period(std::int64_t step) const {
  return dpi * step / std::gcd(masterUnits, dpi * step);
}

Canvas::Canvas(const Setup& setup, model::Pair origin, ColorFormat pixels)
    : x(axisOf(setup, origin, &model::Pair::x)),
      y(axisOf(setup, origin, &model::Pair::y)),
      left(x.first),
      format(std::move(pixels)) {
  if (x.end <= x.first || y.end <= y.first) {
    throw setup.obstacle("the printable area lies before *CursorOrigin, or is less than a pixel",
                         {model::Role::PaperSize});
  }
  if (x.end > kWidestCanvas || y.end > kLongestCanvas) {
    throw setup.obstacle("the page has too many pixels",
                         {model::Role::PaperSize, model::Role::Resolution});
  }
}

}  // namespace gpdconv::print
