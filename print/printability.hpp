#pragma once

#include <string>

#include "model/printer.hpp"
#include "print/languages.hpp"

namespace gpdconv::print {

struct Printability {
  Language language = Language::None;
  std::string reason;  ///< for None: the callback, plug-in or missing command that is the cause
  std::string advice;  ///< for None: why no completion fits, and what the user can do
  std::optional<model::Completion> completion;
};

/// Whether the filter can drive this printer. Each optional choice that it can't honour gets a
/// diagnostic, and so does a printer that it can't drive at all.
Printability assess(const model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::print
