#include "tests/print/decoders/pcl_palette.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace gpdconv::test {
namespace {

/// Bit 0 is cyan, bit 1 magenta and bit 2 yellow.
Color colorOfInks(std::size_t inks) {
  const auto light = [&](unsigned bit) { return std::uint8_t((inks & bit) != 0 ? 0 : 255); };
  return {light(1), light(2), light(4)};
}

/// With three bits or more, an RGB palette starts with black and a CMY palette with white. Entries
/// after the first eight are black.
std::vector<Color> defaultColors(std::size_t bits, bool subtractive) {
  if (bits == 1) return {kWhite, kBlack};
  std::vector<Color> colors(std::size_t{1} << bits, kBlack);
  for (std::size_t index = 0; index < std::min<std::size_t>(colors.size(), 8); ++index) {
    const std::size_t primaries = bits == 2 && index == 3 ? 7 : index;
    colors[index] = colorOfInks(subtractive ? primaries : ~primaries);
  }
  return colors;
}

}  // namespace

PclPalette PclPalette::simple(int mode) {
  if (mode != 1 && mode != 3 && mode != -3 && mode != -4) {
    throw std::runtime_error("the simple colour mode is not known");
  }
  PclPalette palette;
  palette.planes_ = static_cast<std::size_t>(std::abs(mode));
  palette.colors_ = defaultColors(palette.planes_, mode < 0);
  for (std::size_t index = 0; mode == -4 && index < 16; ++index) {  // the first plane is black
    palette.colors_[index] = (index & 1) != 0 ? kBlack : colorOfInks(index >> 1);
  }
  return palette;
}

PclPalette PclPalette::configured(std::string_view data) {
  enum Encoding : std::uint8_t { IndexedByPlane, IndexedByPixel, DirectByPlane, DirectByPixel };
  ByteStream in(data);
  const unsigned space = in.byte();
  const unsigned encoding = in.byte();
  const unsigned indexBits = in.byte();
  const std::string_view primaryBits = in.take(3);
  in.demand(space <= 1 && encoding <= DirectByPixel && in.atEnd(),
            "this image configuration is not known");
  in.demand(indexBits >= 1 && indexBits <= 8 && (encoding != IndexedByPixel || 8 % indexBits == 0),
            "the bits of an index don't suit the encoding");
  in.demand(primaryBits == (encoding == DirectByPlane ? "\1\1\1" : "\10\10\10"),
            "the bits of a primary don't suit the encoding");
  PclPalette palette;
  palette.programmable_ = true;
  palette.subtractive_ = space == 1;
  palette.colors_ = defaultColors(indexBits, palette.subtractive_);
  palette.direct_ = encoding >= DirectByPlane;
  palette.planes_ = encoding == IndexedByPlane ? indexBits : encoding == DirectByPlane ? 3 : 1;
  palette.bitsPerPixel_ = encoding == IndexedByPixel  ? indexBits
                          : encoding == DirectByPixel ? 24
                                                      : 1;
  return palette;
}

void PclPalette::setComponent(std::size_t which, double value) {
  components_.at(which) = static_cast<std::uint8_t>(std::clamp(value, 0.0, 255.0));
}

void PclPalette::assign(std::size_t index) {
  const Color color = fromComponents(std::exchange(components_, {}));
  if (programmable_ && index < colors_.size()) colors_[index] = color;
}

Color PclPalette::fromComponents(Color components) const {
  for (std::uint8_t& one : components) one = subtractive_ ? 255 - one : one;
  return components;
}

Color PclPalette::pixel(std::span<const std::string> rows, std::size_t x) const {
  const auto byte = [&](std::size_t at) {
    return std::uint8_t(at < rows[0].size() ? rows[0][at] : 0);
  };
  if (bitsPerPixel_ == 24) return fromComponents({byte(3 * x), byte(3 * x + 1), byte(3 * x + 2)});
  if (planes_ == 1) {
    const std::size_t bit = x * bitsPerPixel_;
    return at(byte(bit / 8) >> (8 - bitsPerPixel_ - bit % 8));
  }
  std::size_t index = 0;  // the first plane is its lowest bit
  for (std::size_t plane = 0; plane < planes_; ++plane) {
    if (bitAt(rows[plane], x)) index += std::size_t{1} << plane;
  }
  return direct_ ? colorOfInks(subtractive_ ? index : ~index) : at(index);
}

}  // namespace gpdconv::test
