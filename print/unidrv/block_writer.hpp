#pragma once

#include "print/compression.hpp"
#include "print/unidrv/raster_plan.hpp"

namespace gpdconv::print {

/// Rows of cells, across the whole canvas. A pass of pins is one such row.
struct Cells {
  const std::uint8_t* bytes = nullptr;
  std::size_t rows = 1;
  std::size_t stride = 0;
  std::size_t height = 1;  ///< in pixels
};

/// The cells from `first` up to `end`.
struct Span {
  std::size_t first = 0;
  std::size_t end = 0;
};

/// Sends blocks of raster data, and keeps track of the printer's cursor, raster mode, ribbon and
/// compression on one page.
class BlockWriter {
 public:
  BlockWriter(const Setup& setup, const RasterPlan& plan, std::string& out);

  void toRow(std::int64_t row);
  /// The blocks of the planes of one row follow each other, and `finishBlock` follows the last.
  void send(std::size_t plane, const Cells& cells, Span span);
  void finishBlock(Span span, std::int64_t row, std::size_t height);
  void endRaster();

  /// The cell where rows start in the raster mode that is on.
  std::optional<std::size_t> leftEdge() const { return leftEdge_; }
  std::optional<std::int64_t> y() const { return cursor_.y; }

 private:
  std::int64_t xOf(std::size_t cell) const;
  void selectRibbon(std::size_t plane);
  void toCell(std::size_t cell);
  void beginRaster();
  Bytes asSent(Bytes cells);
  void encode(Encoding encoding, std::size_t plane, const Cells& cells, Span span);
  const Compression& compress(std::size_t plane, const Cells& cells, Span span);
  void command(const model::Command* command) { setup_.append(out_, command, variables_); }

  const Setup& setup_;
  const RasterPlan& plan_;
  std::string& out_;
  model::Variables variables_;
  Cursor cursor_;

  bool inRaster_ = false;
  std::optional<std::size_t> leftEdge_;
  std::optional<std::size_t> ribbon_;
  const Compression* compression_ = nullptr;

  /// What the printer has as the row before, for each plane. It is blank from `used` on.
  struct Seed {
    Buffer bytes;
    std::size_t used = 0;
    bool known = false;
  };
  std::vector<Seed> seeds_;
  Compressor best_;
  Compressor trial_;
  Buffer altered_;
};

}  // namespace gpdconv::print
