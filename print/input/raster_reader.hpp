#pragma once

#include <cups/raster.h>

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "model/units.hpp"
#include "print/bytes.hpp"
#include "print/input/quarter_turn.hpp"
#include "print/io.hpp"

namespace gpdconv::print {

using RasterHeader = cups_page_header2_t;

/// Where a page's pixels lie, in inches from the sheet's top left corner.
struct Placement {
  double left = 0;
  double top = 0;
  double sheetWidth = 0;
  double sheetLength = 0;

  model::Size sheet() const;
};
Placement placementOf(const RasterHeader& header);

/// Reads CUPS, PWG or Apple raster in strips. Damage never throws once a page has begun: the input
/// just ends, so that the job can be closed properly, and `fault` says why.
class RasterReader {
 public:
  /// Fills a buffer as read(2) does.
  using Source = std::function<ssize_t(void* bytes, std::size_t count)>;

  /// Throws Failure, which names `name`, if the input is no raster.
  RasterReader(Source source, std::string name, const CancelFlag& cancelled);
  RasterReader(const RasterReader&) = delete;
  RasterReader& operator=(const RasterReader&) = delete;

  /// Skips what is left of this page. False at the end of the input.
  bool nextPage();
  const RasterHeader& header() const { return header_; }

  /// Reads the page whole; its header and rows are then those of the turned page.
  void turnClockwise();

  /// Spools the page, so that its rows come bottom first. Call it before `row`.
  void turnUpsideDown();

  /// Rows are asked for in order. Empty if the input ended early or the job was cancelled.
  Bytes row(std::uint32_t index);

  bool cancelled() const { return cancelled_ != 0; }
  const CancelFlag& cancelFlag() const { return cancelled_; }
  bool stopped() const { return cancelled() || !fault_.empty(); }
  const std::string& fault() const { return fault_; }
  const std::string& name() const { return name_; }

 private:
  static ssize_t readInput(void* self, unsigned char* bytes, std::size_t count);
  bool readStrip();

  Source source_;
  std::string name_;
  const CancelFlag& cancelled_;
  std::string fault_;
  std::uint64_t bytesRead_ = 0;
  std::unique_ptr<cups_raster_t, decltype(&cupsRasterClose)> raster_;

  RasterHeader header_{};
  int page_ = 0;
  Buffer strip_;
  std::uint32_t stripStart_ = 0;
  std::uint32_t stripEnd_ = 0;
  std::optional<Spool> upsideDown_;
  std::optional<QuarterTurn> turned_;
};

}  // namespace gpdconv::print
