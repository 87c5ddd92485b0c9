#pragma once

#include "model/printer.hpp"

/// What both back ends say of the printer as a whole.
namespace gpdconv::model {

/// 0 if the GPD doesn't say. Other units count a page as 11 inches, or 66 lines of 80 characters.
int pagesPerMinute(const Printer& printer);

inline constexpr int kMostCopies = 9999;  ///< as in CUPS

int maxCopies(const Printer& printer);

/// Whether the printer can be told to repeat a page itself.
bool makesCopies(const Printer& printer);

/// Whether the output bin stacks the pages last to first.
bool reversesPages(const Printer& printer, const Configuration& configuration);

/// Of the default resolution; 300 if the GPD has none.
Pair defaultDpi(const Printer& printer);

}  // namespace gpdconv::model
