// After Epson's ESC/P Reference Manual, for continuous paper.
#include <cmath>

#include "tests/print/decoders/stream.hpp"

namespace gpdconv::test {
namespace {

class EscpPrinter {
 public:
  EscpPrinter(std::string_view bytes, bool ninePins) : in_(bytes), ninePins_(ninePins) {}

  Printout run() {
    while (!in_.atEnd()) {
      const unsigned code = in_.byte();
      if (code == 0x1B) {
        escape(static_cast<char>(in_.byte()));
      } else if (code == 0x1C) {  // Chinese models turn their two-byte characters off
        in_.demand(in_.byte() == '.', "an FS command is not known");
      } else if (code != 0) {
        in_.demand(code == '\r' || code == '\n' || code == '\f', "text would be printed");
        head_.x = 0;
        if (code == '\n') head_.y += line_;
        if (code == '\f') formFeed();
      }
    }
    printout_.fed += head_.y;
    side_.origin.y = topMargin_;
    if (!side_.dots.empty()) printout_.sides.push_back(side_);
    return printout_;
  }

 private:
  void formFeed() {
    printout_.fed += (std::floor(head_.y / form_ + 1e-9) + 1) * form_;
    side_.origin.y = topMargin_;
    printout_.sides.push_back(std::move(side_));
    side_ = {};
    head_.y = 0;
  }

  void escape(char letter) {
    const double fine = ninePins_ ? 216 : 180;
    switch (letter) {
      case '@':
        line_ = 1.0 / 6;
        unit_ = 0;
        topMargin_ = 0;
        color_ = kBlack;
        return;
      case '$':
        head_.x = in_.word() * (unit_ > 0 ? unit_ : 1.0 / 60);
        return;
      case '\\':
        head_.x += std::int16_t(in_.word()) * (unit_ > 0   ? unit_
                                               : ninePins_ ? 1.0 / 120
                                                           : 1.0 / 180);
        return;
      case 'J':
        head_.y += in_.byte() / fine;
        return;
      case '2':
        line_ = 1.0 / 6;
        return;
      case '3':
      case '+':
        line_ = in_.byte() / (letter == '3' ? fine : 360);
        return;
      case 'C':
        form_ = in_.byte() * line_;
        if (form_ == 0) form_ = in_.byte();
        return;
      case 'r':
        color_ = std::map<unsigned, Color>{{0, kBlack}, {1, kMagenta}, {2, kCyan}, {4, kYellow}}.at(
            in_.byte());
        return;
      case '(':
        return extended();
      case '*':
        return bitImage(in_.byte());
      case '.':
        return rasterGraphics();
      default:
        return other(letter);
    }
  }

  void other(char letter) {
    const std::size_t mode = std::string_view("KLYZ").find(letter);
    if (mode != std::string_view::npos) return bitImage(static_cast<unsigned>(mode));
    // Direction, quality, character tables and sets, pitch and the sheet feeder draw nothing.
    if (std::string_view("UxtRIpk\x19").find(letter) != std::string_view::npos) {
      in_.byte();
    } else if (std::string_view("67PMO").find(letter) == std::string_view::npos) {
      in_.fail(std::string("ESC ") + letter + " is not known");
    }
  }

  void extended() {
    const unsigned letter = in_.byte();
    ByteStream parameters(in_.take(in_.word()));
    const double unit = unit_ > 0 ? unit_ : 1.0 / 360;
    if (letter == 'U') unit_ = parameters.byte() / 3600.0;
    if (letter == 'C') form_ = parameters.word() * unit;
    if (letter == 'c') head_.y = topMargin_ = parameters.word() * unit;
    if (letter == 'v') head_.y += std::int16_t(parameters.word()) * unit;
    if (letter == 'V') {
      const double target = topMargin_ + parameters.word() * unit;
      in_.demand(target > head_.y - 179.5 / 360, "the paper can't move back so far");
      head_.y = target;
    }
  }

  void bitImage(unsigned mode) {
    const std::map<unsigned, double> densities = {
        {0, 60},   {1, 120}, {2, 120},  {3, 240},  {4, 80},   {6, 90},   {32, 60},
        {33, 120}, {38, 90}, {39, 180}, {40, 360}, {71, 180}, {72, 360}, {73, 360}};
    in_.demand(densities.contains(mode) && !(ninePins_ && mode >= 32), "the mode is not known");
    const std::size_t columnBytes = mode >= 71 ? 6 : mode >= 32 ? 3 : 1;
    const Point pitch{1 / densities.at(mode), 1.0 / (ninePins_ ? 72 : 60 * double(columnBytes))};
    const unsigned columns = in_.word();
    drawColumns(side_, in_.take(columns * columnBytes), columnBytes, head_, pitch, color_);
    head_.x += columns * pitch.x;
  }

  void rasterGraphics() {
    const unsigned method = in_.byte();
    const double down = in_.byte() / 3600.0;
    const Point pitch{in_.byte() / 3600.0, down};
    const unsigned rows = in_.byte();
    const unsigned dots = in_.word();
    in_.demand(method <= 1 && (rows == 1 || rows == 8 || rows == 24), "ESC . is out of range");
    const std::size_t rowBytes = (dots + 7) / 8;
    const std::string bits =
        method == 1 ? unpackBits(in_, rows * rowBytes) : std::string(in_.take(rows * rowBytes));
    drawRows(side_, bits, rowBytes, head_, pitch, color_);
    head_.x += dots * pitch.x;
  }

  ByteStream in_;
  bool ninePins_;
  Point head_;
  double line_ = 1.0 / 6;
  double form_ = 11;
  double unit_ = 0;  ///< of ESC ( U
  double topMargin_ = 0;
  Color color_ = kBlack;
  Side side_;
  Printout printout_;
};

}  // namespace

Printout decodeEscp9(std::string_view bytes) { return EscpPrinter(bytes, true).run(); }
Printout decodeEscp24(std::string_view bytes) { return EscpPrinter(bytes, false).run(); }

}  // namespace gpdconv::test
