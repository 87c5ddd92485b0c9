#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// Sets each feature's role, resting option and, if it has two states, its "fitted" option.
void assignRoles(model::Printer& printer, const Tables& tables);

/// Whether its two options say "installed" and "not installed", not merely on and off.
bool speaksOfInstallation(const model::Feature& feature, const Tables& tables);

/// The entry that names a feature whose role is set; null if there is none.
const FeatureEntry* entryOf(const model::Feature& feature, const Tables& tables);

}  // namespace gpdconv::mappings
