// After DYMO's technical reference for the LabelWriter 450 series.
#include "tests/print/decoders/labelwriter.hpp"

#include "tests/print/decoders/stream.hpp"

namespace gpdconv::test {
namespace {

class LabelWriter {
 public:
  explicit LabelWriter(std::string_view bytes) : in_(bytes) {}

  Printout run() {
    constexpr unsigned kSyn = 0x16;
    constexpr unsigned kEtb = 0x17;
    while (!in_.atEnd()) {
      const unsigned code = in_.byte();
      if (code == kSyn) {
        printLine(in_.take(lineBytes_));
      } else if (code == kEtb) {
        printLine(expandedLine());
      } else {
        in_.demand(code == 0x1B, "a byte belongs to no command");
        if (!in_.startsWith("\x1B")) escape(in_.byte());
      }
    }
    in_.demand(label_.dots.empty(), "the last label is left in the printer");
    in_.demand(atTearBar_, "the last label doesn't reach the tear bar");
    return printout_;
  }

 private:
  static constexpr std::size_t kWidestHead = 156;

  /// Each byte is a run: its top bit is the colour, and the others are its length less one.
  std::string expandedLine() {
    std::string line(lineBytes_, '\0');
    for (std::size_t x = 0; x < 8 * lineBytes_;) {
      const unsigned run = in_.byte();
      for (const std::size_t end = x + (run & 0x7F) + 1; x < end; ++x) {
        in_.demand(x < 8 * lineBytes_, "a run is longer than its line");
        if ((run & 0x80) != 0) line[x / 8] = static_cast<char>(line[x / 8] | 0x80 >> x % 8);
      }
    }
    return line;
  }

  void printLine(std::string_view bits) {
    in_.demand(lineBytes_ > 0 && tab_ + lineBytes_ <= kWidestHead, "a line doesn't fit the head");
    const Point pitch{1.0 / 300, 1 / settings_["lines"]};
    drawRows(label_, bits, bits.size(), {8 * tab_ * pitch.x, line_ * pitch.y}, pitch, kBlack);
    label_.settings = settings_;
    ++line_;
    atTearBar_ = false;
  }

  /// A form feed straight after another only moves the same label on to the tear bar.
  void formFeed(bool toTearBar) {
    if (line_ > 0) printout_.sides.push_back(std::move(label_));
    in_.demand(line_ > 0 || printout_.sides.empty() || !atTearBar_, "a label is wasted");
    label_ = {};
    line_ = 0;
    atTearBar_ = toTearBar;
  }

  void escape(unsigned letter) {
    const auto among = [&](std::string_view letters) {
      return letters.find(static_cast<char>(letter)) != std::string_view::npos;
    };
    if (letter == 'B') {
      tab_ = in_.byte();
    } else if (letter == 'D') {
      lineBytes_ = in_.byte();
    } else if (among("EG")) {
      formFeed(letter == 'E');
    } else if (letter == 'L') {
      const unsigned high = in_.byte();
      settings_["length"] = high << 8 | in_.byte();
    } else if (letter == 'Q') {
      in_.demand(in_.word() == 0, "the line tab is not 0");
    } else if (letter == 'f') {
      in_.demand(in_.byte() == 1, "a skip is malformed");
      line_ += in_.byte();
    } else if (letter == 'q') {
      settings_["roll"] = in_.byte() - '0';
    } else if (among("cdeg")) {
      settings_["density"] = letter;
    } else if (among("hi")) {
      settings_["lines"] = letter == 'i' ? 600 : 300;
    } else {
      // A request for the status, and the 300 series' choice of 300 dpi.
      in_.demand(among("Ay"), "an ESC command is not known");
    }
  }

  ByteStream in_;
  Printout printout_;
  Side label_;
  std::map<std::string, double> settings_{{"lines", 300}};
  unsigned tab_ = 0;
  std::size_t lineBytes_ = 0;
  unsigned line_ = 0;
  bool atTearBar_ = true;
};

}  // namespace

Printout decodeLabelWriter(std::string_view bytes) { return LabelWriter(bytes).run(); }

}  // namespace gpdconv::test
