#pragma once

#include "model/printer.hpp"

// A GPD can't say that its paper comes off a roll. Drivers for receipt printers show it in other
// ways: they offer a "page" that is metres long, or have no form feed. Labels come off a roll too,
// but they have a top and an end, so their pages must keep their geometry.
namespace gpdconv::model {

/// Whether a command's bytes do more than return the carriage.
inline bool movesPaper(std::string_view bytes) {
  return bytes.find_first_not_of(std::string_view("\r\0", 2)) != std::string_view::npos;
}

/// Beside its endless paper, a receipt driver has pages of about the length of A4 or Letter.
inline constexpr Length kShortestReceiptPage = Length::fromMicrons(200'000);

/// Whether a paper is so narrow and long that its length only stands for "as long as it takes".
bool isRollShaped(Size paper);

/// Whether the paper has its own width under these choices. A GPD can make it that of the roll.
bool suitsItsRoll(const Printer& printer, const Option& paper, const Configuration& configuration);

/// The one change that gives such a paper its own width, and leaves the `kept` choices alone.
std::optional<Choice> rollFor(const Printer& printer, const Option& paper,
                              const Configuration& configuration, const std::vector<Choice>& kept);

/// Whether the printer's widest fixed paper is that of a receipt or label printer.
bool hasNarrowPath(const Printer& printer);

/// Adds Meaning::Roll or Meaning::Labels to the papers whose sizes and commands show it. What the
/// names of papers and sources say must be marked already.
void markRolls(Printer& printer);

}  // namespace gpdconv::model
