#pragma once

#include <optional>
#include <vector>

#include "gpd/package/catalogue.hpp"

namespace gpdconv::gpd::package {

/// A GPD that may be a model, or something that failed where one was looked for.
struct Candidate {
  const File* gpd = nullptr;
  std::optional<support::Diagnostic> failure;
};

/// What one input holds.
struct Survey {
  std::string input;
  std::vector<Candidate> candidates;
  bool named = false;  ///< the input is itself the GPD
  std::vector<support::Diagnostic> notices;
};

/// Lists the GPDs of an input, and has the catalogue read the INFs around them.
/// There is at least one candidate: an input without a GPD is a failure.
Survey survey(const std::string& input, Store& store, Catalogue& catalogue);

}  // namespace gpdconv::gpd::package
