#include "print/input/raster_reader.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>

#include "print/codes.hpp"
#include "print/input/pixels.hpp"

namespace gpdconv::print {
namespace {

constexpr std::uint32_t kStripBytes = 64 << 10;
constexpr std::uint32_t kMostPixelsAcross = 1 << 18;
constexpr std::uint32_t kMostPixelsDown = 1 << 26;
constexpr std::uint32_t kFinestInput = 9600;
constexpr double kLongestInches = 1e5;

std::string headerFault(const RasterHeader& header) {
  if (header.cupsWidth == 0 || header.cupsWidth > kMostPixelsAcross ||
      header.cupsHeight > kMostPixelsDown || header.cupsBytesPerLine > 8 * kMostPixelsAcross) {
    return fmt::format("has an impossible size, {} x {} pixels", header.cupsWidth,
                       header.cupsHeight);
  }
  const auto [least, most] = std::minmax(header.HWResolution[0], header.HWResolution[1]);
  if (least == 0 || most > kFinestInput) {
    return fmt::format("has an impossible resolution, {} x {} dpi", header.HWResolution[0],
                       header.HWResolution[1]);
  }
  const Placement place = placementOf(header);
  for (const double inches : {place.left, place.top, place.sheetWidth, place.sheetLength}) {
    if (!(std::abs(inches) < kLongestInches)) return "has an impossible page size or position";
  }
  return pixelFormatFault(header);
}

}  // namespace

model::Size Placement::sheet() const {
  const auto length = [](double inches) {
    return model::Length::fromMicrons(std::llround(inches * 25400));
  };
  return {length(sheetWidth), length(sheetLength)};
}

Placement placementOf(const RasterHeader& header) {
  const Placement whole{
      .sheetWidth = static_cast<double>(header.cupsWidth) / header.HWResolution[0],
      .sheetLength = static_cast<double>(header.cupsHeight) / header.HWResolution[1]};
  if (std::strncmp(header.MediaClass, "PwgRaster", sizeof header.MediaClass) == 0) return whole;
  const auto place = [&](const auto& size, const auto& box) {
    const auto inches = [](auto points) { return static_cast<double>(points) / 72; };
    const bool boxed = box[2] > box[0] && box[3] > box[1];
    return Placement{boxed ? inches(box[0]) : 0, boxed ? inches(size[1]) - inches(box[3]) : 0,
                     inches(size[0]), inches(size[1])};
  };
  // The whole points are all that a version 1 header has.
  const bool hasExactBox = header.cupsImagingBBox[2] > header.cupsImagingBBox[0];
  if (header.cupsPageSize[1] > 0) {
    return hasExactBox ? place(header.cupsPageSize, header.cupsImagingBBox)
                       : place(header.cupsPageSize, header.ImagingBoundingBox);
  }
  if (header.PageSize[1] == 0) return whole;
  return hasExactBox ? place(header.PageSize, header.cupsImagingBBox)
                     : place(header.PageSize, header.ImagingBoundingBox);
}

RasterReader::RasterReader(Source source, std::string name, const CancelFlag& cancelled)
    : source_(std::move(source)),
      name_(std::move(name)),
      cancelled_(cancelled),
      raster_(cupsRasterOpenIO(readInput, this, CUPS_RASTER_READ), cupsRasterClose) {
  if (raster_ || cancelled_ != 0) return;
  if (fault_.empty()) {
    fault_ = bytesRead_ == 0 ? "the job is empty" : "this is not CUPS, PWG or Apple raster";
  }
  throw support::Failure(codes::kBadRaster, name_, fault_);
}

ssize_t RasterReader::readInput(void* self, unsigned char* bytes, std::size_t count) {
  auto& reader = *static_cast<RasterReader*>(self);
  while (!reader.cancelled()) {
    const ssize_t got = reader.source_(bytes, count);
    if (got >= 0) {
      reader.bytesRead_ += static_cast<std::uint64_t>(got);
      return got;
    }
    if (errno == EINTR) continue;
    reader.fault_ = fmt::format("can't read: {}", std::strerror(errno));
    break;
  }
  return -1;
}

bool RasterReader::nextPage() {
  upsideDown_.reset();
  turned_.reset();
  while (stripEnd_ < header_.cupsHeight && readStrip()) {
  }
  if (stopped()) return false;
  ++page_;
  stripStart_ = stripEnd_ = 0;
  header_ = {};
  const std::uint64_t before = bytesRead_;
  const bool valid = cupsRasterReadHeader2(raster_.get(), &header_) != 0;
  if (stopped()) return false;
  if (valid) {
    const std::string why = headerFault(header_);
    if (!why.empty()) fault_ = fmt::format("page {} {}", page_, why);
  } else if (bytesRead_ != before || header_.cupsWidth != 0) {
    fault_ = fmt::format("the header of page {} is damaged", page_);
  } else if (page_ == 1) {
    fault_ = "the job has no pages";
  }
  return valid && fault_.empty();
}

bool RasterReader::readStrip() {
  if (stopped()) return false;
  const std::uint32_t rows = std::min(std::max(1U, kStripBytes / header_.cupsBytesPerLine),
                                      header_.cupsHeight - stripEnd_);
  const std::uint32_t size = rows * header_.cupsBytesPerLine;
  strip_.resize(size);
  if (cupsRasterReadPixels(raster_.get(), strip_.data(), size) != size) {
    if (!stopped()) fault_ = fmt::format("the raster ends in the middle of page {}", page_);
    return false;
  }
  stripStart_ = stripEnd_;
  stripEnd_ += rows;
  return true;
}

void RasterReader::turnClockwise() {
  constexpr std::uint64_t kMostBytes = 512 << 20;
  QuarterTurn page(header_);
  if (std::uint64_t{header_.cupsBytesPerLine} * header_.cupsHeight > kMostBytes ||
      !headerFault(page.header()).empty()) {
    fault_ = fmt::format("page {} is too large to be turned for paper that is fed sideways", page_);
    return;
  }
  while (stripEnd_ < header_.cupsHeight && readStrip()) page.add({strip_.data(), strip_.size()});
  header_ = page.header();
  stripStart_ = stripEnd_ = header_.cupsHeight;
  turned_ = std::move(page);
}

void RasterReader::turnUpsideDown() {
  if (turned_) return turned_->turnUpsideDown();
  Spool& spool = upsideDown_.emplace();
  while (stripEnd_ < header_.cupsHeight && readStrip()) {
    spool.append({reinterpret_cast<const char*>(strip_.data()), strip_.size()});
  }
}

Bytes RasterReader::row(std::uint32_t index) {
  const std::size_t size = header_.cupsBytesPerLine;
  if (stopped()) return {};
  if (turned_) return turned_->row(index);
  if (upsideDown_) {
    upsideDown_->read(std::uint64_t{header_.cupsHeight - 1 - index} * size, strip_.data(), size);
    return {strip_.data(), size};
  }
  while (index >= stripEnd_) {
    if (!readStrip()) return {};
  }
  return {strip_.data() + (index - stripStart_) * size, size};
}

}  // namespace gpdconv::print
