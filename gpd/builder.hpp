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
  std::optional<model::FeatureIndex> feature;  ///< the one in whose braces it stands
  std::optional<model::OptionIndex> option;
  model::Condition when;
  model::List names;
  support::Location location;
};

/// The files of patches and completions. An entry in one of them wins wherever it applies, even
/// against an earlier file's entry that stands deeper in options and *Switch blocks.
using Overriding = std::vector<const support::SourceFile*>;

/// Fills the outlined printer with attributes and commands. Of two entries that stand equally deep,
/// the later wins.
std::vector<ConstraintEntry> build(const std::vector<Entry>& entries, const Source& source,
                                   const Outline& outline, const mappings::Tables& tables,
                                   model::Printer& printer, support::Diagnostics& diagnostics,
                                   const Overriding& overriding = {});

}  // namespace gpdconv::gpd
