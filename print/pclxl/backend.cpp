#include "print/backend.hpp"

#include <cmath>

#include "print/compression.hpp"
#include "print/pclxl/frame.hpp"

namespace gpdconv::print {
namespace {

/// Sends a page as one image for each band, cropped to its ink.
class XlPage {
 public:
  XlPage(const xl::Frame& frame, const Canvas& canvas, Output& output)
      : frame_(frame),
        canvas_(canvas),
        output_(output),
        out_(output.pending, frame.order),
        band_(canvas, kBandRows),
        bits_(canvas.format.type == ColorFormat::Type::Bits),
        originY_(frame.originY) {}

  void draw(PageImage& image) {
    constexpr std::array<std::uint8_t, 2> kWhiteAndBlack = {0xFF, 0};
    out_.byte(xl::Attribute::ColorSpace, canvas_.format.color ? kRgb : kGray);
    if (bits_) {
      out_.byte(xl::Attribute::PaletteDepth, k8Bit)
          .array(xl::Attribute::PaletteData, kWhiteAndBlack);
    }
    out_.op(xl::Operator::SetColorSpace);
    for (std::int64_t top = 0; (top = image.nextInked(top)) < canvas_.y.end; top += kBandRows) {
      band_.load(image, top, top);
      if (band_.inkedHeight() > 0) sendBand(top);
      output_.flushIfFull();
    }
  }

 private:
  static constexpr std::int64_t kBandRows = 64;
  static constexpr unsigned kGray = 1, kRgb = 2;
  static constexpr unsigned k1Bit = 0, k8Bit = 2;
  static constexpr unsigned kDirect = 0, kIndexed = 1;
  static constexpr unsigned kRunLength = 1, kDeltaRows = 3;

  static std::int64_t place(std::int64_t pixel, const Axis& axis, double units, double origin) {
    return std::llround(static_cast<double>(pixel) * units / static_cast<double>(axis.dpi) -
                        origin);
  }
  std::int64_t xAt(std::size_t pixel) const {
    return place(canvas_.left + static_cast<std::int64_t>(pixel), canvas_.x, frame_.unitsAcross,
                 frame_.originX);
  }
  std::int64_t yAt(std::int64_t row) const {
    return place(row, canvas_.y, frame_.unitsDown, originY_);
  }

  void sendBand(std::int64_t top) {
    using enum xl::Attribute;
    const Bytes shadow = band_.shadow(0);
    const std::size_t depth = canvas_.format.bitsPerPixel();
    const std::size_t left = inkStart(shadow) * 8 / depth;
    const std::size_t right = std::min(canvas_.width(), (inkEnd(shadow) * 8 + depth - 1) / depth);
    const auto height = static_cast<std::int64_t>(band_.inkedHeight());
    // Coordinates have 16 bits, which a banner outruns.
    for (constexpr std::int64_t kFar = 30'000; yAt(top) > kFar; originY_ += kFar) {
      out_.signedPair(PageOrigin, 0, kFar).op(xl::Operator::SetPageOrigin);
    }
    out_.signedPair(Point, xAt(left), yAt(top)).op(xl::Operator::SetCursor);
    out_.byte(ColorMapping, bits_ ? kIndexed : kDirect).byte(ColorDepth, bits_ ? k1Bit : k8Bit);
    out_.word(SourceWidth, static_cast<std::int64_t>(right - left)).word(SourceHeight, height);
    out_.pair(DestinationSize, std::max<std::int64_t>(1, xAt(right) - xAt(left)),
              std::max<std::int64_t>(1, yAt(top + height) - yAt(top)));
    out_.op(xl::Operator::BeginImage);
    const bool delta = compress(left * depth / 8, canvas_.format.rowBytes(right - left));
    out_.word(StartLine, 0).word(BlockHeight, height);
    out_.byte(CompressMode, delta ? kDeltaRows : kRunLength).op(xl::Operator::ReadImage);
    out_.data(delta ? Bytes(deltas_) : runs_.bytes()).op(xl::Operator::EndImage);
  }

  /// Whether `deltas_` came out shorter than `runs_`.
  bool compress(std::size_t first, std::size_t size) {
    bool delta = frame_.hasDeltaRows && !bits_;
    runs_.clear();
    deltas_.clear();
    row_.assign((size + 3) / 4 * 4, bits_ ? 0 : 0xFF);  // run-length rows are padded to 32 bits
    seed_.assign(row_.size(), 0);
    for (std::size_t index = 0; index < band_.inkedHeight(); ++index) {
      const Bytes source = band_.row(0, index).subspan(first, size);
      if (bits_) {
        std::copy(source.begin(), source.end(), row_.begin());
      } else {
        invert(source, row_.data());
      }
      runs_.addPackBits(row_);
      if (!delta) continue;
      oneRow_.clear();
      oneRow_.addDeltaRow({row_.data(), size}, seed_);
      const Bytes changes = oneRow_.bytes();
      delta = changes.size() <= 0xFFFF;
      deltas_.push_back(static_cast<std::uint8_t>(changes.size()));
      deltas_.push_back(static_cast<std::uint8_t>(changes.size() >> 8));
      deltas_.insert(deltas_.end(), changes.begin(), changes.end());
      seed_ = row_;
    }
    return delta && deltas_.size() < runs_.bytes().size();
  }

  const xl::Frame& frame_;
  const Canvas& canvas_;
  Output& output_;
  xl::Writer out_;
  Band band_;
  bool bits_;
  double originY_;
  Compressor runs_;
  Compressor oneRow_;
  Buffer deltas_;
  Buffer row_;
  Buffer seed_;
};

/// PCL XL measures from the sheet's corner, whatever *CursorOrigin says.
class XlBackend : public Backend {
 public:
  explicit XlBackend(const Setup& setup)
      : canvas_(setup, {0, 0}, xlColorFormat(setup)), frame_(setup) {
    const double widest = static_cast<double>(canvas_.x.end) / setup.dpi.x * frame_.unitsAcross;
    if (canvas_.width() > UINT16_MAX || widest - frame_.originX > INT16_MAX) {
      throw setup.obstacle("the page is too wide for PCL XL at this resolution",
                           {model::Role::PaperSize, model::Role::Resolution});
    }
  }

  const Canvas& canvas() const override { return canvas_; }

  std::string startJob() const override { return frame_.startJob(); }
  std::string continueJob(const Setup& before, bool) const override {
    const xl::Frame old(before);
    return old.startJob() == startJob() ? "" : old.endJob() + startJob();
  }
  std::string startPage() const override { return frame_.startPage(); }
  void drawPage(PageImage& image, Output& output, Feed&) const override {
    XlPage(frame_, canvas_, output).draw(image);
  }
  std::string endPage(Feed&) const override { return frame_.endPage(); }
  std::string endJob() const override { return frame_.endJob(); }

 private:
  Canvas canvas_;
  xl::Frame frame_;
};

}  // namespace

std::unique_ptr<Backend> makeXlBackend(const Setup& setup) {
  return std::make_unique<XlBackend>(setup);
}

}  // namespace gpdconv::print
