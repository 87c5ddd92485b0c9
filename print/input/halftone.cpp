#include "print/input/halftone.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numbers>
#include <numeric>

namespace gpdconv::print {
namespace {

constexpr std::size_t kPrimaries = 8;
constexpr std::size_t kBlackIndex = 7;

/// The place of a pixel in Bayer's dispersed order, in a tile of 16 by 16.
std::size_t bayerRank(std::size_t x, std::size_t y) {
  std::size_t rank = 0;
  for (int bit = 0; bit < 4; ++bit) rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
  return rank;
}

/// Inks the pixels of a tile in the order of `key`.
template <typename Key>
Screen screenOrderedBy(std::size_t size, Key key) {
  std::vector<std::size_t> order(size * size);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return key(a % size, a / size) < key(b % size, b / size);
  });
  Screen screen{size, Buffer(order.size())};
  for (std::size_t rank = 0; rank < order.size(); ++rank) {
    screen.thresholds[order[rank]] =
        static_cast<std::uint8_t>((2 * rank + 1) * 255 / (2 * order.size()));
  }
  return screen;
}

/// Two round dots in each `cell`, at 45 degrees. The cells of a larger tile grow in turn.
Screen clusteredScreen(std::size_t size, std::size_t cell) {
  std::vector<double> wave(cell);
  for (std::size_t i = 0; i < cell; ++i) {
    wave[i] = std::cos(2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(cell));
  }
  return screenOrderedBy(size, [&](std::size_t x, std::size_t y) {
    const long depth = std::lround(-1000 * wave[x % cell] * wave[y % cell]);
    return std::tuple(depth, x % (cell / 2), y % (cell / 2), bayerRank(2 * x / cell, 2 * y / cell));
  });
}

/// The levels of each ink in the colour cube that follows the primaries; 2 if none fits.
std::size_t cubeLevels(std::size_t entries) {
  std::size_t levels = 2;
  while (kPrimaries + (levels + 1) * (levels + 1) * (levels + 1) <= entries) ++levels;
  return levels;
}

/// A grey palette runs from white to black, but that black and index 7 change places.
std::size_t greyIndex(std::size_t level, std::size_t entries) {
  if (level == entries - 1) return kBlackIndex;
  return level == kBlackIndex ? entries - 1 : level;
}

std::uint8_t lightOf(std::size_t level, std::size_t levels) {
  return static_cast<std::uint8_t>(255 - level * 255 / (levels - 1));
}

template <std::size_t kChannels>
void thresholdRow(const std::uint8_t* inks, const std::uint8_t* thresholds, std::size_t width,
                  std::uint8_t* bits) {
  const auto byteAt = [&](std::size_t x, std::size_t count) {
    unsigned byte = 0;
    for (std::size_t i = 0; i < count; ++i) {
      byte |= static_cast<unsigned>(inks[(x + i) * kChannels] > thresholds[x + i]) << (7 - i);
    }
    return static_cast<std::uint8_t>(byte);
  };
  for (std::size_t x = 0; x + 8 <= width; x += 8) {
    bits[x / 8] = kChannels == 1 && wordAt(inks + x) == 0 ? 0 : byteAt(x, 8);
  }
  if (width % 8 != 0) bits[width / 8] = byteAt(width / 8 * 8, width % 8);
}

/// The planes' bits make up the index, and the first plane has the lowest.
std::vector<Rgb> planarPalette(const ColorFormat& format) {
  std::vector<Rgb> palette(format.entries, Rgb{255, 255, 255});
  for (std::size_t index = 0; index < palette.size(); ++index) {
    for (std::size_t plane = 0; plane < format.planes.size(); ++plane) {
      const bool inked = ((index >> plane & 1) != 0) != format.additive;
      const Ink ink = format.planes[plane].ink;
      if (inked && ink == Ink::Black) palette[index] = {};
      if (inked && ink != Ink::Black) palette[index].at(static_cast<std::size_t>(ink)) = 0;
    }
  }
  return palette;
}

}  // namespace

std::vector<Rgb> paletteOf(const ColorFormat& format) {
  if (format.type == ColorFormat::Type::Bits) return planarPalette(format);
  std::vector<Rgb> palette;
  if (!format.color) {
    for (std::size_t index = 0; index < format.entries; ++index) {
      const std::uint8_t grey = lightOf(greyIndex(index, format.entries), format.entries);
      palette.push_back({grey, grey, grey});
    }
    return palette;
  }
  const auto addCube = [&](std::size_t levels) {
    for (std::size_t i = 0; i < levels * levels * levels; ++i) {
      palette.push_back({lightOf(i % levels, levels), lightOf(i / levels % levels, levels),
                         lightOf(i / levels / levels, levels)});
    }
  };
  addCube(2);
  if (cubeLevels(format.entries) > 2) addCube(cubeLevels(format.entries));
  return palette;
}

Screen screenFor(const Setup& setup) {
  constexpr std::size_t kLargest = 16;
  const model::Option* halftone = setup.selected(model::Role::Halftone);
  const std::size_t size = halftone != nullptr ? halftone->screenSize : 0;
  if (size >= 2 && size <= kLargest && size % 2 == 0) return clusteredScreen(size, size);
  // Pins print single dots well and have few to spare. Toner needs them in clusters.
  const std::int32_t coarser = std::min(setup.dpi.x, setup.dpi.y);
  if (coarser < 400 && !setup.means(model::Meaning::SuperCell))
    return screenOrderedBy(kLargest, bayerRank);
  return clusteredScreen(kLargest, coarser < 400 ? 4 : coarser < 1000 ? 8 : kLargest);
}

Separator::Separator(ColorFormat format, const Screen& screen, std::size_t width)
    : format_(std::move(format)),
      width_(width),
      screenSize_(screen.size),
      thresholds_(screen.size * width) {
  for (std::size_t y = 0; y < screen.size; ++y) {
    for (std::size_t x = 0; x < width; x += screen.size) {
      std::copy_n(&screen.thresholds[y * screen.size], std::min(screen.size, width - x),
                  &thresholds_[y * width + x]);
    }
  }
  bits_.fill(Buffer((width + 7) / 8));
}

void Separator::separate(Bytes inks, std::size_t row, Buffer& out) {
  const std::uint8_t* thresholds = thresholds_.data() + row % screenSize_ * width_;
  if (format_.type == ColorFormat::Type::Indexed) {
    toIndices(inks, thresholds, out);
  } else if (format_.type == ColorFormat::Type::Bits && format_.color) {
    toPlanes(inks, thresholds, out);
  } else if (format_.type == ColorFormat::Type::Bits) {
    thresholdRow<1>(inks.data(), thresholds, width_, out.data());
  } else if (inks.size() == out.size()) {
    std::copy(inks.begin(), inks.end(), out.begin());
  } else {
    for (std::size_t at = 0; at < out.size(); ++at) out[at] = inks[at / 3];
  }
}

/// The inks share one screen, so that greys come out in black alone where there is black.
void Separator::toPlanes(Bytes inks, const std::uint8_t* thresholds, Buffer& out) {
  auto& [cyan, magenta, yellow, black] = bits_;
  for (std::size_t ink = 0; ink < 3; ++ink) {
    thresholdRow<3>(inks.data() + ink, thresholds, width_, bits_.at(ink).data());
  }
  const auto isBlack = [](const Plane& plane) { return plane.ink == Ink::Black; };
  if (std::any_of(format_.planes.begin(), format_.planes.end(), isBlack)) {
    for (std::size_t at = 0; at < black.size(); ++at) {
      black[at] = cyan[at] & magenta[at] & yellow[at];
      cyan[at] ^= black[at];
      magenta[at] ^= black[at];
      yellow[at] ^= black[at];
    }
  }
  auto next = out.begin();
  for (const Plane& plane : format_.planes) {
    const Buffer& bits = bits_.at(static_cast<std::size_t>(plane.ink));
    next = std::copy(bits.begin(), bits.end(), next);
  }
}

void Separator::toIndices(Bytes inks, const std::uint8_t* thresholds, Buffer& out) const {
  const std::size_t levels = format_.color ? cubeLevels(format_.entries) : format_.entries;
  for (std::size_t x = 0; x < width_; ++x) {
    const auto level = [&](std::size_t at) {
      return (inks[at] * (levels - 1) + 254 - thresholds[x]) / 255;
    };
    if (format_.color) {
      const std::size_t cell =
          level(3 * x) + levels * (level(3 * x + 1) + levels * level(3 * x + 2));
      out[x] = static_cast<std::uint8_t>(cell == 0 || levels == 2 ? cell : kPrimaries + cell);
    } else {
      out[x] = static_cast<std::uint8_t>(greyIndex(level(x), levels));
    }
  }
}

}  // namespace gpdconv::print
