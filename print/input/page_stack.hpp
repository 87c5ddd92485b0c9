#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "print/input/raster_reader.hpp"

namespace gpdconv::print {

/// A whole job as compressed raster in a temporary file, so that its pages can be read again in
/// another order.
class PageStack {
 public:
  /// Takes the reader's pages from its current one on. A page that breaks off is filled with white.
  explicit PageStack(RasterReader& reader);

  std::size_t size() const { return pages_.size(); }
  const RasterHeader& header(std::size_t page) const { return headers_.at(page); }
  /// Adds a white page like this one, and returns its number.
  std::size_t addBlank(std::size_t like);
  /// The raster stream of these pages, counted from 0. The stack must outlive it.
  RasterReader::Source inOrder(const std::vector<std::size_t>& order) const;

 private:
  struct Range {
    std::uint64_t start = 0;
    std::uint64_t end = 0;
  };

  static ssize_t collect(void* self, unsigned char* bytes, std::size_t count);
  /// Without a reader, the page is white.
  void add(RasterHeader header, RasterReader* reader);
  Range flushFrom(std::uint64_t start);

  Spool spool_;
  std::string pending_;
  std::unique_ptr<cups_raster_t, decltype(&cupsRasterClose)> writer_;
  std::vector<RasterHeader> headers_;
  Range opening_;
  std::vector<Range> pages_;
};

}  // namespace gpdconv::print
