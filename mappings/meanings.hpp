#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

/// The one place that decides what an option means (model/meaning.hpp).
namespace gpdconv::mappings {

/// For the options of a feature that `entry` describes. `options` has the clues of each.
void assignMeanings(model::Feature& feature, const FeatureEntry& entry,
                    const std::vector<Clues>& options, const model::Configuration& defaults,
                    const Tables& tables);

/// Tells rolls and labels from sheets. The papers must have their sizes.
void assignPaperMeanings(model::Printer& printer, const Tables& tables);

/// Adds the options of our own filter, with their names, after the driver's features.
void addFilterOptions(model::Printer& printer, const Tables& tables);
/// Takes them away again, where our filter won't be the one that prints.
void removeFilterOptions(model::Printer& printer);

}  // namespace gpdconv::mappings
