// After Epson's ESC/POS Command Reference, in standard mode.
#include <optional>

#include "tests/print/decoders/stream.hpp"

namespace gpdconv::test {
namespace {

class EscposPrinter {
 public:
  EscposPrinter(std::string_view bytes, Point pitch, Point motion)
      : in_(bytes), pitch_(pitch), usualMotion_(motion), motion_(motion) {}

  Printout run() {
    while (!in_.atEnd()) {
      const unsigned code = in_.byte();
      if (code == 0x1B) {
        escape(in_.byte());
      } else if (code == 0x1D) {
        groupSeparator(in_.byte());
      } else if (code == '\n') {
        printAndFeed(1.0 / 6);
      } else {
        in_.demand(code == 0 || code == '\r', "text would be printed");
      }
    }
    in_.demand(!buffered_, "a line is left in the buffer");
    if (!side_.dots.empty()) printout_.sides.push_back(side_);
    return printout_;
  }

 private:
  void printAndFeed(double inches) {
    buffered_ = false;
    head_ = {leftMargin_, head_.y + inches};
    printout_.fed += inches;
  }

  void escape(unsigned letter) {
    if (letter == '@') {
      in_.demand(!buffered_, "a reset clears a line from the buffer");
      motion_ = usualMotion_;
      head_.x = leftMargin_ = 0;
      printWidth_.reset();
    } else if (letter == '$') {
      head_.x = leftMargin_ + in_.word() * motion_.x;
    } else if (letter == 'J' || letter == 'd') {
      printAndFeed(in_.byte() * (letter == 'J' ? motion_.y : 1.0 / 6));
    } else if (letter == '*') {
      const unsigned mode = in_.byte();
      in_.demand(mode <= 1, "the bit-image mode is not known");
      const Point pitch{pitch_.x * (mode == 0 ? 2 : 1), pitch_.y};
      const unsigned columns = in_.word();
      drawColumns(side_, in_.take(columns), 1, head_, pitch, kBlack);
      head_.x += columns * pitch.x;
      buffered_ = true;
    } else {
      in_.demand(letter == 'U' || letter == 'p', "an ESC command is not known");
      in_.take(letter == 'U' ? 1 : 3);
    }
  }

  void groupSeparator(unsigned letter) {
    if (letter == 'P') {
      const auto unit = [&](double usual) {
        const unsigned parts = in_.byte();
        return parts == 0 ? usual : 1.0 / parts;
      };
      motion_ = {unit(usualMotion_.x), unit(usualMotion_.y)};
    } else if (letter == 'L') {
      head_.x = leftMargin_ = in_.word() * motion_.x;
    } else if (letter == 'W') {
      printWidth_ = in_.word() * motion_.x;
    } else if (letter == 'V') {
      if (in_.byte() >= 'A') printAndFeed(in_.byte() * motion_.y);
      printout_.sides.push_back(std::move(side_));
      side_ = {};
      head_ = {leftMargin_, 0};
    } else {
      in_.demand(letter == 'v' && in_.byte() == '0' && in_.byte() == 0,
                 "a GS command is not known");
      const std::size_t rowBytes = in_.word();
      const unsigned rows = in_.word();
      in_.demand(rowBytes > 0 && rows > 0 && !buffered_, "a raster image is out of range");
      const std::size_t before = side_.dots.size();
      drawRows(side_, in_.take(rows * rowBytes), rowBytes, head_, pitch_, kBlack);
      for (std::size_t i = before; printWidth_ && i < side_.dots.size(); ++i) {
        in_.demand(side_.dots[i].at.x - leftMargin_ < *printWidth_ - pitch_.x / 2,
                   "ink lies beyond the print area");
      }
      printAndFeed(rows * pitch_.y);
    }
  }

  ByteStream in_;
  Point pitch_;
  Point usualMotion_;
  Point motion_;
  Point head_;
  double leftMargin_ = 0;
  std::optional<double> printWidth_;
  bool buffered_ = false;
  Side side_;
  Printout printout_;
};

}  // namespace

Printout decodeEscposThermal(std::string_view bytes) {
  constexpr Point kDot{1.0 / 203, 1.0 / 203};
  return EscposPrinter(bytes, kDot, kDot).run();
}

Printout decodeEscposImpact(std::string_view bytes) {
  return EscposPrinter(bytes, {1.0 / 160, 1.0 / 72}, {1.0 / 160, 1.0 / 144}).run();
}

}  // namespace gpdconv::test
