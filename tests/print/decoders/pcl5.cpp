// After the PCL 5 and PCL 5 Color Technical Reference Manuals, for portrait pages.
#include <algorithm>
#include <cmath>
#include <utility>

#include "tests/print/decoders/stream.hpp"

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
  std::size_t planes = 1;
  std::size_t pixelBytes = 0;  ///< 1: palette indices, 3: red, green and blue
  std::size_t rasterWidth = 0;
  std::vector<Color> palette{kWhite, kBlack};
  Color entry{};
  std::map<std::string, double> settings;
};

std::vector<Color> simplePalette(int mode) {
  if (mode == 1) return {kWhite, kBlack};
  std::vector<Color> palette;
  for (unsigned index = 0; index < (mode == -4 ? 16U : 8U); ++index) {
    const unsigned inks = mode == 3 ? ~index : mode == -3 ? index : (index & 1) * 7 | index >> 1;
    const auto light = [&](unsigned bit) { return std::uint8_t((inks & bit) != 0 ? 0 : 255); };
    palette.push_back({light(1), light(2), light(4)});
  }
  return palette;
}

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
    if (name == "*rU") {
      state_.planes = static_cast<std::size_t>(std::abs(value));
      state_.pixelBytes = 0;
      state_.palette = simplePalette(int(value));
    } else if (name == "*vW") {
      in_.demand(data.size() >= 6 && (data[1] == 3 || (data[1] == 1 && data[2] == 8)),
                 "this pixel encoding is not known");
      state_.planes = 1;
      state_.pixelBytes = static_cast<unsigned char>(data[1]);
      state_.palette.assign(256, kBlack);
    } else if (name == "*vA" || name == "*vB" || name == "*vC") {
      state_.entry.at(static_cast<std::size_t>(name[2] - 'A')) = std::uint8_t(value);
    } else if (name == "*vI") {
      state_.palette.at(static_cast<std::size_t>(value)) = std::exchange(state_.entry, {});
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
    seeds_.assign(state_.planes, "");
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
      seeds_.assign(state_.planes, "");
    }
    if (name != "*bV" && name != "*bW") return;
    startRaster(false);
    expand(data, seeds_.at(plane_++));
    if (name == "*bV") return;
    in_.demand(plane_ == state_.planes, "a row lacks a plane");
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

  Color pixel(std::size_t x) const {
    const auto byte = [&](std::size_t at) {
      return std::uint8_t(at < seeds_[0].size() ? seeds_[0][at] : 0);
    };
    if (state_.pixelBytes == 3) return {byte(3 * x), byte(3 * x + 1), byte(3 * x + 2)};
    if (state_.pixelBytes == 1) return state_.palette[byte(x)];
    std::size_t index = 0;
    for (std::size_t plane = 0; plane < seeds_.size(); ++plane) {
      if (bitAt(seeds_[plane], x)) index += std::size_t{1} << plane;
    }
    return state_.palette[index];
  }

  /// A row that is shorter than the raster's width is filled with zeros.
  void drawRow() {
    const Point at{state_.registration.x + state_.leftOffset + state_.cursor.x,
                   state_.registration.y + state_.topMargin + state_.cursor.y};
    if (state_.pixelBytes == 0 && state_.planes == 1) {
      return drawRows(side_, seeds_[0], seeds_[0].size(), at, state_.pitch, kBlack);
    }
    std::size_t width = state_.rasterWidth;
    for (std::size_t plane = 0; state_.rasterWidth == 0 && plane < seeds_.size(); ++plane) {
      const std::size_t size = seeds_[plane].size();
      width = std::max(width, state_.pixelBytes == 0 ? 8 * size : size / state_.pixelBytes);
    }
    for (std::size_t x = 0; x < width; ++x) {
      const Color color = pixel(x);
      if (color != kWhite) side_.dots.push_back({{at.x + double(x) * state_.pitch.x, at.y}, color});
    }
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
