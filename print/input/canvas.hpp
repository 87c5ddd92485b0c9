#pragma once

#include "print/color.hpp"

namespace gpdconv::print {

/// The printer's pixels along one side of the page. Pixel 0 starts at `origin`.
struct Axis {
  std::int64_t origin = 0;  ///< in master units from the sheet's edge
  std::int64_t masterUnits = 1;
  std::int64_t dpi = 1;
  std::int64_t printableOrigin = 0;
  std::int64_t first = 0;  ///< the printable pixels
  std::int64_t end = 0;

  /// In master units from `origin`.
  std::int64_t units(std::int64_t pixel) const {
    return model::roundedQuotient(pixel * masterUnits, dpi);
  }
  /// The pixel that starts nearest to a place, in master units from the sheet's edge.
  std::int64_t pixelAt(std::int64_t place) const {
    return model::roundedQuotient((place - origin) * dpi, masterUnits);
  }
  /// The same for a place in inches.
  std::int64_t pixelAtInches(double inches) const;
  /// Every how many pixels one starts at a multiple of `step` master units.
  std::int64_t period(std::int64_t step) const;
};

/// What a page is drawn on.
struct Canvas {
  /// Throws Obstacle if nothing of the page can be reached, or if it is too large.
  Canvas(const Setup& setup, model::Pair origin, ColorFormat pixels);

  Axis x;
  Axis y;
  std::int64_t left = 0;  ///< the pixel that rows begin with; those before `x.first` stay blank
  ColorFormat format;

  std::size_t width() const { return static_cast<std::size_t>(x.end - left); }
  std::size_t rowBytes() const { return format.rowBytes(width()); }
};

}  // namespace gpdconv::print
