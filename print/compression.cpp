#include "print/compression.hpp"

#include <algorithm>
#include <bit>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace gpdconv::print {
namespace {

using BitMask = std::vector<std::uint64_t>;

constexpr std::size_t kLongestPacket = 128;

/// A bit for each of 16 bytes, set where `a` and `b` agree.
std::uint64_t equalBits(const std::uint8_t* a, const std::uint8_t* b) {
#ifdef __SSE2__
  const __m128i same = _mm_cmpeq_epi8(_mm_loadu_si128(reinterpret_cast<const __m128i*>(a)),
                                      _mm_loadu_si128(reinterpret_cast<const __m128i*>(b)));
  return static_cast<std::uint64_t>(_mm_movemask_epi8(same));
#else
  constexpr std::uint64_t kLow = 0x7F7F7F7F7F7F7F7F;
  constexpr std::uint64_t kGather =
      std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
  const auto eight = [](std::uint64_t difference) {
    return (~(((difference & kLow) + kLow) | difference | kLow) >> 7) * kGather >> 56;
  };
  return eight(wordAt(a) ^ wordAt(b)) | eight(wordAt(a + 8) ^ wordAt(b + 8)) << 8;
#endif
}

/// Bits from `size` on are clear, and there is at least one whole word of them.
void markEqual(const std::uint8_t* a, const std::uint8_t* b, std::size_t size, BitMask& mask) {
  mask.resize(size / 64 + 2);
  std::size_t at = 0;
  for (; at + 64 <= size; at += 64) {
    mask[at / 64] = equalBits(a + at, b + at) | equalBits(a + at + 16, b + at + 16) << 16 |
                    equalBits(a + at + 32, b + at + 32) << 32 |
                    equalBits(a + at + 48, b + at + 48) << 48;
  }
  std::uint64_t last = 0;
  for (; at + 16 <= size; at += 16) last |= equalBits(a + at, b + at) << at % 64;
  for (; at < size; ++at) last |= std::uint64_t{a[at] == b[at]} << at % 64;
  mask[size / 64] = last;
  mask.back() = 0;
}

/// The first bit from `at` on that is `kValue`, or `size`.
template <bool kValue>
inline std::size_t nextBit(const std::uint64_t* mask, std::size_t at, std::size_t size) {
  for (; at < size; at = (at | 63) + 1) {
    const std::uint64_t word = (kValue ? mask[at / 64] : ~mask[at / 64]) >> at % 64;
    if (word != 0) return std::min(size, at + static_cast<std::size_t>(std::countr_zero(word)));
  }
  return size;
}

/// Most copies are short, and one of a fixed size is a single instruction. `to` has room for it.
inline std::uint8_t* copyShort(std::uint8_t* to, Bytes row, std::size_t at, std::size_t count) {
  if (count <= 16 && at + 16 <= row.size()) {
    std::memcpy(to, row.data() + at, 16);
  } else {
    std::memcpy(to, row.data() + at, count);
  }
  return to + count;
}

inline std::uint8_t* deltaCommand(std::uint8_t* out, std::size_t offset, std::size_t count) {
  *out++ = static_cast<std::uint8_t>((count - 1) << 5 | std::min<std::size_t>(offset, 31));
  for (; offset >= 31 + 255; offset -= 255) *out++ = 255;
  *out = static_cast<std::uint8_t>(offset - 31);
  return out + (offset >= 31 ? 1 : 0);
}

/// std::popcount is a call into the runtime where the instruction can't be counted on.
constexpr int countOnes(std::uint64_t bits) {
  bits -= bits >> 1 & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
  return static_cast<int>(((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

}  // namespace

std::uint8_t* Compressor::room(std::size_t rowSize) {
  const std::size_t needed = size_ + 2 * rowSize + 32;
  if (buffer_.size() < needed) buffer_.resize(needed);
  return buffer_.data() + size_;
}

void Compressor::addPlain(Bytes row) { close(std::copy(row.begin(), row.end(), room(row.size()))); }

void Compressor::addRunLength(Bytes row) {
  if (row.empty()) return;
  std::uint8_t* out = room(row.size());
  markEqual(row.data(), row.data() + 1, row.size() - 1, equal_);
  for (std::size_t at = 0; at < row.size();) {
    const std::size_t last = nextBit<false>(equal_.data(), at, std::min(row.size() - 1, at + 255));
    *out++ = static_cast<std::uint8_t>(last - at);
    *out++ = row[at];
    at = last + 1;
  }
  close(out);
}

void Compressor::markRuns(Bytes row) {
  markEqual(row.data(), row.data() + 1, row.size() - 1, equal_);
  triples_.resize(equal_.size());
  for (std::size_t i = 0; i + 1 < equal_.size(); ++i) {
    triples_[i] = equal_[i] & (equal_[i] >> 1 | equal_[i + 1] << 63);
  }
}

std::size_t Compressor::leastPackBits(Bytes row) {
  if (row.empty()) return 0;
  markRuns(row);
  // A run of n bytes has n - 2 triples and takes two bytes. One that follows literal bytes has cost
  // them a header.
  std::size_t size = row.size();
  std::uint64_t before = ~std::uint64_t{0};
  for (std::size_t i = 0; i + 1 < triples_.size(); ++i) {
    const std::uint64_t triples = triples_[i];
    const auto earlier = [&](int by) { return triples << by | before >> (64 - by); };
    size += static_cast<std::size_t>(countOnes(triples & ~(earlier(1) | earlier(3))));
    size -= static_cast<std::size_t>(countOnes(triples));
    before = triples;
  }
  return size;
}

void Compressor::addPackBits(Bytes row) {
  if (row.empty()) return;
  const std::size_t size = row.size();
  std::uint8_t* out = room(size);
  markRuns(row);
  const std::uint64_t* equal = equal_.data();
  const std::uint64_t* triples = triples_.data();
  for (std::size_t at = 0; at < size;) {
    const std::size_t run = nextBit<true>(triples, at, size);
    while (at < run) {
      const std::size_t count = std::min(run - at, kLongestPacket);
      *out = static_cast<std::uint8_t>(count - 1);
      out = copyShort(out + 1, row, at, count);
      at += count;
    }
    if (run == size) break;
    const std::size_t end = nextBit<false>(equal, run, size) + 1;
    while (end - at >= 2) {
      const std::size_t count = std::min(end - at, kLongestPacket);
      *out++ = static_cast<std::uint8_t>(257 - count);
      *out++ = row[at];
      at += count;
    }
  }
  close(out);
}

void Compressor::addDeltaRow(Bytes row, Bytes seed) {
  const std::size_t size = row.size();
  std::uint8_t* out = room(size);
  markEqual(row.data(), seed.data(), size, equal_);
  equal_[size / 64] |= ~std::uint64_t{0} << size % 64;
  std::size_t done = 0;
  // Text makes many short changes, so this loop has few branches that depend on them. A change that
  // spans two words of the mask is sent as two.
  for (std::size_t base = 0; base < size; base += 64) {
    const std::uint64_t changed = ~equal_[base / 64];
    std::uint64_t firsts = changed & ~(changed << 1);
    for (std::uint64_t lasts = changed & ~(changed >> 1); lasts != 0; lasts &= lasts - 1) {
      std::size_t at = base + static_cast<std::size_t>(std::countr_zero(firsts));
      const std::size_t end = base + static_cast<std::size_t>(std::countr_zero(lasts)) + 1;
      firsts &= firsts - 1;
      do {
        const std::size_t count = std::min<std::size_t>(end - at, 8);
        out = copyShort(deltaCommand(out, at - done, count), row, at, count);
        done = at += count;
      } while (at < end);
    }
  }
  close(out);
}

}  // namespace gpdconv::print
