#pragma once

#include "print/input/raster_reader.hpp"

namespace gpdconv::print {

/// Why a page's pixels can't be read, to follow "page 3"; empty if they can.
std::string pixelFormatFault(const RasterHeader& header);

std::size_t colorCount(const RasterHeader& header);
bool hasColor(const RasterHeader& header);

/// Turns the rows of a raster into amounts of ink, a byte each: black, or cyan, magenta and yellow.
class PixelUnpacker {
 public:
  /// The header has no pixelFormatFault. `channels` is 1 or 3.
  PixelUnpacker(const RasterHeader& header, std::size_t channels);

  /// What a row of white paper is filled with, but for its padding.
  std::uint8_t white() const { return additive_ ? 0xFF : 0; }

  /// Whether a row has no ink, whatever its padding holds.
  bool isBlank(Bytes row);
  /// Valid until the next call.
  Bytes unpack(Bytes row, bool mirrored);

 private:
  void readSamples(Bytes row);
  void mixInks();

  const RasterHeader& header_;
  std::size_t channels_;
  std::string_view inks_;  ///< the letter of each sample of a pixel
  bool additive_;
  Buffer samples_;
  Buffer mixed_;
};

}  // namespace gpdconv::print
