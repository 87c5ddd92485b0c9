#pragma once

#include <optional>
#include <vector>

#include "model/printer.hpp"

namespace gpdconv::ppd {

/// A rule as the PPD has it.
struct Constraint {
  std::vector<model::Choice> terms;     ///< the one that gives way comes first
  bool named = false;                   ///< a cupsUIConstraints line, else a UIConstraints pair
  std::vector<model::Choice> resolver;  ///< if named: what libcups tries, cumulatively, in order
};

/// Choices over the defaults that libcups is asked to make valid.
struct Scenario {
  std::vector<model::Choice> choices;
  std::optional<model::FeatureIndex> kept;  ///< just picked by the user, so it may not change
};

/// Foretells what cupsResolveConflicts will do. For a pair, libcups changes one option to the first
/// choice that seems free, without checking that choice against the hardware. It uses each resolver
/// at most once. So it can fail although there is a way out.
class ResolutionTrial {
 public:
  /// The constraints may change their `named` and `resolver` between calls.
  ResolutionTrial(const model::Printer& printer, const std::vector<Constraint>& constraints);

  /// The constraints that these choices break, in the order in which libcups meets them.
  std::vector<std::size_t> brokenBy(const std::vector<model::Choice>& choices);

  bool succeeds(const Scenario& scenario);
  /// Whether this one resolver is enough.
  bool resolves(const Constraint& constraint, const Scenario& scenario);

 private:
  void set(model::Choice choice);
  void restore();
  bool holds(const Constraint& constraint) const;
  std::vector<std::size_t> broken() const;
  bool pass(const std::vector<std::size_t>& active, const Scenario& scenario,
            std::vector<std::size_t>& used, bool& changed);
  bool applyResolver(const Constraint& constraint, const Scenario& scenario);
  bool stepAside(const Constraint& constraint, const Scenario& scenario);
  bool tryInstead(model::Choice choice);

  const model::Printer& printer_;
  const std::vector<Constraint>& constraints_;
  std::vector<std::vector<std::vector<std::size_t>>> containing_;  ///< by feature and option
  model::Configuration current_;
  std::vector<model::FeatureIndex> touched_;
};

}  // namespace gpdconv::ppd
