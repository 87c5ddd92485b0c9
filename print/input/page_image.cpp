#include "print/input/page_image.hpp"

#include <algorithm>
#include <utility>

namespace gpdconv::print {

std::pair<std::size_t, std::size_t> PageImage::Scale::sources(std::int64_t pixel) const {
  const std::int64_t at = pixel - start;
  const bool shrinks = from > to;
  const std::int64_t first = std::min(
      size - 1, shrinks ? model::roundedQuotient(at * from, to) : (2 * at + 1) * from / (2 * to));
  const std::int64_t last = shrinks ? model::roundedQuotient((at + 1) * from, to) : first + 1;
  return {static_cast<std::size_t>(first), static_cast<std::size_t>(std::min(size, last))};
}

PageImage::PageImage(RasterReader& reader, const Canvas& canvas, const Screen& screen,
                     const Layout& layout)
    : reader_(reader),
      canvas_(canvas),
      mirrored_(layout.mirrored),
      threshold_(layout.threshold),
      channels_(canvas.format.color ? 3 : 1),
      unpacker_(reader.header(), channels_),
      row_(canvas.rowBytes() * canvas.format.planes.size()) {
  const RasterHeader& header = reader.header();
  Placement place = placementOf(header);
  if (layout.mirrored) {
    const double width = static_cast<double>(header.cupsWidth) / header.HWResolution[0];
    place.left = place.sheetWidth - place.left - width;
  }
  if (layout.upsideDown) {
    const double length = static_cast<double>(header.cupsHeight) / header.HWResolution[1];
    place.top = place.sheetLength - place.top - length;
    reader.turnUpsideDown();
  }
  place.left += layout.shift.points() / 72;
  across_ = {canvas.x.pixelAtInches(place.left), header.HWResolution[0], canvas.x.dpi,
             header.cupsWidth};
  down_ = {canvas.y.pixelAtInches(place.top), header.HWResolution[1], canvas.y.dpi,
           header.cupsHeight};
  if (layout.trimsTop) trimTop();
  firstColumn_ = std::max(canvas.x.first, across_.start);
  endColumn_ = std::min(canvas.x.end, across_.end());

  const bool sameBits = header.cupsBitsPerColor == 1 && !hasColor(header) &&
                        canvas.format.type == ColorFormat::Type::Bits && !canvas.format.color;
  if (sameBits && across_.from == across_.to && down_.from == down_.to && !mirrored_) return;
  separator_.emplace(canvas.format, screen, canvas.width());
  inks_.resize(canvas.width() * channels_);
  for (std::int64_t x = firstColumn_; across_.from != across_.to && x < endColumn_; ++x) {
    columnSources_.push_back(across_.sources(x));
  }
}

/// A little of the blank stays, so that the first line doesn't touch the torn edge.
void PageImage::trimTop() {
  constexpr model::Length kKeptBlank = model::Length::fromMicrons(2000);
  const auto isBlank = [&](std::size_t index) {
    return unpacker_.isBlank(reader_.row(static_cast<std::uint32_t>(index)));
  };
  while (std::cmp_less(firstRow_, down_.size) && !stopped() && isBlank(firstRow_)) ++firstRow_;
  const std::int64_t inked =
      down_.start + static_cast<std::int64_t>(firstRow_) * down_.to / down_.from;
  const std::int64_t wanted =
      canvas_.y.first + kKeptBlank.units(static_cast<std::int32_t>(down_.to));
  down_.start -= std::max<std::int64_t>(0, inked - wanted);
}

Bytes PageImage::row(std::int64_t y) {
  if (y < drawn_) return {};  // nextInked passed over it
  if (y != drawn_) inked_ = draw(y);
  drawn_ = y;
  return inked_ ? Bytes(row_) : Bytes();
}

std::int64_t PageImage::nextInked(std::int64_t y) {
  const std::int64_t end = std::min(canvas_.y.end, down_.end());
  for (y = std::max({y, down_.start, drawn_}); y < end && !stopped(); ++y) {
    if (!row(y).empty()) return y;
  }
  return canvas_.y.end;
}

bool PageImage::draw(std::int64_t y) {
  if (y < std::max(canvas_.y.first, down_.start) || y >= std::min(canvas_.y.end, down_.end()) ||
      firstColumn_ >= endColumn_) {
    return false;
  }
  const auto [first, end] = down_.sources(y);
  if (end <= firstRow_) return false;
  if (!separator_) return copyBits(reader_.row(static_cast<std::uint32_t>(first)));
  const Bytes source = averagedRows(first, end);
  if (source.empty()) return false;
  scaleAcross(source);
  if (threshold_) {
    for (std::uint8_t& ink : inks_) ink = ink > 127 ? 255 : 0;
  }
  separator_->separate(inks_, static_cast<std::size_t>(y), row_);
  return !isFilledWith(row_, 0);
}

bool PageImage::copyBits(Bytes source) {
  if (isFilledWith(source, unpacker_.white())) return false;
  const std::int64_t first = firstColumn_ - canvas_.left;
  const std::int64_t last = endColumn_ - 1 - canvas_.left;
  std::uint8_t* out = &row_[static_cast<std::size_t>(first / 8)];
  const auto count = static_cast<std::size_t>(last / 8 - first / 8 + 1);
  // The raster's bit that `out` starts with, which may be up to seven before its row.
  const std::int64_t bit = first / 8 * 8 + canvas_.left - across_.start;
  if (bit % 8 == 0) {
    std::memcpy(out, &source[static_cast<std::size_t>(bit / 8)], count);
  } else {
    source_.resize(source.size() + 2);
    std::memcpy(&source_[1], source.data(), source.size());
    shiftLeft(&source_[static_cast<std::size_t>((bit + 8) / 8)],
              static_cast<unsigned>((bit + 8) % 8), {out, count});
  }
  if (unpacker_.white() != 0) invert({out, count}, out);
  out[0] &= static_cast<std::uint8_t>(0xFF >> first % 8);
  out[count - 1] &= static_cast<std::uint8_t>(0xFF << (7 - last % 8));
  return !isFilledWith(row_, 0);
}

Bytes PageImage::averagedRows(std::size_t first, std::size_t end) {
  sums_.clear();
  for (std::size_t index = std::max(first, firstRow_); index < end; ++index) {
    const Bytes source = reader_.row(static_cast<std::uint32_t>(index));
    if (isFilledWith(source, unpacker_.white())) continue;
    const Bytes inks = unpacker_.unpack(source, mirrored_);
    if (end - first == 1) return inks;
    sums_.resize(inks.size());
    for (std::size_t at = 0; at < inks.size(); ++at) sums_[at] += inks[at];
  }
  source_.resize(sums_.size());
  const auto rows = static_cast<std::uint32_t>(end - first);
  for (std::size_t at = 0; at < sums_.size(); ++at) {
    source_[at] = static_cast<std::uint8_t>(sums_[at] / rows);
  }
  return source_;
}

void PageImage::scaleAcross(Bytes source) {
  const auto offset = [&](std::int64_t pixels) {
    return static_cast<std::size_t>(pixels) * channels_;
  };
  std::uint8_t* out = &inks_[offset(firstColumn_ - canvas_.left)];
  if (columnSources_.empty()) {
    std::memcpy(out, &source[offset(firstColumn_ - across_.start)],
                offset(endColumn_ - firstColumn_));
  }
  for (const auto& [first, end] : columnSources_) {
    for (std::size_t channel = 0; channel < channels_; ++channel) {
      std::uint32_t sum = 0;
      for (std::size_t x = first; x < end; ++x) sum += source[x * channels_ + channel];
      const auto count = static_cast<std::uint32_t>(end - first);
      *out++ = static_cast<std::uint8_t>(count <= 1 ? sum : sum / count);
    }
  }
}

Band::Band(const Canvas& canvas, std::size_t height)
    : rowBytes_(canvas.rowBytes()),
      planes_(canvas.format.planes.size()),
      height_(height),
      bytes_(height * stride()) {}

void Band::load(PageImage& image, std::int64_t top, std::int64_t firstNew) {
  inkedHeight_ = 0;
  for (std::size_t index = 0; index < height_; ++index) {
    const std::int64_t y = top + static_cast<std::int64_t>(index);
    const Bytes source = y < firstNew ? Bytes() : image.row(y);
    if (source.empty()) {
      std::memset(&bytes_[index * stride()], 0, stride());
    } else {
      std::memcpy(&bytes_[index * stride()], source.data(), stride());
      inkedHeight_ = index + 1;
    }
  }
}

Bytes Band::shadow(std::size_t plane) {
  if (inkedHeight_ <= 1) return row(plane, 0);
  shadow_.assign(rowBytes_, 0);
  std::uint8_t* out = shadow_.data();
  for (std::size_t index = 0; index < inkedHeight_; ++index) {
    const Bytes source = row(plane, index);
    for (std::size_t at = 0; at < source.size(); ++at) out[at] |= source[at];
  }
  return shadow_;
}

}  // namespace gpdconv::print
