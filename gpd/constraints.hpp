#pragma once

#include <vector>

#include "gpd/builder.hpp"
#include "gpd/installables.hpp"
#include "gpd/outline.hpp"

namespace gpdconv::gpd {

/// Turns every kind of constraint into `printer.rules`. The features' resting options must be set.
void addRules(const std::vector<ConstraintEntry>& entries, const Outline& outline,
              const Installables& installables, model::Printer& printer,
              support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
