#include "print/unidrv/raster_page.hpp"

#include "print/unidrv/block_writer.hpp"

namespace gpdconv::print {
namespace {

/// Eight rows of eight bits, first row in the top byte, become eight columns.
std::uint64_t transposed(std::uint64_t bits) {
  const auto exchange = [&](int distance, std::uint64_t mask) {
    const std::uint64_t moved = (bits ^ bits >> distance) & mask;
    bits ^= moved ^ moved << distance;
  };
  exchange(7, 0x00AA00AA00AA00AA);
  exchange(14, 0x0000CCCC0000CCCC);
  exchange(28, 0x00000000F0F0F0F0);
  return bits;
}

class RasterPage {
 public:
  RasterPage(const Setup& setup, const RasterPlan& plan, Output& output)
      : plan_(plan),
        output_(output),
        band_(plan.canvas, plan.bandRows),
        writer_(setup, plan, output.pending),
        rowPeriod_(plan.canvas.y.period(plan.moves.yStep())),
        cells_((plan.canvas.width() + plan.cellPixels - 1) / plan.cellPixels),
        columns_(plan.columns ? plan.planes.size() : 0) {
    if (plan.columns && uses(plan.planes[0].send->text, model::Variable::RasterDataWidthInBytes)) {
      widthMultiple_ = 8;
    }
  }

  std::optional<std::int64_t> draw(PageImage& image, Extent extent) {
    const Axis& down = plan_.canvas.y;
    std::int64_t next = 0;  // the first row that no band has covered
    if (plan_.moves.downwards() && plan_.sendAll) next = reachable(down.first);
    while (!image.stopped()) {
      const std::int64_t due = extent == Extent::WholePage ? next : image.nextInked(next);
      if (due >= down.end) break;
      const std::int64_t first = plan_.sendAll ? next : due;
      const std::int64_t top = bandTop(first, next);
      band_.load(image, top, first);
      const std::size_t height = blockHeight(top, first);
      for (std::size_t pass = 0; pass < plan_.passes; ++pass) sendPass(top, pass, height);
      const bool shortOfInk = band_.inkedHeight() == 0 && !plan_.sendAll;
      next =
          top + static_cast<std::int64_t>(shortOfInk || plan_.advances ? height : band_.height());
      previousTop_ = top;
      output_.flushIfFull();
    }
    writer_.endRaster();
    return writer_.y();
  }

 private:
  std::int64_t reachable(std::int64_t row) const { return row - row % rowPeriod_; }

  /// Where the band for the inked row `first` starts: at a row that the cursor can reach.
  std::int64_t bandTop(std::int64_t first, std::int64_t next) const {
    if (plan_.sendAll || !plan_.moves.downwards()) return next;
    const auto rows = static_cast<std::int64_t>(plan_.bandRows);
    if (plan_.advances) {
      // A few empty rows take fewer bytes than leaving raster mode for a move.
      const std::int64_t bridge =
          plan_.pcl && plan_.stripTrailing && plan_.planes.size() == 1 ? 3 : 0;
      const bool near = previousTop_ && (reachable(first) <= next || first - next <= bridge);
      return near ? next : reachable(first);
    }
    // The head stays on the page: past its end, a form feed would skip a form.
    const std::int64_t lowest = std::max<std::int64_t>(0, plan_.canvas.y.end - rows);
    for (const std::int64_t top : {reachable(std::min(first, lowest)), reachable(first)}) {
      const bool ahead =
          !previousTop_ || top >= *previousTop_ + static_cast<std::int64_t>(plan_.passes);
      if (ahead && top + rows > first) return top;
    }
    return first;
  }

  std::size_t blockHeight(std::int64_t top, std::int64_t first) const {
    if (plan_.bandRows == plan_.pins) return plan_.pins;
    const std::size_t inked = band_.inkedHeight();
    const auto blank = static_cast<std::size_t>((plan_.sendAll ? plan_.canvas.y.end : first) - top);
    const std::size_t rows = std::clamp<std::size_t>(std::max(inked, blank), 1, plan_.bandRows);
    return (rows + plan_.pins - 1) / plan_.pins * plan_.pins;
  }

  /// The cells of one plane in one pass, and a row of them that has ink wherever they do.
  std::pair<Cells, Bytes> cellsOf(std::size_t plane, std::size_t pass, std::size_t height) {
    if (!plan_.columns) {
      return {{band_.row(plane, 0).data(), height, band_.stride(), height}, band_.shadow(plane)};
    }
    const std::size_t rowBytes = plan_.canvas.rowBytes();
    Buffer& out = columns_[plane];
    out.assign((rowBytes + 1) * 8 * plan_.cellBytes, 0);
    for (std::size_t group = 0; group < plan_.cellBytes; ++group) {
      const std::uint8_t* rows = band_.row(plane, pass + group * 8 * plan_.passes).data();
      for (std::size_t at = 0; at < rowBytes; ++at) {
        std::uint64_t bits = 0;
        for (std::size_t pin = 0; pin < 8; ++pin) {
          bits = bits << 8 | rows[pin * plan_.passes * band_.stride() + at];
        }
        if (bits == 0) continue;
        bits = transposed(bits);
        for (std::size_t x = 0; x < 8; ++x) {
          out[(at * 8 + x) * plan_.cellBytes + group] =
              static_cast<std::uint8_t>(bits >> (56 - 8 * x));
        }
      }
    }
    return {{out.data(), 1, 0, plan_.cellBytes * 8}, out};
  }

  std::size_t startFor(std::size_t inkedCell) const {
    constexpr std::size_t kWorthAMove = 32;
    const auto edge = writer_.leftEdge();
    if (plan_.advances && edge && *edge <= inkedCell && inkedCell - *edge < kWorthAMove)
      return *edge;
    return inkedCell - inkedCell % plan_.cellPeriod;
  }

  Span widened(Span span) const {
    span.end = std::max(span.end, span.first + (plan_.pcl ? 0 : 1));
    span.end += (widthMultiple_ - (span.end - span.first) % widthMultiple_) % widthMultiple_;
    return span;
  }

  std::size_t endFor(Bytes shadow) const {
    return plan_.stripTrailing ? (inkEnd(shadow) + plan_.cellBytes - 1) / plan_.cellBytes : cells_;
  }

  /// Where the block that has ink at byte `at` ends: at the first gap that is worth a move.
  std::size_t endOfRun(Bytes shadow, std::size_t at) const {
    if (plan_.leastGap > cells_) return endFor(shadow);
    while (true) {
      while (at < shadow.size() && shadow[at] != 0) ++at;
      const std::size_t resumes = inkStart(shadow, at);
      const std::size_t end = (at + plan_.cellBytes - 1) / plan_.cellBytes;
      if (resumes == shadow.size()) return endFor(shadow);
      if (resumes / plan_.cellBytes >= end + plan_.leastGap) return end;
      at = resumes;
    }
  }

  void sendPlane(std::size_t plane, std::int64_t row, std::size_t pass, std::size_t height) {
    const auto [cells, shadow] = cellsOf(plane, pass, height);
    const auto send = [&, &block = cells](Span span) {
      writer_.toRow(row);
      writer_.send(plane, block, span);
      writer_.finishBlock(span, row, height);
    };
    std::size_t at = inkStart(shadow);
    if (at == shadow.size()) {
      const bool feeds = plan_.advances && band_.inkedHeight() == 0 && plane == 0 && pass == 0;
      const std::size_t first = plan_.stripLeading ? writer_.leftEdge().value_or(0) : 0;
      if (feeds || plan_.sendAll) send(widened({first, endFor(shadow)}));
    }
    for (bool leading = true; at < shadow.size(); leading = false) {
      const std::size_t first = leading && !plan_.stripLeading ? 0 : startFor(at / plan_.cellBytes);
      const Span span = widened({first, endOfRun(shadow, at)});
      send(span);
      at = inkStart(shadow, std::min(shadow.size(), span.end * plan_.cellBytes));
    }
  }

  void sendPass(std::int64_t top, std::size_t pass, std::size_t height) {
    const std::int64_t row = top + static_cast<std::int64_t>(pass);
    if (plan_.ribbon || plan_.planes.size() == 1) {
      for (std::size_t plane = 0; plane < plan_.planes.size(); ++plane) {
        sendPlane(plane, row, pass, height);
      }
      return;
    }
    // The printer counts the planes of a row, so each is sent, blank or not.
    writer_.toRow(row);
    Span span;
    for (std::size_t plane = 0; plane < plan_.planes.size(); ++plane) {
      const auto [cells, shadow] = cellsOf(plane, pass, height);
      span = widened({0, endFor(shadow)});
      writer_.send(plane, cells, span);
    }
    writer_.finishBlock(span, row, height);
  }

  const RasterPlan& plan_;
  Output& output_;
  Band band_;
  BlockWriter writer_;
  std::int64_t rowPeriod_;
  std::size_t cells_;
  std::size_t widthMultiple_ = 1;
  std::vector<Buffer> columns_;
  std::optional<std::int64_t> previousTop_;
};

}  // namespace

std::optional<std::int64_t> drawRaster(const Setup& setup, const RasterPlan& plan, Extent extent,
                                       PageImage& image, Output& output) {
  return RasterPage(setup, plan, output).draw(image, extent);
}

}  // namespace gpdconv::print
