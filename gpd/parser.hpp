#pragma once

#include <vector>

#include "gpd/preprocessor.hpp"
#include "gpd/syntax.hpp"

namespace gpdconv::gpd {

/// The entries at root level, with macros expanded and ignored blocks gone. Goes on after a fault.
std::vector<Entry> parse(const Source& source, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
