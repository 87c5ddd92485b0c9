#pragma once

#include <optional>
#include <vector>

#include "gpd/outline.hpp"
#include "gpd/preprocessor.hpp"
#include "gpd/syntax.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// *Constraints, *InvalidCombination or one of their kin, as written.
struct ConstraintEntry {
  enum class Kind : std::uint8_t {
    Each,          ///< *Constraints, *DisabledFeatures: the owner with each of the names
    Together,      ///< *InvalidCombination
    Installed,     ///< *InstalledConstraints
    NotInstalled,  ///< *NotInstalledConstraints
    InstalledTogether,
  };
  Kind kind = Kind::Each;
  std::optional<model::FeatureIndex> feature;  ///< that it stands in
  std::optional<model::OptionIndex> option;
  model::Condition when;
  model::List names;
  support::Location location;
};

/// Fills the outlined printer with attributes and commands.
std::vector<ConstraintEntry> build(const std::vector<Entry>& entries, const Source& source,
                                   const Outline& outline, const mappings::Tables& tables,
                                   model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
