#pragma once

#include "gpd/builder.hpp"
#include "gpd/former_names.hpp"
#include "gpd/reader.hpp"

namespace gpdconv::gpd {

/// The second half of reading. It takes a printer that holds the GPD's entries as they were
/// written, and gives it labels, meanings, rules, names and defaults. `rename` is called only for
/// the settings of --set and --installed.
void interpret(const Driver& driver, const ReadOptions& options, const Outline& outline,
               const std::vector<ConstraintEntry>& constraints, const mappings::Tables& tables,
               const Renamer& rename, model::Printer& printer, support::Diagnostics& diagnostics);

/// The same as far as the names, by other rules and without diagnostics.
void interpretNames(const Driver& driver, const ReadOptions& options, const Outline& outline,
                    const std::vector<ConstraintEntry>& constraints, const mappings::Tables& tables,
                    mappings::Edition edition, Libraries libraries, model::Printer& printer);

}  // namespace gpdconv::gpd
