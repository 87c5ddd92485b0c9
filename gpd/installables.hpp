#pragma once

#include <map>
#include <optional>

#include "model/printer.hpp"

namespace gpdconv::gpd {

/// A feature, or one of its options.
struct Subject {
  model::FeatureIndex feature = 0;
  std::optional<model::OptionIndex> option;
  auto operator<=>(const Subject&) const = default;
};

/// For each installable feature and option, the feature that says whether it is installed.
using Installables = std::map<Subject, model::FeatureIndex>;

inline constexpr model::OptionIndex kNotInstalled = 0;
inline constexpr model::OptionIndex kInstalled = 1;

/// Adds the features that Unidrv makes up, and the rules that what is absent can't be chosen.
Installables addInstallables(model::Printer& printer, support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
