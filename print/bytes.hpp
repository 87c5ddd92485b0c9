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
  for (const std::uint8_t byte : from) *to++ = static_cast<std::uint8_t>(~byte);
}

inline void appendBytes(std::string& out, Bytes bytes) {
  out.append(reinterpret_cast<const char*>(bytes.data()), bytes.size());
}

}  // namespace gpdconv::print
