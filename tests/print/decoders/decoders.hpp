#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

/// Small printers, written from the definitions of their languages. They know nothing of GPDs and
/// share no code with the filter. Each throws for text, for an unknown command and for a stream
/// that ends in the middle of one.
namespace gpdconv::test {

using Color = std::array<std::uint8_t, 3>;
inline constexpr Color kWhite = {255, 255, 255};
inline constexpr Color kBlack = {0, 0, 0};
inline constexpr Color kCyan = {0, 255, 255};
inline constexpr Color kMagenta = {255, 0, 255};
inline constexpr Color kYellow = {255, 255, 0};

/// In inches, right and down.
struct Point {
  double x = 0;
  double y = 0;
};

struct Dot {
  Point at;  ///< its top left corner
  Color color;
};

struct Side {
  std::vector<Dot> dots;
  std::map<std::string, double> settings;  ///< "copies", "source", "duplex", "size"
  Point origin;  ///< from which the job's commands measured, after any margin that they set
};

struct Printout {
  std::vector<Side> sides;  ///< on continuous paper, only a form feed or a cut starts another
  double fed = 0;           ///< inches of continuous paper
};

/// These measure from the sheet's corner.
Printout decodePcl5(std::string_view bytes);
Printout decodePclXl(std::string_view bytes);
/// The PCL of inkjets, whose top margin is 0 while perforation skip is off.
Printout decodePcl3(std::string_view bytes);

/// These measure from the head's leftmost position, and from the top of the form.
Printout decodeEscp9(std::string_view bytes);
/// With the commands of ESC/P2.
Printout decodeEscp24(std::string_view bytes);
/// A thermal head of 203 dpi.
Printout decodeEscposThermal(std::string_view bytes);
/// An impact head of 160 by 72 dpi, which feeds by 1/144 inch.
Printout decodeEscposImpact(std::string_view bytes);

}  // namespace gpdconv::test
