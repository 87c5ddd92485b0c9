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

/// Whether a paper is so narrow and long that its length only stands for "as long as it takes".
bool isRollShaped(Size paper);

/// Whether the printer's widest fixed paper is that of a receipt or label printer.
bool hasNarrowPath(const Printer& printer);

/// Adds Meaning::Roll or Meaning::Labels to the papers whose sizes and commands show it. What the
/// names of papers and sources say must be marked already.
void markRolls(Printer& printer);

}  // namespace gpdconv::model
