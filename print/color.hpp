#pragma once

#include <vector>

#include "print/setup.hpp"

namespace gpdconv::print {

enum class Ink : std::uint8_t { Cyan, Magenta, Yellow, Black };

struct Plane {
  Ink ink = Ink::Black;
  std::string_view name;  ///< the "Cyan" of CmdSendCyanData
};

/// The pixels that the printer takes.
struct ColorFormat {
  enum class Type : std::uint8_t { Bits, Grey, Rgb, Indexed };
  Type type = Type::Bits;
  std::vector<Plane> planes{{}};  ///< in the order of sending; several only for Bits
  bool color = false;
  bool additive = false;    ///< the printer takes light, so rows are inverted as they are sent
  std::size_t entries = 0;  ///< of the palette that the filter must define

  std::size_t bitsPerPixel() const { return type == Type::Bits ? 1 : type == Type::Rgb ? 24 : 8; }
  std::size_t rowBytes(std::size_t pixels) const { return (pixels * bitsPerPixel() + 7) / 8; }
};

/// Of the selected colour mode. Throws Obstacle.
ColorFormat rasterColorFormat(const Setup& setup);
ColorFormat xlColorFormat(const Setup& setup);

}  // namespace gpdconv::print
