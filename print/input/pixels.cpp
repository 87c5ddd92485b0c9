#include "print/input/pixels.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>

namespace gpdconv::print {
namespace {

struct ColorSpace {
  std::string_view inks;  ///< empty: not supported
  bool additive = false;  ///< its samples are light, the opposite of these inks
};

ColorSpace colorSpaceOf(const RasterHeader& header) {
  switch (header.cupsColorSpace) {
    case CUPS_CSPACE_W:
    case CUPS_CSPACE_SW:
      return {"K", true};
    case CUPS_CSPACE_RGB:
    case CUPS_CSPACE_SRGB:
    case CUPS_CSPACE_ADOBERGB:
      return {"CMY", true};
    case CUPS_CSPACE_K:
      return {"K"};
    case CUPS_CSPACE_CMY:
      return {"CMY"};
    case CUPS_CSPACE_YMC:
      return {"YMC"};
    case CUPS_CSPACE_CMYK:
      return {"CMYK"};
    case CUPS_CSPACE_YMCK:
      return {"YMCK"};
    case CUPS_CSPACE_KCMY:
      return {"KCMY"};
    default:
      return {};
  }
}

std::uint8_t sampleAt(Bytes row, std::size_t bit, unsigned depth) {
  if (depth == 16) return row[bit / 8 + (std::endian::native == std::endian::little ? 1 : 0)];
  const unsigned most = (1U << depth) - 1;
  return static_cast<std::uint8_t>((row[bit / 8] >> (8 - depth - bit % 8) & most) * (255 / most));
}

}  // namespace

std::string pixelFormatFault(const RasterHeader& header) {
  const std::size_t colors = colorSpaceOf(header).inks.size();
  if (colors == 0) {
    return fmt::format("has colour space {}; use grey, black, RGB, CMY or CMYK",
                       static_cast<unsigned>(header.cupsColorSpace));
  }
  if (header.cupsColorOrder > CUPS_ORDER_BANDED && colors > 1) {
    return "has planar colour; use chunky or banded";
  }
  const std::size_t depth = header.cupsBitsPerColor;
  const bool chunky = header.cupsColorOrder == CUPS_ORDER_CHUNKED;
  const std::size_t slots = colors == 3 && depth < 8 ? 4 : colors;
  const std::size_t needed = chunky ? (header.cupsWidth * slots * depth + 7) / 8
                                    : (header.cupsWidth * depth + 7) / 8 * colors;
  if (!std::has_single_bit(depth) || depth > 16 || header.cupsBytesPerLine < needed ||
      (chunky && header.cupsBitsPerPixel != slots * depth)) {
    return "has a header whose depth, width and row size disagree";
  }
  return "";
}

std::size_t colorCount(const RasterHeader& header) { return colorSpaceOf(header).inks.size(); }

bool hasColor(const RasterHeader& header) { return colorCount(header) > 1; }

PixelUnpacker::PixelUnpacker(const RasterHeader& header, std::size_t channels)
    : header_(header),
      channels_(channels),
      inks_(colorSpaceOf(header).inks),
      additive_(colorSpaceOf(header).additive),
      samples_(header.cupsWidth * inks_.size()),
      mixed_(header.cupsWidth * channels) {}

void PixelUnpacker::readSamples(Bytes row) {
  const std::size_t colors = inks_.size();
  const unsigned depth = header_.cupsBitsPerColor;
  const bool chunky = header_.cupsColorOrder == CUPS_ORDER_CHUNKED;
  if (depth == 8 && chunky) {
    std::copy_n(row.begin(), samples_.size(), samples_.begin());
  } else {
    // Three small samples are padded to four, at the front.
    const std::size_t pixelBits = chunky ? header_.cupsBitsPerPixel : depth;
    const std::size_t padding = chunky ? pixelBits - colors * depth : 0;
    const std::size_t colorBits = chunky ? depth : row.size() / colors * 8;
    for (std::size_t color = 0; color < colors; ++color) {
      std::size_t bit = padding + color * colorBits;
      for (std::size_t at = color; at < samples_.size(); at += colors, bit += pixelBits) {
        samples_[at] = sampleAt(row, bit, depth);
      }
    }
  }
  if (additive_) invert(samples_, samples_.data());
}

void PixelUnpacker::mixInks() {
  const std::size_t colors = inks_.size();
  const std::size_t black = inks_.find('K');
  const std::array<std::size_t, 3> slots = {inks_.find('C'), inks_.find('M'), inks_.find('Y')};
  std::uint8_t* out = mixed_.data();
  for (std::size_t at = 0; at < samples_.size(); at += colors) {
    const unsigned under = black < colors ? samples_[at + black] : 0;
    std::array<unsigned, 3> ink{};
    for (std::size_t i = 0; i < 3; ++i) {
      ink[i] = colors == 1 ? under : std::min(255U, under + samples_[at + slots[i]]);
    }
    if (channels_ == 1) {
      *out++ = static_cast<std::uint8_t>((77 * ink[0] + 151 * ink[1] + 28 * ink[2]) >> 8);
    } else {
      for (const unsigned amount : ink) *out++ = static_cast<std::uint8_t>(amount);
    }
  }
}

bool PixelUnpacker::isBlank(Bytes row) {
  return isFilledWith(row, white()) || isFilledWith(unpack(row, false), 0);
}

Bytes PixelUnpacker::unpack(Bytes row, bool mirrored) {
  readSamples(row);
  const bool ready = inks_ == (channels_ == 1 ? "K" : "CMY");
  if (!ready) mixInks();
  Buffer& result = ready ? samples_ : mixed_;
  if (mirrored) {
    std::reverse(result.begin(), result.end());
    for (std::size_t at = 0; channels_ == 3 && at < result.size(); at += 3) {
      std::swap(result[at], result[at + 2]);
    }
  }
  return result;
}

}  // namespace gpdconv::print
