#pragma once

#include "ppd/menu.hpp"

namespace gpdconv::ppd {

/// Dimensions and printable areas, and the range of custom sizes.
///
/// With `forSharing`, no paper is without a margin. A client of the shared queue would take such a
/// paper for the borderless variant of one that doesn't exist, and be left without a default size.
void writePapers(const model::Printer& printer, const Menu& menu, bool forSharing, Lines& out,
                 support::Diagnostics& diagnostics);

}  // namespace gpdconv::ppd
