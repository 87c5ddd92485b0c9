#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <vector>

/// Scanning rows of pixels a word at a time. Throughout print/, a zero byte is blank paper.
namespace gpdconv::print {

using Bytes = std::span<const std::uint8_t>;
using Buffer = std::vector<std::uint8_t>;

inline std::uint64_t wordAt(const std::uint8_t* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

inline void setWordAt(std::uint8_t* bytes, std::uint64_t word) {
  std::memcpy(bytes, &word, sizeof word);
}

inline bool isFilledWith(Bytes bytes, std::uint8_t value) {
  return bytes.empty() ||
         (bytes[0] == value && std::memcmp(bytes.data(), bytes.data() + 1, bytes.size() - 1) == 0);
}

/// The index of the first byte with ink from `at` on, or the size.
inline std::size_t inkStart(Bytes bytes, std::size_t at = 0) {
  while (at + 8 <= bytes.size() && wordAt(&bytes[at]) == 0) at += 8;
  while (at < bytes.size() && bytes[at] == 0) ++at;
  return at;
}

/// The size without the blank bytes at the end.
inline std::size_t inkEnd(Bytes bytes) {
  std::size_t end = bytes.size();
  while (end >= 8 && wordAt(&bytes[end - 8]) == 0) end -= 8;
  while (end > 0 && bytes[end - 1] == 0) --end;
  return end;
}

inline void invert(Bytes from, std::uint8_t* to) {
  std::size_t at = 0;
  for (; at + 8 <= from.size(); at += 8) setWordAt(to + at, ~wordAt(&from[at]));
  for (; at < from.size(); ++at) to[at] = static_cast<std::uint8_t>(~from[at]);
}

/// Fills `to` with the bits of `from`, less its first 1 to 7. `from` is a byte longer.
inline void shiftLeft(const std::uint8_t* from, unsigned bits, std::span<std::uint8_t> to) {
  const std::uint64_t own = 0x0101010101010101U * (0xFFU << bits & 0xFF);
  std::size_t at = 0;
  for (; at + 8 <= to.size(); at += 8) {
    setWordAt(&to[at],
              (wordAt(from + at) << bits & own) | (wordAt(from + at + 1) >> (8 - bits) & ~own));
  }
  for (; at < to.size(); ++at) {
    to[at] = static_cast<std::uint8_t>(from[at] << bits | from[at + 1] >> (8 - bits));
  }
}

inline void appendBytes(std::string& out, Bytes bytes) {
  out.append(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

}  // namespace gpdconv::print
