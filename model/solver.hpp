#pragma once

#include <optional>
#include <set>
#include <span>
#include <vector>

#include "model/printer.hpp"

namespace gpdconv::model {

/// The features in Unidrv's order, first the one that gives way last: hardware, printer properties,
/// document features, each by *ConflictPriority. Concealed features follow all others.
std::vector<FeatureIndex> byPrecedence(const Printer& printer);

/// Each feature's place in that order.
std::vector<std::size_t> ranks(const Printer& printer);

/// Answers every question about rules. It mends a configuration where it is broken and never
/// enumerates, so the cost follows the rules involved and not the number of features.
///
/// Kind::Fixed features keep their defaults. Throws Failure if the rules are too tangled to decide.
class Solver {
 public:
  /// The printer and the rules must outlive the solver.
  Solver(const Printer& printer, const std::vector<Rule>& rules);
  explicit Solver(const Printer& printer) : Solver(printer, printer.rules) {}

  /// The rules that contain this choice, as indices.
  const std::vector<std::size_t>& rulesWith(Choice choice) const;
  const Rule* firstBroken(const Configuration& configuration) const;

  /// The valid configuration closest to `wanted`. Each feature in turn keeps its wanted option if a
  /// valid configuration allows it; one that can't takes its default, its resting option or the
  /// first that fits. The turn goes by precedence, except that the features in `first` lead the
  /// hardware if they are hardware, and else follow it at once. Empty if nothing is valid.
  std::optional<Configuration> resolve(const Configuration& wanted,
                                       std::span<const FeatureIndex> first = {});

  /// The same for the defaults with `wanted` laid over them, as the choices that differ from the
  /// defaults. It looks only at the features that the rules tie to `wanted`.
  std::optional<std::vector<Choice>> resolveFromDefaults(std::span<const Choice> wanted,
                                                         std::span<const FeatureIndex> first = {});

  /// Holds the offered hardware at its defaults, for all later questions.
  void pinHardware();

  /// Whether some valid configuration has all these choices. The defaults must be valid.
  bool allows(std::span<const Choice> choices);
  bool allows(Choice choice) { return allows({&choice, 1}); }

  /// After a "no": the last rule that stood in the way.
  const Rule* obstacle() const { return obstacle_; }

 private:
  enum class Hold : std::uint8_t { ByRank, Pinned, OnTrial, Loose };
  using Culprits = std::vector<FeatureIndex>;

  bool broken(const Rule& rule);
  bool held(FeatureIndex feature) const;
  void hold(FeatureIndex feature, Hold how);
  std::vector<OptionIndex> fallbacks(FeatureIndex feature) const;
  void assign(Choice choice);
  void undoTo(std::size_t changes);
  void reset();

  bool mend(std::size_t next, Culprits& culprits);
  bool branch(FeatureIndex feature, std::size_t next, Culprits& culprits);
  void learn(Choice failed, const Culprits& culprits);
  bool mendPending();
  bool tryChoice(Choice choice);

  void keepWanted(FeatureIndex feature);
  void keepListed(std::span<const FeatureIndex> features, bool hardware);
  void keepUpTo(std::size_t rank);

  const Printer& printer_;
  const std::vector<Rule>& rules_;
  std::vector<std::size_t> firstSlot_;  ///< where a feature's options start in rulesWith_
  std::vector<std::vector<std::size_t>> rulesWith_;
  std::vector<std::size_t> brokenByDefaults_;
  std::vector<FeatureIndex> order_;
  std::vector<std::size_t> rank_;
  std::size_t hardwareCount_ = 0;
  std::size_t offeredCount_ = 0;

  // The question in hand. Between questions both configurations are the defaults.
  Configuration current_;
  Configuration wanted_;
  std::vector<Hold> hold_;
  std::size_t heldRanks_ = 0;          ///< features ranked below this are held, unless Loose
  std::vector<Choice> trail_;          ///< the options that changes replaced
  std::vector<FeatureIndex> touched_;  ///< features whose hold or wanted option changed
  std::vector<FeatureIndex> loose_;    ///< features that had to give way, and have no option yet
  std::vector<std::size_t> pending_;   ///< rules that were broken when last seen
  std::set<Choice> excluded_;          ///< choices that the features held for good rule out

  const Rule* obstacle_ = nullptr;
  std::size_t stepsLeft_;
};

}  // namespace gpdconv::model
