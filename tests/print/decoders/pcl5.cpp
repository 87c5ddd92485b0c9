// After the PCL 5 and PCL 5 Color Technical Reference Manuals, for portrait pages.
#include <algorithm>
#include <cmath>

#include "tests/print/decoders/pcl_palette.hpp"

namespace gpdconv::test {
namespace {

struct PclCommand {
  std::string name;  ///< "*bW"
  double value = 0;
  bool relative = false;
  std::string_view data;
};

/// What ESC E resets.
struct PclState {
  double unit = 1.0 / 300;
  double line = 1.0 / 6;
  double leftOffset = 0.25;  ///< of the logical page
  double topMargin = 0.5;
  Point registration;
  Point cursor{0, 0.125};  ///< from the logical page's left edge and the top margin
  Point pitch{1.0 / 75, 1.0 / 75};
  int method = 0;
  std::size_t rasterWidth = 0;
  double pageWidth = 8;  ///< of the logical page; A4 is the only narrower one that we know
  PclPalette palette = PclPalette::simple(1);
  Color foreground = kBlack;
  std::map<std::string, double> settings;
};

class PclPrinter {
 public:
  PclPrinter(std::string_view bytes, bool inkjet) : in_(bytes), inkjet_(inkjet) {}

  Printout run() {
    while (!in_.atEnd()) {
      if (in_.skip(kUniversalExit)) {
        reset();
        const std::string language = readPjl(in_);
        in_.demand(language.empty() || language == "PCL", "the job enters another language");
      } else if (in_.skip("\x1B\x45")) {
        reset();
      } else if (in_.skip("\x1B")) {
        escapeSequence();
      } else {
        controlCode(in_.byte());
      }
    }
    in_.demand(side_.dots.empty(), "the last page is not ejected");
    return printout_;
  }

 private:
  void eject() {
    side_.settings = state_.settings;
    printout_.sides.push_back(std::move(side_));
    side_ = {};
    state_.cursor.y = 0.75 * state_.line;
  }

  void reset() {
    if (!side_.dots.empty()) eject();
    state_ = {};
    inRaster_ = false;
  }

  void controlCode(unsigned code) {
    if (code == 0) return;
    in_.demand(code == '\r' || code == '\f', "text would be printed");
    inRaster_ = false;
    if (code == '\r') state_.cursor.x = 0;
    if (code == '\f') eject();
  }

  void escapeSequence() {
    std::string prefix(in_.take(1));
    in_.demand(prefix[0] >= '!' && prefix[0] <= '/', "an escape sequence is unknown");
    if (prefix != "%") prefix += in_.take(1);
    for (bool more = true; more;) {
      std::string number;
      char letter = 0;
      while ((letter = in_.take(1)[0]) < '@') number += letter;
      more = letter >= '`';
      PclCommand command{prefix + char(letter & ~0x20), std::strtod(number.c_str(), nullptr),
                         number.starts_with('+') || number.starts_with('-')};
      if (command.name.ends_with('W') ? command.name != "&kW" : command.name == "*bV") {
        command.data = in_.take(static_cast<std::size_t>(command.value));
      }
      setPage(command);
      setColor(command);
      moveCursor(command);
      transfer(command);
    }
  }

  void setPage(const PclCommand& command) {
    static const std::map<std::string, std::string> kSettings = {
        {"&lA", "size"}, {"&lH", "source"}, {"&lS", "duplex"}, {"&lX", "copies"}};
    const auto& [name, value, relative, data] = command;
    if (kSettings.contains(name)) {
      if (name != "&lX" && !side_.dots.empty()) eject();
      state_.settings[kSettings.at(name)] = value;
    }
    if (name == "&lA") {
      constexpr std::array kMetric = {25, 26, 27, 45, 46, 90, 91, 100};
      const bool metric = std::count(kMetric.begin(), kMetric.end(), int(value)) > 0;
      state_.pageWidth = value == 26 ? 2338 / 300.0 : 8;
      state_.leftOffset = (metric ? 71 : 75) / 300.0;
      if (!inkjet_) state_.topMargin = 0.5;
    }
    in_.demand(name != "&lO" || value == 0, "the page is not portrait");
    if (name == "&lL" && inkjet_) state_.topMargin = value == 0 ? 0 : 0.5;
    if (name == "&lC") state_.line = value / 48;
    if (name == "&lD") state_.line = 1 / value;
    if (name == "&lE") state_.topMargin = value * state_.line;
    if (name == "&lU") state_.registration.x = value / 720;
    if (name == "&lZ") state_.registration.y = value / 720;
    if (name == "&uD") state_.unit = 1 / value;
  }

  void setColor(const PclCommand& command) {
    const auto& [name, value, relative, data] = command;
    in_.demand(name != "*pP" && name != "&pS", "stored palettes are not known");
    if (inRaster_) return;  // raster mode locks these commands out
    if (name == "*rU") {
      state_.palette = PclPalette::simple(int(value));
    } else if (name == "*vW") {
      state_.palette = PclPalette::configured(data);
    } else if (name == "*vA" || name == "*vB" || name == "*vC") {
      state_.palette.setComponent(static_cast<std::size_t>(name[2] - 'A'), value);
    } else if (name == "*vI") {
      state_.palette.assign(static_cast<std::size_t>(value));
    } else if (name == "*vS") {
      state_.foreground = state_.palette.at(static_cast<std::size_t>(value));
    } else if (name == "*gW") {  // Configure Raster Data, format 2, with one component
      const auto word = [&](std::size_t at) {
        return 256 * std::uint8_t(command.data.at(at)) + std::uint8_t(command.data.at(at + 1));
      };
      in_.demand(word(0) == 0x0201 && word(6) == 2, "this raster configuration is not known");
      state_.pitch = {1.0 / word(2), 1.0 / word(4)};
    }
  }

  void moveCursor(const PclCommand& command) {
    if (command.name != "*pX" && command.name != "*pY") return;
    inRaster_ = false;
    double& axis = command.name == "*pX" ? state_.cursor.x : state_.cursor.y;
    axis = (command.relative ? axis : 0) + command.value * state_.unit;
  }

  void startRaster(bool atCursor) {
    if (inRaster_) return;
    if (!atCursor) state_.cursor.x = 0;
    inRaster_ = true;
    seeds_.assign(state_.palette.planes(), "");
    plane_ = 0;
  }

  void transfer(const PclCommand& command) {
    const auto& [name, value, relative, data] = command;
    if (name == "*tR" && !inRaster_) state_.pitch = {1 / value, 1 / value};
    if (name == "*rS" && !inRaster_) state_.rasterWidth = static_cast<std::size_t>(value);
    if (name == "*rA") startRaster(value == 1);
    if (name == "*rB" || name == "*rC") inRaster_ = false;
    if (name == "*rC") state_.method = 0;
    if (name == "*bM") state_.method = int(value);
    if (name == "*bY") {
      startRaster(false);
      state_.cursor.y += value * state_.pitch.y;
      seeds_.assign(state_.palette.planes(), "");
    }
    if (name != "*bV" && name != "*bW") return;
    startRaster(false);
    expand(data, seeds_.at(plane_++));
    if (name == "*bV") return;
    in_.demand(plane_ == state_.palette.planes(), "a row lacks a plane");
    plane_ = 0;
    drawRow();
    state_.cursor.y += state_.pitch.y;
  }

  void expand(std::string_view data, std::string& row) const {
    ByteStream packed(data);
    in_.demand(state_.method >= 0 && state_.method <= 3, "the compression method is not known");
    if (state_.method == 0) row = data;
    if (state_.method == 1) row = unpackPairs(data);
    if (state_.method == 2) row = unpackBits(packed);
    if (state_.method == 3) applyDeltaRow(data, row);
  }

  /// Without a stated width, the raster is as wide as its data if zeros are white. Otherwise the
  /// zeros that fill a short row show, up to the edge of the logical page.
  std::size_t rowWidth() const {
    if (state_.rasterWidth != 0) return state_.rasterWidth;
    std::size_t width = 0;
    for (const std::string& row : seeds_) {
      width = std::max(width, 8 * row.size() / state_.palette.bitsPerPixel());
    }
    if (state_.palette.pixel(seeds_, width + 1) == kWhite) return width;
    return std::max(width,
                    static_cast<std::size_t>(std::lround(
                        std::max(0.0, state_.pageWidth - state_.cursor.x) / state_.pitch.x)));
  }

  void drawRow() {
    side_.origin = {state_.registration.x + state_.leftOffset,
                    state_.registration.y + state_.topMargin};
    const Point at{side_.origin.x + state_.cursor.x, side_.origin.y + state_.cursor.y};
    const std::size_t width = rowWidth();
    for (std::size_t x = 0; x < width; ++x) {
      Color color = state_.palette.pixel(seeds_, x);
      if (color == kWhite) {
        x = endOfRepeats(x) - 1;
        continue;
      }
      // The usual logical operation draws the raster through the foreground colour, so that only a
      // black foreground leaves it as it is.
      for (std::size_t i = 0; i < 3; ++i) color[i] |= state_.foreground[i];
      if (color != kWhite) side_.dots.push_back({{at.x + double(x) * state_.pitch.x, at.y}, color});
    }
  }

  /// Wide rows are mostly white. This skips whole blocks of pixels that repeat the pixel at `x`.
  std::size_t endOfRepeats(std::size_t x) const {
    constexpr std::size_t kBlock = 64;
    const std::size_t bits = state_.palette.bitsPerPixel();
    const std::size_t period = (bits + 7) / 8;
    const auto repeats = [&](const std::string& row, std::size_t from) {
      const std::size_t first = from * bits / 8;
      const std::size_t size = kBlock * bits / 8;
      if (first >= row.size()) return true;
      return first + size <= row.size() &&
             (bits >= 8 || row[first] == '\0' || row[first] == '\xFF') &&
             row.compare(first, size - period, row, first + period, size - period) == 0;
    };
    const bool same = x % kBlock == 0 && std::ranges::all_of(seeds_, [&](const std::string& row) {
                        return repeats(row, x);
                      });
    return x + (same ? kBlock : 1);
  }

  ByteStream in_;
  bool inkjet_;
  PclState state_;
  bool inRaster_ = false;
  std::vector<std::string> seeds_;
  std::size_t plane_ = 0;
  Side side_;
  Printout printout_;
};

}  // namespace

Printout decodePcl5(std::string_view bytes) { return PclPrinter(bytes, false).run(); }
Printout decodePcl3(std::string_view bytes) { return PclPrinter(bytes, true).run(); }

}  // namespace gpdconv::test
