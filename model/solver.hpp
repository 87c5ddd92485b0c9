#pragma once

#include <optional>
#include <set>
#include <span>
#include <vector>

#include "model/printer.hpp"

// The solver answers two questions about a driver's rules: can these choices hold together, and
// what is the nearest valid configuration to this one?
//
// A rule is a set of choices that may not all hold, such as "labels with two sides". An office
// driver has a hundred features and thousands of rules, so there are far too many configurations
// to try. But the defaults are valid, or nearly so, and a question changes only a few of them. So
// the solver starts at the defaults, makes the changes, and repairs what they break:
//
// 1. Setting an option checks only the rules that contain it. Broken ones become "pending".
// 2. For a pending rule, the solver takes its least important feature that may still change, and
//    tries that feature's options. A try may break further rules, which are repaired in turn.
// 3. If no feature of a broken rule may change, the solver undoes its changes back to the last
//    feature that had a part in the failure, and tries that feature's next option.
//
// A feature that may not change is "held". allows() holds the choices in question and runs these
// steps once. resolve() goes through the features from the most important to the least. Each gets
// its wanted option if the steps can repair the rest, and is held from then on. For example, a job
// wants labels and two sides. The media type comes first and keeps its labels. Two sides then can't
// be had, so the duplex feature falls back to one side.
//
// The problem is NP-complete in general, so the work is counted and has a limit.
namespace gpdconv::model {

/// The features from the most important, which gives way last, to the least. As in Unidrv, hardware
/// comes first, then printer properties, then document features, each by *ConflictPriority. Where
/// that doesn't decide, the paper leads and the media type is next. Concealed features come last.
std::vector<FeatureIndex> byPrecedence(const Printer& printer);

/// Each feature's place in that order.
std::vector<std::size_t> ranks(const Printer& printer);

/// Kind::Fixed features keep their defaults. Throws Failure if the rules are too tangled to decide.
class Solver {
 public:
  /// The printer and the rules must outlive the solver.
  Solver(const Printer& printer, const std::vector<Rule>& rules);
  explicit Solver(const Printer& printer) : Solver(printer, printer.rules) {}

  /// The rules that contain this choice, as indices.
  std::span<const std::size_t> rulesWith(Choice choice) const;
  const Rule* firstBroken(const Configuration& configuration) const;

  /// The valid configuration closest to `wanted`. Each feature in turn keeps its wanted option if a
  /// valid configuration allows it; one that can't takes its default, its resting option or the
  /// first that fits. The turns go by precedence, but the features in `first` move up: hardware
  /// among them comes before all other hardware, and the rest come right after the hardware. Among
  /// themselves they keep their precedence. Empty if nothing is valid.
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
  void indexRules(std::size_t slots);

  enum class Hold : std::uint8_t {
    ByRank,   ///< held once heldRanks_ has passed it
    Pinned,   ///< decided for the rest of this question
    OnTrial,  ///< held while one of its options is tried
    Loose,    ///< its wanted option was impossible, so it is free to change
  };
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
  std::vector<std::size_t> firstSlot_;  ///< where a feature's options start in firstRule_
  std::vector<std::size_t> firstRule_;  ///< where an option's rules start in rulesWith_
  std::vector<std::size_t> rulesWith_;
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
  std::set<Choice> excluded_;          ///< choices that the decided features rule out

  const Rule* obstacle_ = nullptr;
  std::size_t stepsLeft_;
};

}  // namespace gpdconv::model
