#pragma once

#include "print/input/canvas.hpp"
#include "print/input/halftone.hpp"
#include "print/input/pixels.hpp"
#include "print/input/raster_reader.hpp"

namespace gpdconv::print {

/// How a raster is laid on the paper. By default it keeps its place, measured from the top left.
struct Layout {
  bool mirrored = false;
  bool upsideDown = false;
  model::Length shift;     ///< to the right
  bool trimsTop = false;   ///< the ink moves up to the top of the printable area
  bool threshold = false;  ///< each pixel is inked or not by its own shade, without a halftone
};

/// The reader's current page as the printer's pixels: placed, cropped, resampled and halftoned.
class PageImage {
 public:
  PageImage(RasterReader& reader, const Canvas& canvas, const Screen& screen, const Layout& layout);

  /// A row of each plane, or nothing for a blank row. Rows are asked for in order.
  Bytes row(std::int64_t y);

  /// The first row from `y` on that has ink, or the canvas's end.
  std::int64_t nextInked(std::int64_t y);

  bool stopped() const { return reader_.stopped(); }

 private:
  /// Maps the printer's pixels to the raster's, along one axis.
  struct Scale {
    std::int64_t start = 0;  ///< the printer's pixel at the raster's first
    std::int64_t from = 1;   ///< the two resolutions
    std::int64_t to = 1;
    std::int64_t size = 0;  ///< of the raster

    std::int64_t end() const { return start + (2 * size * to + from - 1) / (2 * from); }
    std::pair<std::size_t, std::size_t> sources(std::int64_t pixel) const;
  };

  void trimTop();
  bool draw(std::int64_t y);
  bool copyBits(Bytes source);
  Bytes averagedRows(std::size_t first, std::size_t end);
  void scaleAcross(Bytes source);

  RasterReader& reader_;
  const Canvas& canvas_;
  bool mirrored_;
  bool threshold_;
  std::size_t channels_;
  Scale across_;
  Scale down_;
  std::size_t firstRow_ = 0;      ///< of the raster; those before it were read, and are blank
  std::int64_t firstColumn_ = 0;  ///< the pixels that both the raster and the canvas have
  std::int64_t endColumn_ = 0;
  std::vector<std::pair<std::size_t, std::size_t>> columnSources_;
  PixelUnpacker unpacker_;
  std::optional<Separator> separator_;  ///< none where the raster's bits are the printer's

  std::vector<std::uint32_t> sums_;
  Buffer source_;
  Buffer inks_;
  Buffer row_;
  std::int64_t drawn_ = -1;  ///< the row in `row_`; the reader can't go back before it
  bool inked_ = false;
};

/// Consecutive rows of a page, which start out blank.
class Band {
 public:
  Band(const Canvas& canvas, std::size_t height);

  /// Takes the rows from `top` on. Those before `firstNew` were sent already, or are blank.
  void load(PageImage& image, std::int64_t top, std::int64_t firstNew);

  std::size_t height() const { return height_; }
  /// The rows down to the last with ink.
  std::size_t inkedHeight() const { return inkedHeight_; }
  Bytes row(std::size_t plane, std::size_t index) const {
    return {bytes_.data() + index * stride() + plane * rowBytes_, rowBytes_};
  }
  std::size_t stride() const { return planes_ * rowBytes_; }

  /// The plane's rows laid over each other.
  Bytes shadow(std::size_t plane);

 private:
  std::size_t rowBytes_;
  std::size_t planes_;
  std::size_t height_;
  std::size_t inkedHeight_ = 0;
  Buffer bytes_;
  Buffer shadow_;
};

}  // namespace gpdconv::print
