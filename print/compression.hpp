#pragma once

#include "print/bytes.hpp"

namespace gpdconv::print {

/// Collects rows in one of the three encodings of the PCL 5 Technical Reference.
class Compressor {
 public:
  void clear() { size_ = 0; }
  Bytes bytes() const { return {buffer_.data(), size_}; }

  void addPlain(Bytes row);
  /// Method 1: pairs of a repeat count and a byte.
  void addRunLength(Bytes row);
  /// Method 2: TIFF's PackBits, which is also the run-length code of ESC/P2 and PCL XL.
  void addPackBits(Bytes row);
  /// No more than addPackBits would add, and far quicker to learn.
  std::size_t leastPackBits(Bytes row);
  /// Method 3: the bytes that differ from `seed`, which is at least as long as the row.
  void addDeltaRow(Bytes row, Bytes seed);

 private:
  void markRuns(Bytes row);
  std::uint8_t* room(std::size_t rowSize);
  void close(const std::uint8_t* end) { size_ = static_cast<std::size_t>(end - buffer_.data()); }

  Buffer buffer_;
  std::size_t size_ = 0;
  std::vector<std::uint64_t> equal_;  ///< a bit for each byte of the row in hand
  std::vector<std::uint64_t> triples_;
};

}  // namespace gpdconv::print
