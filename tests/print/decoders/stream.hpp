#pragma once

#include "tests/print/decoders/decoders.hpp"

/// What the decoders share.
namespace gpdconv::test {

class ByteStream {
 public:
  explicit ByteStream(std::string_view bytes) : bytes_(bytes) {}

  bool atEnd() const { return at_ == bytes_.size(); }
  bool startsWith(std::string_view text) const { return bytes_.substr(at_).starts_with(text); }
  /// Takes the text if it is next.
  bool skip(std::string_view text);
  std::string_view take(std::size_t count);
  std::string_view line();
  unsigned byte() { return static_cast<std::uint8_t>(take(1)[0]); }
  /// Low byte first.
  unsigned word();

  [[noreturn]] void fail(const std::string& fault) const;
  void demand(bool condition, const char* fault) const {
    if (!condition) fail(fault);
  }

 private:
  std::string_view bytes_;
  std::size_t at_ = 0;
};

inline constexpr std::string_view kUniversalExit = "\x1B%-12345X";

/// Reads PJL lines up to the first that is not one. Returns the language entered, if any.
std::string readPjl(ByteStream& in);

/// Reads PackBits until it has `size` bytes, or to the end.
std::string unpackBits(ByteStream& in, std::size_t size = SIZE_MAX);
std::string unpackPairs(std::string_view data);
void applyDeltaRow(std::string_view data, std::string& row);

inline bool bitAt(std::string_view bytes, std::size_t index) {
  return index / 8 < bytes.size() && (bytes[index / 8] & 0x80 >> index % 8) != 0;
}

/// A dot for each set bit: rows of `rowBytes`, from the top left, `pitch` apart.
void drawRows(Side& side, std::string_view bits, std::size_t rowBytes, Point at, Point pitch,
              Color color);
/// The same for columns of `columnBytes`, whose first bit is the top pin.
void drawColumns(Side& side, std::string_view bits, std::size_t columnBytes, Point at, Point pitch,
                 Color color);

}  // namespace gpdconv::test
