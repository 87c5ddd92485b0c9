#pragma once

#include <span>

#include "tests/print/decoders/stream.hpp"

namespace gpdconv::test {

/// A PCL palette, with the way in which raster data names its colours. After the PCL 5 Color
/// Technical Reference Manual, for the device colour spaces.
class PclPalette {
 public:
  /// ESC * r # U. Its colours are fixed. The mode after a reset is 1, black and white.
  static PclPalette simple(int mode);
  /// ESC * v # W, Configure Image Data. Its colours can be programmed.
  static PclPalette configured(std::string_view data);

  /// ESC * v # A, B and C.
  void setComponent(std::size_t which, double value);
  /// ESC * v # I.
  void assign(std::size_t index);

  /// An index beyond the palette wraps around.
  Color at(std::size_t index) const { return colors_[index % colors_.size()]; }
  std::size_t planes() const { return planes_; }
  /// In each plane.
  std::size_t bitsPerPixel() const { return bitsPerPixel_; }
  /// Rows that are too short count as filled with zeros.
  Color pixel(std::span<const std::string> rows, std::size_t x) const;

 private:
  Color fromComponents(Color components) const;

  std::vector<Color> colors_;
  bool programmable_ = false;
  bool subtractive_ = false;  ///< the components are cyan, magenta and yellow
  std::size_t planes_ = 1;
  std::size_t bitsPerPixel_ = 1;
  bool direct_ = false;
  Color components_{};
};

}  // namespace gpdconv::test
