#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// Gives the feature and each option a label if it still has none, and tells equal ones apart.
/// `entry` may be null.
void completeLabels(model::Printer& printer, model::FeatureIndex feature, const FeatureEntry* entry,
                    const Tables& tables);

}  // namespace gpdconv::mappings
