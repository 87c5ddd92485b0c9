#include "model/solver.hpp"

#include <numeric>
#include <set>
#include <tuple>
#include <utility>

#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::model {
namespace {

/// Each question adds this to the budget, so that only hard questions use it up.
constexpr std::size_t kStepsPerQuestion = 10'000;

/// The paper and its type say what is physically in the printer, which no other choice can change.
int physicalRank(const Feature& feature) {
  if (feature.role == Role::PaperSize) return 0;
  return feature.role == Role::MediaType ? 1 : 2;
}

}  // namespace

std::vector<FeatureIndex> byPrecedence(const Printer& printer) {
  const auto key = [&](FeatureIndex index) {
    const Feature& feature = printer.features[index];
    return std::tuple(feature.concealed, feature.kind != Kind::Hardware, !feature.synthesized,
                      !feature.printerProperty, !feature.conflictPriority,
                      feature.conflictPriority.value_or(0), physicalRank(feature), index);
  };
  std::vector<FeatureIndex> order(printer.features.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](auto a, auto b) { return key(a) < key(b); });
  return order;
}

std::vector<std::size_t> ranks(const Printer& printer) {
  std::vector<std::size_t> rank(printer.features.size());
  std::size_t place = 0;
  for (const FeatureIndex index : byPrecedence(printer)) rank[index] = place++;
  return rank;
}

Solver::Solver(const Printer& printer, const std::vector<Rule>& rules)
    : printer_(printer),
      rules_(rules),
      order_(byPrecedence(printer)),
      rank_(order_.size()),
      current_(printer.defaults),
      wanted_(printer.defaults),
      stepsLeft_(support::limits::kSolverSteps) {
  std::size_t slots = 0;
  for (const Feature& feature : printer.features) {
    firstSlot_.push_back(slots);
    slots += feature.options.size();
    hold_.push_back(feature.kind == Kind::Fixed ? Hold::Pinned : Hold::ByRank);
    hardwareCount_ += feature.isOfferedHardware() ? 1 : 0;
    offeredCount_ += feature.concealed ? 0 : 1;
  }
  for (std::size_t rank = 0; rank < order_.size(); ++rank) rank_[order_[rank]] = rank;
  indexRules(slots);
  for (std::size_t i = 0; i < rules.size(); ++i) {
    if (broken(rules[i])) brokenByDefaults_.push_back(i);
  }
}

// A conversion makes a dozen solvers, so all choices share one array and not one each.
void Solver::indexRules(std::size_t slots) {
  const auto slotOf = [&](Choice choice) { return firstSlot_[choice.feature] + choice.option; };
  firstRule_.resize(slots + 1);
  for (const Rule& rule : rules_) {
    for (const Choice choice : rule.choices) ++firstRule_[slotOf(choice)];
  }
  // Each entry is now the end of its range, and moves to the start as the range is filled.
  std::partial_sum(firstRule_.begin(), firstRule_.end(), firstRule_.begin());
  rulesWith_.resize(firstRule_.back());
  for (std::size_t i = rules_.size(); i-- > 0;) {
    for (const Choice choice : rules_[i].choices) rulesWith_[--firstRule_[slotOf(choice)]] = i;
  }
}

std::span<const std::size_t> Solver::rulesWith(Choice choice) const {
  const std::size_t slot = firstSlot_[choice.feature] + choice.option;
  return std::span(rulesWith_).subspan(firstRule_[slot], firstRule_[slot + 1] - firstRule_[slot]);
}

const Rule* Solver::firstBroken(const Configuration& configuration) const {
  for (const Rule& rule : rules_) {
    if (rule.brokenBy(configuration)) return &rule;
  }
  return nullptr;
}

std::optional<Configuration> Solver::resolve(const Configuration& wanted,
                                             std::span<const FeatureIndex> first) {
  std::vector<Choice> choices;
  for (FeatureIndex feature = 0; feature < wanted.size(); ++feature) {
    if (wanted[feature] != printer_.defaults[feature])
      choices.push_back({feature, wanted[feature]});
  }
  const auto changes = resolveFromDefaults(choices, first);
  if (!changes) return std::nullopt;
  Configuration result = printer_.defaults;
  for (const Choice choice : *changes) result[choice.feature] = choice.option;
  return result;
}

std::optional<std::vector<Choice>> Solver::resolveFromDefaults(
    std::span<const Choice> wanted, std::span<const FeatureIndex> first) {
  reset();
  for (const Choice choice : wanted) {
    if (held(choice.feature)) continue;
    touched_.push_back(choice.feature);
    wanted_[choice.feature] = choice.option;
    assign(choice);
  }
  if (!mendPending()) return std::nullopt;
  keepListed(first, true);
  keepUpTo(hardwareCount_);
  keepListed(first, false);
  keepUpTo(offeredCount_);
  keepUpTo(order_.size());

  std::set<Choice> changes;
  for (const Choice before : trail_) {
    const OptionIndex now = current_[before.feature];
    if (now != printer_.defaults[before.feature]) changes.insert({before.feature, now});
  }
  return std::vector(changes.begin(), changes.end());
}

void Solver::pinHardware() {
  reset();
  for (std::size_t rank = 0; rank < hardwareCount_; ++rank) hold_[order_[rank]] = Hold::Pinned;
}

bool Solver::allows(std::span<const Choice> choices) {
  reset();
  for (const Choice choice : choices) {
    if (held(choice.feature)) {
      if (current_[choice.feature] != choice.option) return false;
      continue;
    }
    hold(choice.feature, Hold::Pinned);
    assign(choice);
  }
  return mendPending();
}

bool Solver::broken(const Rule& rule) {
  if (--stepsLeft_ == 0) {
    throw support::Failure(support::codes::kLimit, rule.location,
                           "the constraints are too tangled to decide");
  }
  return rule.brokenBy(current_);
}

bool Solver::held(FeatureIndex feature) const {
  if (hold_[feature] == Hold::ByRank) return rank_[feature] < heldRanks_;
  return hold_[feature] != Hold::Loose;
}

void Solver::hold(FeatureIndex feature, Hold how) {
  touched_.push_back(feature);
  hold_[feature] = how;
}

std::vector<OptionIndex> Solver::fallbacks(FeatureIndex index) const {
  const Feature& feature = printer_.features[index];
  const OptionIndex best = printer_.defaults[index];
  const OptionIndex second = feature.concealed ? best : feature.resting;
  std::vector<OptionIndex> options{best};
  if (second != best) options.push_back(second);
  for (OptionIndex option = 0; option < feature.options.size(); ++option) {
    if (option != best && option != second) options.push_back(option);
  }
  // A custom size has no dimensions until a job gives them, so it is the last resort.
  if (feature.role == Role::PaperSize) {
    std::stable_partition(options.begin(), options.end(), [&](OptionIndex option) {
      return !feature.options[option].means(Meaning::CustomSize);
    });
  }
  return options;
}

void Solver::assign(Choice choice) {
  if (current_[choice.feature] == choice.option) return;
  trail_.push_back({choice.feature, current_[choice.feature]});
  current_[choice.feature] = choice.option;
  for (const std::size_t rule : rulesWith(choice)) {
    if (broken(rules_[rule])) pending_.push_back(rule);
  }
}

void Solver::undoTo(std::size_t changes) {
  for (; trail_.size() > changes; trail_.pop_back()) {
    current_[trail_.back().feature] = trail_.back().option;
  }
}

void Solver::reset() {
  undoTo(0);
  for (const FeatureIndex feature : touched_) {
    hold_[feature] = Hold::ByRank;
    wanted_[feature] = printer_.defaults[feature];
  }
  touched_.clear();
  loose_.clear();
  excluded_.clear();
  heldRanks_ = 0;
  obstacle_ = nullptr;
  pending_ = brokenByDefaults_;
  stepsLeft_ += kStepsPerQuestion;
}

/// Changes features that aren't held, until none of the pending rules from `next` on is broken. If
/// that fails, `culprits` gets the held features whose options made it impossible.
bool Solver::mend(std::size_t next, Culprits& culprits) {
  while (next < pending_.size() && !broken(rules_[pending_[next]])) ++next;
  if (next == pending_.size()) return true;
  const Rule& rule = rules_[pending_[next]];
  std::optional<FeatureIndex> weakest;
  for (const Choice choice : rule.choices) {
    if (held(choice.feature)) continue;
    if (!weakest || rank_[choice.feature] > rank_[*weakest]) weakest = choice.feature;
  }
  if (weakest) return branch(*weakest, next, culprits);
  obstacle_ = &rule;
  for (const Choice choice : rule.choices) culprits.push_back(choice.feature);
  return false;
}

/// Tries each option of one feature, its present one last. If a try fails and this feature is not
/// among the culprits, its other options would fail in the same way, so the loop ends at once. This
/// is conflict-directed backjumping, and it keeps unrelated features out of the cost.
bool Solver::branch(FeatureIndex feature, std::size_t next, Culprits& culprits) {
  const Hold before = std::exchange(hold_[feature], Hold::OnTrial);
  const std::size_t changes = trail_.size();
  const std::size_t rules = pending_.size();
  std::vector<OptionIndex> options = fallbacks(feature);
  std::erase(options, current_[feature]);
  options.push_back(current_[feature]);
  bool mended = false;
  for (const OptionIndex option : options) {
    assign({feature, option});
    Culprits found;
    mended = mend(next, found);
    if (mended) break;
    undoTo(changes);
    pending_.resize(rules);
    if (std::erase(found, feature) == 0) {
      culprits = std::move(found);
      break;
    }
    learn({feature, option}, found);
    culprits.insert(culprits.end(), found.begin(), found.end());
    std::sort(culprits.begin(), culprits.end());
    culprits.erase(std::unique(culprits.begin(), culprits.end()), culprits.end());
  }
  hold_[feature] = before;
  return mended;
}

/// Remembers a choice that failed only because of features that are already decided, since it would
/// fail again. Otherwise, in a chain of rules from A to B to C and so on, each feature would search
/// the rest of the chain once more when its turn came.
void Solver::learn(Choice failed, const Culprits& culprits) {
  const auto onTrial = [&](FeatureIndex feature) { return hold_[feature] == Hold::OnTrial; };
  if (std::none_of(culprits.begin(), culprits.end(), onTrial)) excluded_.insert(failed);
}

bool Solver::mendPending() {
  Culprits culprits;
  const bool mended = mend(0, culprits);
  pending_.clear();
  return mended;
}

/// Moves the valid current configuration to another that has this choice, if there is one.
bool Solver::tryChoice(Choice choice) {
  const std::size_t changes = trail_.size();
  hold(choice.feature, Hold::OnTrial);
  bool possible = !excluded_.contains(choice);
  if (possible) {
    assign(choice);
    possible = mendPending();
  }
  if (!possible) undoTo(changes);
  hold_[choice.feature] = possible ? Hold::Pinned : Hold::Loose;
  return possible;
}

void Solver::keepWanted(FeatureIndex feature) {
  if (hold_[feature] != Hold::ByRank || held(feature)) return;
  if (!tryChoice({feature, wanted_[feature]})) loose_.push_back(feature);
}

void Solver::keepListed(std::span<const FeatureIndex> features, bool hardware) {
  std::vector<FeatureIndex> listed(features.begin(), features.end());
  std::sort(listed.begin(), listed.end(), [&](auto a, auto b) { return rank_[a] < rank_[b]; });
  for (const FeatureIndex feature : listed) {
    if ((printer_.features[feature].kind == Kind::Hardware) == hardware) keepWanted(feature);
  }
}

/// Decides the first `rank` features of the order. One that the search has never changed still has
/// its wanted option, so moving heldRanks_ past it is enough. Those that can't keep their wanted
/// option get another at the end, so that the replacement costs no other feature its wish.
void Solver::keepUpTo(std::size_t rank) {
  std::set<std::size_t> changed;
  for (std::size_t seen = 0;;) {
    for (; seen < trail_.size(); ++seen) changed.insert(rank_[trail_[seen].feature]);
    const auto turn = changed.lower_bound(heldRanks_);
    if (turn == changed.end() || *turn >= rank) break;
    heldRanks_ = *turn;
    keepWanted(order_[*turn]);
    ++heldRanks_;
  }
  heldRanks_ = rank;
  for (const FeatureIndex feature : std::exchange(loose_, {})) {
    for (const OptionIndex option : fallbacks(feature)) {
      if (tryChoice({feature, option})) break;
    }
  }
}

}  // namespace gpdconv::model
