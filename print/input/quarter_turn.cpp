#include "print/input/quarter_turn.hpp"

#include <algorithm>

#include "print/input/pixels.hpp"

namespace gpdconv::print {
namespace {

std::size_t bytesFor(std::size_t pixels, std::size_t bits) { return (pixels * bits + 7) / 8; }

/// The upright page's left edge becomes the top, and its foot the left edge.
void turnPlacement(const RasterHeader& upright, RasterHeader& turned) {
  const Placement place = placementOf(upright);
  const double width = static_cast<double>(upright.cupsHeight) / upright.HWResolution[1];
  const double height = static_cast<double>(upright.cupsWidth) / upright.HWResolution[0];
  const double left = place.sheetLength - place.top - width;
  const double top = place.sheetWidth - place.left;  // as PostScript has it, from the foot
  const auto points = [](double inches) { return static_cast<float>(inches * 72); };
  turned.cupsPageSize[0] = points(place.sheetLength);
  turned.cupsPageSize[1] = points(place.sheetWidth);
  turned.cupsImagingBBox[0] = points(left);
  turned.cupsImagingBBox[1] = points(top - height);
  turned.cupsImagingBBox[2] = points(left + width);
  turned.cupsImagingBBox[3] = points(top);
}

}  // namespace

QuarterTurn::QuarterTurn(const RasterHeader& upright) : upright_(upright), turned_(upright) {
  const bool chunky = upright.cupsColorOrder == CUPS_ORDER_CHUNKED;
  bits_ = chunky ? upright.cupsBitsPerPixel : upright.cupsBitsPerColor;
  bands_ = chunky ? 1 : colorCount(upright);
  std::swap(turned_.cupsWidth, turned_.cupsHeight);
  std::swap(turned_.HWResolution[0], turned_.HWResolution[1]);
  turned_.cupsBytesPerLine = static_cast<unsigned>(bands_ * bytesFor(turned_.cupsWidth, bits_));
  turnPlacement(upright, turned_);
}

Bytes QuarterTurn::row(std::uint32_t index) {
  row_.assign(turned_.cupsBytesPerLine, 0);
  for (std::size_t band = 0; band < bands_; ++band)
    copyColumn(band, upsideDown_ ? turned_.cupsHeight - 1 - index : index);
  return {row_.data(), row_.size()};
}

void QuarterTurn::copyColumn(std::size_t band, std::size_t column) {
  const std::size_t start = band * (upright_.cupsBytesPerLine / bands_) + column * bits_ / 8;
  std::uint8_t* out = row_.data() + band * bytesFor(turned_.cupsWidth, bits_);
  const auto shiftOf = [&](std::size_t pixel) { return 8 - bits_ - pixel * bits_ % 8; };
  for (std::size_t x = 0; x < turned_.cupsWidth; ++x) {
    const std::uint8_t* in =
        &pixels_[(upright_.cupsHeight - 1 - x) * upright_.cupsBytesPerLine + start];
    if (bits_ >= 8) {
      std::copy_n(in, bits_ / 8, out + x * bits_ / 8);
    } else {
      const unsigned value = *in >> shiftOf(column) & ((1U << bits_) - 1);
      out[x * bits_ / 8] |= static_cast<std::uint8_t>(value << shiftOf(x));
    }
  }
}

}  // namespace gpdconv::print
