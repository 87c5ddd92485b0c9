#pragma once

#include <array>

#include "print/bytes.hpp"
#include "print/color.hpp"

namespace gpdconv::print {

using Rgb = std::array<std::uint8_t, 3>;

/// For a format with entries. That of Type::Indexed begins as PCL's CMY palette does, 0 white and 7
/// black, since drivers select those two by number.
std::vector<Rgb> paletteOf(const ColorFormat& format);

/// A tile of thresholds from 0 to 254. A pixel is inked where its amount is above the threshold.
struct Screen {
  std::size_t size = 0;
  Buffer thresholds;
};

/// For the chosen halftone. Where the driver leaves it open, the resolution decides.
Screen screenFor(const Setup& setup);

/// Turns rows of ink amounts into the printer's pixels.
class Separator {
 public:
  Separator(ColorFormat format, const Screen& screen, std::size_t width);

  /// Fills `out` with a row of each plane.
  void separate(Bytes inks, std::size_t row, Buffer& out);

 private:
  void toPlanes(Bytes inks, const std::uint8_t* thresholds, Buffer& out);
  void toIndices(Bytes inks, const std::uint8_t* thresholds, Buffer& out) const;

  ColorFormat format_;
  std::size_t width_;
  std::size_t screenSize_;
  Buffer thresholds_;  ///< each row of the screen, repeated across the page
  std::array<Buffer, 4> bits_;
};

}  // namespace gpdconv::print
