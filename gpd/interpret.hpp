#pragma once

#include "gpd/builder.hpp"
#include "gpd/reader.hpp"

namespace gpdconv::gpd {

/// The second half of reading. It takes a printer that holds the GPD's entries as they were
/// written, and gives it labels, meanings, rules, names and defaults.
void interpret(const Driver& driver, const ReadOptions& options, const Outline& outline,
               const std::vector<ConstraintEntry>& constraints, const mappings::Tables& tables,
               model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
