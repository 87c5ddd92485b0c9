#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::model {

using FeatureIndex = std::size_t;
using OptionIndex = std::size_t;

/// One option of one feature.
struct Choice {
  FeatureIndex feature = 0;
  OptionIndex option = 0;
  auto operator<=>(const Choice&) const = default;
};

/// The selected option of every feature.
using Configuration = std::vector<OptionIndex>;

/// One level of *Switch: a *Case names one option, and a *Default all that no case names.
struct Term {
  FeatureIndex feature = 0;
  std::vector<OptionIndex> options;  ///< ascending

  bool admits(OptionIndex option) const {
    return std::binary_search(options.begin(), options.end(), option);
  }
  bool operator==(const Term&) const = default;
};

/// Holds when all its terms do.
using Condition = std::vector<Term>;

inline bool holds(const Condition& condition, const Configuration& configuration) {
  return std::all_of(condition.begin(), condition.end(),
                     [&](const Term& term) { return term.admits(configuration[term.feature]); });
}

/// A value that may depend on the configuration.
template <typename T>
struct Conditional {
  struct Case {
    Condition when;
    T value;
    support::Location location;
  };
  std::vector<Case> cases;

  /// Of the cases that hold, the most deeply nested wins, and of those the last.
  const Case* select(const Configuration& configuration) const {
    const Case* best = nullptr;
    for (const Case& candidate : cases) {
      if (best != nullptr && candidate.when.size() < best->when.size()) continue;
      if (holds(candidate.when, configuration)) best = &candidate;
    }
    return best;
  }

  const T* at(const Configuration& configuration) const {
    const Case* found = select(configuration);
    return found != nullptr ? &found->value : nullptr;
  }
};

}  // namespace gpdconv::model
