#include "print/unidrv/block_writer.hpp"

namespace gpdconv::print {
namespace {

std::uint8_t mirroredByte(unsigned byte) {
  byte = (byte & 0xF0) >> 4 | (byte & 0x0F) << 4;
  byte = (byte & 0xCC) >> 2 | (byte & 0x33) << 2;
  return static_cast<std::uint8_t>((byte & 0xAA) >> 1 | (byte & 0x55) << 1);
}

}  // namespace

BlockWriter::BlockWriter(const Setup& setup, const RasterPlan& plan, std::string& out)
    : setup_(setup),
      plan_(plan),
      out_(out),
      variables_(setup.variables),
      cursor_(setup, plan.moves, out) {
  if (plan.offers(Encoding::DeltaRow)) {
    seeds_.assign(plan.planes.size(), {Buffer(plan.canvas.rowBytes())});
  }
}

std::int64_t BlockWriter::xOf(std::size_t cell) const {
  return plan_.canvas.x.units(plan_.canvas.left +
                              static_cast<std::int64_t>(cell * plan_.cellPixels));
}

void BlockWriter::toRow(std::int64_t row) {
  const std::int64_t target = plan_.canvas.y.units(row);
  if (cursor_.y == target) return;
  if (plan_.endsForY) endRaster();
  // Where rows don't advance by themselves, a move is how the next row is reached.
  for (Seed& seed : seeds_) seed.known = seed.known && !plan_.advances;
  cursor_.toY(target);
}

void BlockWriter::toCell(std::size_t cell) {
  if (leftEdge_ != cell) {
    for (Seed& seed : seeds_) seed.known = false;
  }
  const std::int64_t target = xOf(cell);
  if (cursor_.x != target) {
    if (plan_.endsForX) endRaster();
    cursor_.toX(target);
  }
  leftEdge_ = cell;
}

void BlockWriter::selectRibbon(std::size_t plane) {
  if (ribbon_ == plane) return;
  if (plan_.homeBeforeRibbon && cursor_.x != plan_.moves.home) {
    if (plan_.endsForX) endRaster();
    cursor_.returnCarriage();
  }
  command(plan_.planes[plane].select);
  ribbon_ = plane;
}

void BlockWriter::beginRaster() {
  command(plan_.sourceWidth);
  command(plan_.sourceHeight);
  command(plan_.begin);
  inRaster_ = true;
}

void BlockWriter::endRaster() {
  if (!inRaster_) return;
  command(plan_.end);
  inRaster_ = false;
  leftEdge_.reset();
  if (plan_.end == nullptr) return;
  compression_ = nullptr;  // some of these commands reset it
  if (plan_.moves.xAbsolute) cursor_.x.reset();
}

Bytes BlockWriter::asSent(Bytes cells) {
  if (!plan_.canvas.format.additive && !plan_.mirrorBytes) return cells;
  altered_.assign(cells.begin(), cells.end());
  if (plan_.canvas.format.additive) invert(altered_, altered_.data());
  if (plan_.mirrorBytes) {
    for (std::uint8_t& byte : altered_) byte = mirroredByte(byte);
  }
  return altered_;
}

void BlockWriter::encode(Encoding encoding, std::size_t plane, const Cells& cells, Span span) {
  const std::size_t first = span.first * plan_.cellBytes;
  std::size_t size = (span.end - span.first) * plan_.cellBytes;
  // What is stripped from this row may have had ink in the one before.
  if (encoding == Encoding::DeltaRow) size = std::max(size, seeds_[plane].used);
  trial_.clear();
  for (std::size_t index = 0; index < cells.rows; ++index) {
    const Bytes row = asSent({cells.bytes + index * cells.stride + first, size});
    switch (encoding) {
      case Encoding::Plain:
        trial_.addPlain(row);
        break;
      case Encoding::PackBits:
        trial_.addPackBits(row);
        break;
      case Encoding::RunLength:
        trial_.addRunLength(row);
        break;
      case Encoding::DeltaRow:
        if (!seeds_[plane].known) {
          // Against its own opposite, every byte of the row is sent.
          invert(row, seeds_[plane].bytes.data());
        }
        trial_.addDeltaRow(row, seeds_[plane].bytes);
    }
  }
}

/// Leaves the shortest form in `best_`, counting the command that switches to it.
const Compression& BlockWriter::compress(std::size_t plane, const Cells& cells, Span span) {
  const std::size_t size = (span.end - span.first) * plan_.cellBytes;
  const Compression* winner = &plan_.compressions.front();
  std::size_t least = SIZE_MAX;
  for (const Compression& one : plan_.compressions) {
    const std::size_t switching = &one == compression_ ? 0 : one.command.size();
    if (one.encoding == Encoding::Plain && size * cells.rows + switching >= least) continue;
    if (one.encoding == Encoding::PackBits && cells.rows == 1 && least != SIZE_MAX) {
      const Bytes row{cells.bytes + span.first * plan_.cellBytes, size};
      if (trial_.leastPackBits(row) + switching >= least) continue;
    }
    encode(one.encoding, plane, cells, span);
    if (trial_.bytes().size() + switching >= least) continue;
    least = trial_.bytes().size() + switching;
    winner = &one;
    std::swap(best_, trial_);
  }
  if (!seeds_.empty()) {
    Seed& seed = seeds_[plane];
    const Bytes row = asSent({cells.bytes + span.first * plan_.cellBytes, size});
    const auto rest = std::copy(row.begin(), row.end(), seed.bytes.begin());
    std::fill_n(rest, std::max(size, seed.used) - size, 0);
    seed.used = size;
    seed.known = true;
  }
  return *winner;
}

void BlockWriter::send(std::size_t plane, const Cells& cells, Span span) {
  if (plan_.ribbon) selectRibbon(plane);
  toCell(span.first);
  const bool begins = !inRaster_;
  for (std::size_t i = 0; begins && i < seeds_.size(); ++i) {
    // PCL starts from a blank row. Of another language, nothing is known.
    Seed& seed = seeds_[i];
    std::fill(seed.bytes.begin(), seed.bytes.end(), 0);
    seed.known = plan_.pcl;
    seed.used = plan_.pcl ? 0 : seed.bytes.size();
  }
  const Compression& compression = compress(plane, cells, span);
  const auto count = static_cast<std::int64_t>(span.end - span.first);
  variables_[model::Variable::NumOfDataBytes] = std::ssize(best_.bytes());
  variables_[model::Variable::RasterDataHeightInPixels] = static_cast<std::int64_t>(cells.height);
  variables_[model::Variable::RasterDataWidthInBytes] =
      plan_.columns ? (count + 7) / 8 : count * static_cast<std::int64_t>(plan_.cellBytes);
  if (begins) beginRaster();
  if (&compression != compression_) out_ += compression.command;
  compression_ = &compression;
  command(plan_.planes[plane].send);
  appendBytes(out_, best_.bytes());
  command(plan_.endBlock);
}

void BlockWriter::finishBlock(Span span, std::int64_t row, std::size_t height) {
  using enum RasterPlan::XAfter;
  if (plan_.xAfter == End) cursor_.x = xOf(span.end);
  if (plan_.xAfter == Origin) cursor_.x = 0;
  if (plan_.xAfter == Home) cursor_.x = plan_.moves.home;
  if (plan_.advances) {
    const Axis& down = plan_.canvas.y;
    cursor_.y = cursor_.y.value_or(0) + down.units(row + static_cast<std::int64_t>(height)) -
                down.units(row);
  }
  if (plan_.beginsEachBlock) endRaster();
}

}  // namespace gpdconv::print
