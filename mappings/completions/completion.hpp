#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// A completion supplies the commands that a driver leaves to its Windows plug-in. It is two files:
/// NAME.gpd holds blocks of GPD text, and NAME.yaml says which drivers get them and where each
/// block goes. The fields below are those of the YAML file.
namespace gpdconv::mappings {

/// Bytes to look for in a driver's commands, written as in a GPD. `<..>` stands for any byte, and
/// `{NumOfCopies}` for an argument that uses this variable. A PJL command is also searched in upper
/// case and without blanks, as in `@PJLSETDUPLEX=ON`.
struct BytePattern {
  std::vector<std::optional<char>> bytes;

  bool isIn(std::string_view text) const;
};

/// What a GPD can have of its own, or lack.
enum class Trait : std::uint8_t {
  Raster,      ///< a command that sends pixels, or a PCL XL stream, which needs none
  Pixels,      ///< a colour mode that says what the printer's pixels are
  Monochrome,  ///< a colour mode that isn't colour
  Opening,   ///< the start of a job and a page, and a paper, resolution and mode, without callbacks
  Sections,  ///< every command that no job can avoid, without callbacks
  Duplex,    ///< a command for two-sided printing, if it is offered at all
  PclXl,     ///< commands that open a PCL XL stream
};
inline constexpr std::array<std::string_view, 7> kTraitNames = {
    "raster", "pixels", "monochrome", "opening", "sections", "duplex", "pclxl"};

/// Holds for a driver if all of its fields that are given do.
struct Evidence {
  std::string because;                 ///< what the user is told, as a phrase
  std::vector<Trait> lacks;            ///< at least one of these
  std::vector<Trait> has;              ///< all of these
  std::vector<BytePattern> sends;      ///< all of these
  std::vector<BytePattern> sendsSome;  ///< `least` of these
  std::uint32_t least = 1;
  std::vector<BytePattern> neverSends;
  std::vector<std::string> names;     ///< one of these phrases, in a name or an ID of the printer
  std::vector<std::string> programs;  ///< one of these, among those that make the page on Windows
  std::uint32_t leastDpi = 0;
  std::uint32_t widestMillimetres = 0;  ///< of the default paper
  std::string only;  ///< the one block to insert, where the driver prints without the rest
};

/// Where a block of the GPD file goes: at root level, or into options of a feature.
struct Insertion {
  enum class Options : std::uint8_t { All, WithoutCommand, WithCallback, WithoutPixels };
  /// For each key, the GPD text of the macro `Value`, which the block may use. The first key that
  /// fits an option counts. An option is passed over if none does, or if the text is empty.
  using Values = std::vector<std::pair<std::string, std::string>>;

  std::string block;
  std::string feature;                    ///< a standard feature, such as InputBin
  std::vector<std::string> featureWords;  ///< or every feature with one of these in its names
  Options options = Options::All;
  Values byName;        ///< by the option's GPD keyword, its IPP value or one of its meanings
  Values byWord;        ///< by a word of the option's GPD keyword, else of its label
  std::string valueOf;  ///< or the option's attribute of this name, which is a PAIR

  std::vector<BytePattern> ifSent;      ///< all of these
  std::vector<BytePattern> unlessSent;  ///< by a command that is not this feature's
  std::vector<std::string> unlessHas;   ///< commands that the GPD has, and that aren't empty
  std::vector<std::string> unlessUsed;  ///< blocks that were inserted before
};

struct Completion {
  std::string name;
  std::string_view gpd;

  std::vector<Evidence> against;   ///< each rules the completion out, even if the user names it
  std::vector<Evidence> evidence;  ///< each chooses it
  std::vector<Evidence> hints;     ///< each is too weak for that, but worth telling the user

  /// If given, the driver loses its commands for drawing and moving, except for these.
  std::optional<std::vector<std::string>> keeps;
  std::vector<BytePattern> keepsFormFeed;  ///< and except for CmdFF, if it sends one of these
  std::vector<BytePattern> discards;       ///< marks of commands in another language
  std::vector<Insertion> insertions;
};

/// The built-in completions, in the order of trying. The first call reads them.
const std::vector<Completion>& completions();

}  // namespace gpdconv::mappings
