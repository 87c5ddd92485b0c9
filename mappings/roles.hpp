#pragma once

#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// Sets each feature's role, its resting option, what its options mean and, if it has two states,
/// its "fitted" option.
void assignRoles(model::Printer& printer, const Tables& tables);

/// Whether its two options say "installed" and "not installed", not merely on and off.
bool speaksOfInstallation(const model::Feature& feature, const Tables& tables);

/// Whether one of its options means none or off.
bool hasOff(const model::Feature& feature, const Tables& tables);

/// Whether all its options have keywords such as Option1.
bool saysNothing(const model::Feature& feature, const Tables& tables);

/// Whether an entry under `hardware` has its GPD name.
bool isListedAsHardware(const model::Feature& feature, const Tables& tables);

/// Whether its name or its options show that it is something to be fitted.
bool isAUnit(const model::Feature& feature, const Tables& tables);

/// The entry that names a feature whose role is set; null if there is none.
const FeatureEntry* entryOf(const model::Feature& feature, const Tables& tables);

}  // namespace gpdconv::mappings
