#include "ppd/resolution_trial.hpp"

#include <utility>

namespace gpdconv::ppd {

using model::Choice;

ResolutionTrial::ResolutionTrial(const model::Printer& printer,
                                 const std::vector<Constraint>& constraints)
    : printer_(printer), constraints_(constraints), current_(printer.defaults) {
  for (const model::Feature& feature : printer.features)
    containing_.emplace_back(feature.options.size());
  for (std::size_t index = 0; index < constraints.size(); ++index) {
    for (const Choice term : constraints[index].terms)
      containing_[term.feature][term.option].push_back(index);
  }
}

void ResolutionTrial::set(Choice choice) {
  if (std::find(touched_.begin(), touched_.end(), choice.feature) == touched_.end())
    touched_.push_back(choice.feature);
  current_[choice.feature] = choice.option;
}

void ResolutionTrial::restore() {
  for (const model::FeatureIndex feature : touched_) current_[feature] = printer_.defaults[feature];
  touched_.clear();
}

bool ResolutionTrial::holds(const Constraint& constraint) const {
  return std::all_of(constraint.terms.begin(), constraint.terms.end(),
                     [&](Choice term) { return current_[term.feature] == term.option; });
}

/// The defaults break nothing, so a broken constraint has a changed choice.
std::vector<std::size_t> ResolutionTrial::broken() const {
  std::vector<std::size_t> active;
  for (const model::FeatureIndex feature : touched_) {
    if (current_[feature] == printer_.defaults[feature]) continue;
    for (const std::size_t index : containing_[feature][current_[feature]]) {
      if (holds(constraints_[index])) active.push_back(index);
    }
  }
  std::sort(active.begin(), active.end(), [&](std::size_t a, std::size_t b) {
    return std::pair(constraints_[a].named, a) < std::pair(constraints_[b].named, b);
  });
  active.erase(std::unique(active.begin(), active.end()), active.end());
  return active;
}

std::vector<std::size_t> ResolutionTrial::brokenBy(const std::vector<Choice>& choices) {
  restore();
  for (const Choice choice : choices) set(choice);
  return broken();
}

bool ResolutionTrial::succeeds(const Scenario& scenario) {
  // libcups allows 100. Giving up early only costs a resolver that wasn't needed.
  constexpr int kMostPasses = 16;
  std::vector<std::size_t> active = brokenBy(scenario.choices);
  std::vector<std::size_t> used;
  for (int passes = 0; !active.empty(); active = broken()) {
    bool changed = false;
    if (++passes > kMostPasses || !pass(active, scenario, used, changed) || !changed) return false;
  }
  return true;
}

bool ResolutionTrial::resolves(const Constraint& constraint, const Scenario& scenario) {
  return brokenBy(scenario.choices).empty() || applyResolver(constraint, scenario);
}

/// One round of libcups' loop, which makes at most one change. False if a resolver comes up a
/// second time. libcups counts a resolver as used even if it skipped it because of an earlier
/// change.
bool ResolutionTrial::pass(const std::vector<std::size_t>& active, const Scenario& scenario,
                           std::vector<std::size_t>& used, bool& changed) {
  for (const std::size_t index : active) {
    const Constraint& constraint = constraints_[index];
    if (constraint.named) {
      if (std::find(used.begin(), used.end(), index) != used.end()) return false;
      used.push_back(index);
    }
    changed = changed || (constraint.named ? applyResolver(constraint, scenario)
                                           : stepAside(constraint, scenario));
  }
  return true;
}

bool ResolutionTrial::applyResolver(const Constraint& constraint, const Scenario& scenario) {
  return std::any_of(constraint.resolver.begin(), constraint.resolver.end(), [&](Choice choice) {
    if (choice.feature == scenario.kept) return false;
    set(choice);
    return broken().empty();
  });
}

bool ResolutionTrial::stepAside(const Constraint& constraint, const Scenario& scenario) {
  for (const Choice term : constraint.terms) {
    const model::Feature& feature = printer_.features[term.feature];
    if (feature.kind == model::Kind::Hardware || term.feature == scenario.kept) continue;
    const model::OptionIndex byDefault = printer_.defaults[term.feature];
    if (tryInstead({term.feature, byDefault})) return true;
    for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
      const model::OutputName& name = feature.options[option].ppd;
      if (option != byDefault && name &&
          !feature.options[option].means(model::Meaning::CustomSize) &&
          tryInstead({term.feature, option}))
        return true;
    }
  }
  return false;
}

bool ResolutionTrial::tryInstead(Choice choice) {
  const model::OptionIndex before = current_[choice.feature];
  if (before == choice.option) return false;
  const auto isHardware = [&](Choice term) {
    return printer_.features[term.feature].kind == model::Kind::Hardware;
  };
  set(choice);
  for (const std::size_t index : containing_[choice.feature][choice.option]) {
    const Constraint& other = constraints_[index];
    if (!holds(other) || std::any_of(other.terms.begin(), other.terms.end(), isHardware)) continue;
    current_[choice.feature] = before;
    return false;
  }
  return true;
}

}  // namespace gpdconv::ppd
