#pragma once

#include <vector>

#include "gpd/preprocessor.hpp"
#include "gpd/syntax.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// The first of the root entries that comes from a patch; all after it do too.
std::vector<Entry>::const_iterator firstPatchEntry(const std::vector<Entry>& entries,
                                                   const Source& source);

/// Warns of each feature and option that a patch brings in without a label. GPD has no way to tell
/// a new name from a misspelt one, and a misspelt one would leave the driver as it was.
void checkPatchNames(const std::vector<Entry>& entries, const Source& source,
                     const model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
