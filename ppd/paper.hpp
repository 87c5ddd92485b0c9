#pragma once

#include "ppd/menu.hpp"

namespace gpdconv::ppd {

/// Dimensions and printable areas, and the range of custom sizes.
void writePapers(const model::Printer& printer, const Menu& menu, Lines& out,
                 support::Diagnostics& diagnostics);

}  // namespace gpdconv::ppd
