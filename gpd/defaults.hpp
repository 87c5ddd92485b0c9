#pragma once

#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Adds the documented default of each root-level and feature attribute that is absent, and puts
/// it in place of a number that is too small.
void addDocumentedDefaults(model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
