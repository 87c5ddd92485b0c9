#pragma once

#include <cups/raster.h>

#include "print/bytes.hpp"

namespace gpdconv::print {

/// A page turned clockwise, for paper that the printer feeds sideways. Each new row is a column of
/// the upright page, so that page is kept whole in memory.
class QuarterTurn {
 public:
  explicit QuarterTurn(const cups_page_header2_t& upright);

  /// The turned page's.
  const cups_page_header2_t& header() const { return turned_; }

  /// The upright page's next rows. All must be added before `row` is called.
  void add(Bytes rows) { pixels_.insert(pixels_.end(), rows.begin(), rows.end()); }

  void turnUpsideDown() { upsideDown_ = true; }
  Bytes row(std::uint32_t index);

 private:
  void copyColumn(std::size_t band, std::size_t column);

  cups_page_header2_t upright_;
  cups_page_header2_t turned_;
  std::size_t bits_;   ///< of a pixel in one band
  std::size_t bands_;  ///< a row has one for each colour, unless its pixels are chunky
  bool upsideDown_ = false;
  Buffer pixels_;
  Buffer row_;
};

}  // namespace gpdconv::print
