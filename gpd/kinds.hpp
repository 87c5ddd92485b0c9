#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Reads *ConcealFromUI?, *FeatureType and *ConflictPriority into each feature's fields.
void readFeatureAttributes(model::Printer& printer);

/// Decides who chooses each feature. Roles and rules must be known.
void assignKinds(model::Printer& printer, const mappings::Tables& tables);

}  // namespace gpdconv::gpd
