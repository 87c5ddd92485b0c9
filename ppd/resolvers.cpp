// Turns the rules into PPD constraints that libcups can find its way out of.
//
// When a user picks a choice that conflicts, a print dialog calls cupsResolveConflicts. For a plain
// *UIConstraints pair, libcups changes one of the two options to the first choice that seems free.
// That is often enough. It fails when the way out takes two changes, as when two-sided printing
// needs another tray, and that tray needs another paper. A *cupsUIConstraints line can name a
// *cupsUIResolver: a list of choices that libcups applies one after another, skipping the option
// that the user has just picked, until nothing conflicts. We call such a constraint "named".
//
// Naming every pair would make PPDs large and slow to load, so this file names only what needs it:
//
// 1. A rule of three or more choices is always named, since a pair can't express it.
// 2. Each choice that conflicts with the defaults becomes a "scenario", once on the printer as it
//    is fitted, and once with all its hardware.
// 3. ResolutionTrial, our copy of libcups' method, plays each scenario. Where it fails, the solver
//    finds the nearest valid configuration, the broken constraints are named, and the steps to that
//    configuration are added to the resolver that libcups will meet first.
// 4. Naming a pair changes what libcups does in other scenarios, so step 3 repeats until all pass.
//
// Terms and steps are ordered by model::byPrecedence(), so the least important feature gives way.
#include "ppd/resolvers.hpp"

#include <map>
#include <utility>

#include "model/rules.hpp"
#include "model/solver.hpp"

namespace gpdconv::ppd {
namespace {

using model::Choice;
using model::Fate;
using model::Printer;
using Choices = std::vector<Choice>;

std::vector<model::Rule> offeredRules(const Printer& printer) {
  std::vector<Fate> fates;
  for (const model::Feature& feature : printer.features) {
    fates.push_back(feature.kind == model::Kind::Fixed ? Fate::Fixed
                    : feature.ppd                      ? Fate::Offered
                                                       : Fate::Hidden);
  }
  return model::projectRules(printer, fates);
}

/// The rules that can be broken with the choices that the PPD has.
std::vector<Constraint> writable(const Printer& printer, const std::vector<model::Rule>& rules,
                                 const std::vector<std::size_t>& rank) {
  std::vector<Constraint> constraints;
  for (const model::Rule& rule : rules) {
    Choices terms = rule.choices;
    if (terms.size() < 2 || std::any_of(terms.begin(), terms.end(),
                                        [&](Choice term) { return !printer.option(term).ppd; })) {
      continue;
    }
    std::sort(terms.begin(), terms.end(),
              [&](Choice a, Choice b) { return rank[a.feature] > rank[b.feature]; });
    constraints.push_back({std::move(terms)});
  }
  return constraints;
}

/// Tries each situation that libcups must resolve, and extends a resolver where it would fail.
class ResolverMaker {
 public:
  explicit ResolverMaker(const Printer& printer)
      : printer_(printer),
        rules_(offeredRules(printer)),
        rank_(model::ranks(printer)),
        constraints_(writable(printer, rules_, rank_)),
        solver_(printer, rules_),
        trial_(printer, constraints_) {}

  std::vector<Constraint> run() && {
    for (std::size_t index = 0; index < constraints_.size(); ++index) {
      if (constraints_[index].terms.size() > 2) name(index);
    }
    addPicks({});
    if (const Choices hardware = fullyEquipped(); !hardware.empty()) addPicks(hardware);
    // Naming a pair can spoil a scenario that had passed, so those are tried again. A mended one
    // is not: resolvers only grow at their ends, so its steps stay as they are.
    for (bool mended = true; mended;) {
      mended = false;
      for (std::size_t next = 0; next < open_.size();) {
        if (trial_.succeeds(open_[next])) {
          ++next;
          continue;
        }
        std::swap(open_[next], open_.back());
        const Scenario scenario = std::move(open_.back());
        open_.pop_back();
        mended = mend(scenario) || mended;
      }
    }
    return std::move(constraints_);
  }

 private:
  /// Gives a constraint its resolver. That starts with the way out that the order of precedence
  /// gives. Then, for each term that the user may have just picked, it gets a way that keeps it.
  void name(std::size_t index) {
    Constraint& constraint = constraints_[index];
    if (std::exchange(constraint.named, true)) return;
    extend(constraint, {constraint.terms});
    open_.push_back({constraint.terms});  // as cupstestppd tries it
    for (const Choice term : constraint.terms) {
      const Scenario picked{constraint.terms, term.feature};
      if (!trial_.resolves(constraint, picked)) extend(constraint, picked);
    }
  }

  Choices fullyEquipped() {
    Choices wanted;
    for (model::FeatureIndex index = 0; index < printer_.features.size(); ++index) {
      const model::Feature& feature = printer_.features[index];
      if (feature.ppd && feature.installed) wanted.push_back({index, *feature.installed});
    }
    return solver_.resolveFromDefaults(wanted).value_or(Choices{});
  }

  /// Adds a scenario for each choice that conflicts if it is picked on top of `base`.
  void addPicks(const Choices& base) {
    model::Configuration marked = printer_.defaults;
    for (const Choice choice : base) marked[choice.feature] = choice.option;
    for (model::FeatureIndex f = 0; f < printer_.features.size(); ++f) {
      const std::vector<model::Option>& options = printer_.features[f].options;
      const model::OptionIndex before = marked[f];
      for (marked[f] = 0; marked[f] < options.size(); ++marked[f]) {
        const Choice pick{f, marked[f]};
        if (!options[pick.option].ppd || !needsResolving(pick, marked)) continue;
        Choices choices = base;
        std::erase_if(choices, [&](Choice choice) { return choice.feature == f; });
        choices.push_back(pick);
        open_.push_back({std::move(choices), f});
      }
      marked[f] = before;
    }
  }

  /// Whether the pick breaks a rule. False if it needs other hardware, which libcups never changes.
  bool needsResolving(Choice pick, const model::Configuration& marked) const {
    const auto canYield = [&](Choice other) {
      return other != pick && printer_.features[other.feature].kind != model::Kind::Hardware;
    };
    bool breaks = false;
    for (const std::size_t index : solver_.rulesWith(pick)) {
      const model::Rule& rule = rules_[index];
      if (!rule.brokenBy(marked)) continue;
      if (std::none_of(rule.choices.begin(), rule.choices.end(), canYield)) return false;
      breaks = true;
    }
    return breaks;
  }

  /// The options of the valid configuration closest to the scenario, for the features that it or
  /// the solver touches. Empty if the kept choice would have to go, or cost hardware.
  std::map<model::FeatureIndex, model::OptionIndex> wayOut(const Scenario& scenario) {
    std::vector<model::FeatureIndex> first;
    if (scenario.kept) first.push_back(*scenario.kept);
    const auto changes = solver_.resolveFromDefaults(scenario.choices, first);
    if (!changes) return {};
    std::map<model::FeatureIndex, model::OptionIndex> target;
    for (const Choice choice : scenario.choices)
      target[choice.feature] = printer_.defaults[choice.feature];
    for (const Choice choice : *changes) target[choice.feature] = choice.option;
    if (!scenario.kept) return target;
    for (const auto& [feature, option] : target) {
      const bool mustStay =
          feature == scenario.kept || printer_.features[feature].kind == model::Kind::Hardware;
      if (mustStay && option != optionIn(scenario.choices, feature)) return {};
    }
    return target;
  }

  /// The last option that `choices` has for the feature, else its default.
  model::OptionIndex optionIn(const Choices& choices, model::FeatureIndex feature) const {
    const auto found = std::find_if(choices.rbegin(), choices.rend(),
                                    [&](Choice one) { return one.feature == feature; });
    return found != choices.rend() ? found->option : printer_.defaults[feature];
  }

  /// Appends the steps that lead from the state after the resolver's last step to the way out.
  void extend(Constraint& constraint, const Scenario& scenario) {
    auto target = wayOut(scenario);
    if (target.empty()) return;
    Choices reached = scenario.choices;
    for (const Choice choice : constraint.resolver) {
      if (choice.feature == scenario.kept) continue;
      reached.push_back(choice);
      target.try_emplace(choice.feature, printer_.defaults[choice.feature]);
    }
    Choices steps;
    for (const auto& [feature, option] : target) {
      if (option != optionIn(reached, feature)) steps.push_back({feature, option});
    }
    // libcups stops at the first valid state. So the steps that give the user a choice back come
    // first, and of the others, those that change the least important features.
    const auto undoes = [&](Choice step) {
      return step.option == optionIn(scenario.choices, step.feature);
    };
    std::sort(steps.begin(), steps.end(), [&](Choice a, Choice b) {
      return std::pair(undoes(a), rank_[a.feature]) > std::pair(undoes(b), rank_[b.feature]);
    });
    constraint.resolver.insert(constraint.resolver.end(), steps.begin(), steps.end());
  }

  /// Names every constraint that the scenario breaks. libcups then applies the resolver of the
  /// first of them, so that is the one to extend. False if the scenario has no way out.
  bool mend(const Scenario& scenario) {
    if (wayOut(scenario).empty()) return false;
    for (const std::size_t index : trial_.brokenBy(scenario.choices)) name(index);
    Constraint& first = constraints_[trial_.brokenBy(scenario.choices).front()];
    if (!trial_.resolves(first, scenario)) extend(first, scenario);
    return true;
  }

  const Printer& printer_;
  std::vector<model::Rule> rules_;
  std::vector<std::size_t> rank_;
  std::vector<Constraint> constraints_;
  model::Solver solver_;
  ResolutionTrial trial_;
  std::vector<Scenario> open_;
};

}  // namespace

std::vector<Constraint> constraintsOf(const Printer& printer) {
  return ResolverMaker(printer).run();
}

}  // namespace gpdconv::ppd
