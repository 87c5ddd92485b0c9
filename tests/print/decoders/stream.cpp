#include "tests/print/decoders/stream.hpp"

#include <stdexcept>

namespace gpdconv::test {

bool ByteStream::skip(std::string_view text) {
  if (!startsWith(text)) return false;
  at_ += text.size();
  return true;
}

std::string_view ByteStream::take(std::size_t count) {
  demand(count <= bytes_.size() - at_, "the stream ends inside a command");
  at_ += count;
  return bytes_.substr(at_ - count, count);
}

std::string_view ByteStream::line() {
  const std::size_t end = bytes_.find('\n', at_);
  demand(end != std::string_view::npos, "a line has no end");
  return take(end + 1 - at_);
}

unsigned ByteStream::word() {
  const unsigned low = byte();
  return low + 256 * byte();
}

void ByteStream::fail(const std::string& fault) const {
  throw std::runtime_error(fault + ", before byte " + std::to_string(at_));
}

std::string readPjl(ByteStream& in) {
  constexpr std::string_view kEnter = "@PJLENTERLANGUAGE=";
  while (in.startsWith("@PJL")) {
    std::string line(in.line());
    in.demand(line.find('\x1B') == std::string::npos, "a PJL line holds an escape");
    std::erase_if(line, [](char c) { return c == ' ' || c == '\r' || c == '\n'; });
    if (line.starts_with(kEnter)) return line.substr(kEnter.size());
  }
  return "";
}

std::string unpackBits(ByteStream& in, std::size_t size) {
  std::string out;
  while (size == SIZE_MAX ? !in.atEnd() : out.size() < size) {
    const unsigned count = in.byte();
    // TIFF skips this counter and ESC/P2 repeats by it, so no stream may have it.
    in.demand(count != 128, "a PackBits counter is 128");
    if (count < 128) {
      out += in.take(count + 1);
    } else {
      out.append(257 - count, in.take(1)[0]);
    }
  }
  in.demand(out.size() <= size, "PackBits data runs over");
  return out;
}

std::string unpackPairs(std::string_view data) {
  std::string out;
  for (ByteStream in(data); !in.atEnd();) {
    const unsigned count = in.byte();
    out.append(count + 1, in.take(1)[0]);
  }
  return out;
}

void applyDeltaRow(std::string_view data, std::string& row) {
  std::size_t at = 0;
  for (ByteStream in(data); !in.atEnd();) {
    const unsigned command = in.byte();
    at += command & 31;
    for (unsigned more = (command & 31) == 31 ? 255 : 0; more == 255; at += more) more = in.byte();
    const std::string_view bytes = in.take((command >> 5) + 1);
    if (row.size() < at + bytes.size()) row.resize(at + bytes.size());
    row.replace(at, bytes.size(), bytes);
    at += bytes.size();
  }
}

namespace {

template <typename Visit>
void forEachSetBit(std::string_view bits, std::size_t lineBytes, Visit visit) {
  for (std::size_t at = 0; (at = bits.find_first_not_of('\0', at)) != bits.npos; ++at) {
    const std::size_t line = at / lineBytes;
    for (std::size_t bit = 8 * at; bit < 8 * at + 8; ++bit) {
      if (bitAt(bits, bit)) visit(double(line), double(bit % (8 * lineBytes)));
    }
  }
}

}  // namespace

void drawRows(Side& side, std::string_view bits, std::size_t rowBytes, Point at, Point pitch,
              Color color) {
  forEachSetBit(bits, rowBytes, [&](double row, double column) {
    side.dots.push_back({{at.x + column * pitch.x, at.y + row * pitch.y}, color});
  });
}

void drawColumns(Side& side, std::string_view bits, std::size_t columnBytes, Point at, Point pitch,
                 Color color) {
  forEachSetBit(bits, columnBytes, [&](double column, double row) {
    side.dots.push_back({{at.x + column * pitch.x, at.y + row * pitch.y}, color});
  });
}

}  // namespace gpdconv::test
