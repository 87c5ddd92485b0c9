#pragma once

#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Sets `masterUnits`. Throws support::Failure if they, or a resolution, are missing or not
/// positive.
void readUnits(model::Printer& printer);

/// Reports required attributes that are missing, names that lead nowhere, and clashing orders.
void checkAttributes(const model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
