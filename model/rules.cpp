#include "model/rules.hpp"

#include <fmt/core.h>

#include <map>
#include <numeric>
#include <set>
#include <unordered_map>
#include <utility>

#include "model/codes.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::model {
namespace {

using Choices = std::vector<Choice>;

Choices without(Choices choices, FeatureIndex feature) {
  std::erase_if(choices, [&](Choice choice) { return choice.feature == feature; });
  return choices;
}

/// Whether a feature can be out of use. A stapler can be off, and a vendor's own setting, such as
/// the saturation, can be left alone. But every page has a size and comes from some tray.
bool canRest(const Feature& feature) {
  const Option& resting = feature.options[feature.resting];
  return resting.means(Meaning::Off) || resting.means(Meaning::Automatic) ||
         feature.role == Role::Vendor;
}

/// Whether a driver that forbids every option of `feature` under `trigger` means to grey the
/// feature out. If not, it means that the trigger can't be chosen. A job's choice can't grey out
/// hardware.
bool canGreyOut(const Printer& printer, const Feature& feature, const Choices& trigger) {
  if (trigger.empty() || feature.kind == Kind::Fixed) return false;
  const auto ofPrinter = [](const Feature& one) {
    return one.printerProperty || one.kind == Kind::Hardware;
  };
  if (feature.options.size() == 1 && (ofPrinter(feature) || feature.concealed)) return false;
  const bool byHardware = std::all_of(trigger.begin(), trigger.end(), [&](Choice choice) {
    return ofPrinter(printer.features[choice.feature]);
  });
  // Without a finisher all output bins may be forbidden, and yet a finisher is optional.
  if (byHardware) return feature.role != Role::PaperSize;
  return !ofPrinter(feature) && canRest(feature);
}

/// The first feature that this rule, with others like it, greys out.
std::optional<FeatureIndex> greyedOut(const Printer& printer, const Rule& rule,
                                      const std::set<Choices>& all) {
  Choices probe = rule.choices;
  for (Choice& choice : probe) {
    const Feature& feature = printer.features[choice.feature];
    if (choice.option != feature.resting) continue;
    choice.option = 0;
    while (choice.option < feature.options.size() && all.contains(probe)) ++choice.option;
    const bool allForbidden = choice.option == feature.options.size();
    choice.option = feature.resting;
    if (allForbidden && canGreyOut(printer, feature, without(probe, choice.feature))) {
      return choice.feature;
    }
  }
  return std::nullopt;
}

/// Empty if they have different options of one feature.
std::optional<Choices> united(const Choices& a, const Choices& b) {
  Choices both;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  const auto clash = [](Choice x, Choice y) { return x.feature == y.feature; };
  if (std::adjacent_find(both.begin(), both.end(), clash) != both.end()) return std::nullopt;
  return both;
}

/// False if the rule can't be broken with the fixed features at their defaults.
bool applyFixed(Rule& rule, const Printer& printer, const std::vector<Fate>& fates) {
  bool applies = true;
  std::erase_if(rule.choices, [&](Choice choice) {
    if (fates[choice.feature] != Fate::Fixed) return false;
    applies = applies && printer.defaults[choice.feature] == choice.option;
    return true;
  });
  return applies;
}

/// Holds rules so that those about one feature can be taken out without a look at the others.
class RulePool {
 public:
  explicit RulePool(std::size_t features) : byFeature_(features) {}

  void add(Rule rule) {
    for (const Choice choice : rule.choices) byFeature_[choice.feature].push_back(rules_.size());
    rules_.push_back(std::move(rule));
  }
  std::size_t count(FeatureIndex feature) const { return byFeature_[feature].size(); }
  std::vector<Rule> take(FeatureIndex feature) {
    std::vector<Rule> taken;
    for (const std::size_t index : byFeature_[feature]) {
      if (!rules_[index].choices.empty()) taken.push_back(std::exchange(rules_[index], {}));
    }
    return taken;
  }
  std::vector<Rule> rest() && {
    std::erase_if(rules_, [](const Rule& rule) { return rule.choices.empty(); });
    return std::move(rules_);
  }

 private:
  std::vector<Rule> rules_;
  std::vector<std::vector<std::size_t>> byFeature_;
};

/// A tree of rules, to ask whether one of them is part of another rule.
class RuleTrie {
 public:
  void add(const Choices& choices) {
    std::size_t node = 0;
    for (const Choice choice : choices) {
      const auto [edge, added] = edges_.try_emplace({node, choice}, ends_.size());
      if (added) ends_.push_back(false);
      node = edge->second;
    }
    ends_[node] = true;
  }

  bool hasPartOf(const Choices& choices, std::size_t from = 0, std::size_t node = 0) const {
    if (ends_[node]) return true;
    for (std::size_t i = from; i < choices.size(); ++i) {
      const auto edge = edges_.find({node, choices[i]});
      if (edge != edges_.end() && hasPartOf(choices, i + 1, edge->second)) return true;
    }
    return false;
  }

 private:
  using Edge = std::pair<std::size_t, Choice>;

  struct EdgeHash {
    std::size_t operator()(const Edge& edge) const noexcept {
      constexpr std::size_t kPrime = 1'000'003;
      return (edge.first * kPrime + edge.second.feature) * kPrime + edge.second.option;
    }
  };

  std::unordered_map<Edge, std::size_t, EdgeHash> edges_;
  std::vector<bool> ends_{false};
};

}  // namespace

void tidyRules(Printer& printer, support::Diagnostics& diagnostics) {
  std::set<Choices> all;
  std::erase_if(printer.rules, [&](const Rule& rule) { return !all.insert(rule.choices).second; });
  std::erase_if(printer.rules, [&](const Rule& rule) {
    const auto index = greyedOut(printer, rule, all);
    if (!index) return false;
    const Feature& feature = printer.features[*index];
    diagnostics.add(codes::kGreyedOut, rule.location,
                    fmt::format("{} forbids every option of {}, which then stays at {}",
                                describe(printer, without(rule.choices, *index)), feature.name,
                                feature.options[feature.resting].name));
    return true;
  });
}

std::vector<Rule> withoutImplied(std::vector<Rule> rules) {
  std::vector<std::size_t> order(rules.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return rules[a].choices.size() < rules[b].choices.size();
  });
  RuleTrie kept;
  std::vector<bool> keep(rules.size());
  for (const std::size_t index : order) {
    keep[index] = !kept.hasPartOf(rules[index].choices);
    if (keep[index]) kept.add(rules[index].choices);
  }
  std::vector<Rule> result;
  for (std::size_t index = 0; index < rules.size(); ++index) {
    if (keep[index]) result.push_back(std::move(rules[index]));
  }
  return result;
}

/// A selection of the other features is invalid if it rules out every option of this one. So each
/// new rule joins one rule against each option: if A forbids the first of two options and B forbids
/// the second, then A and B together are forbidden.
std::vector<Rule> eliminate(const std::vector<Rule>& rules, FeatureIndex feature,
                            const std::vector<OptionIndex>& options, std::size_t& budget) {
  std::map<OptionIndex, std::vector<Rule>> against;
  for (const Rule& rule : rules) {
    for (const Choice choice : rule.choices) {
      if (choice.feature != feature) continue;
      against[choice.option].push_back({without(rule.choices, feature), rule.location});
    }
  }
  const auto isFree = [&](OptionIndex option) { return !against.contains(option); };
  if (std::any_of(options.begin(), options.end(), isFree)) return {};
  std::vector<Rule> result(1);
  for (const OptionIndex option : options) {
    std::vector<Rule> longer;
    for (const Rule& partial : result) {
      for (const Rule& rule : against[option]) {
        const std::size_t cost = partial.choices.size() + rule.choices.size() + 1;
        if (budget < cost) {
          throw support::Failure(
              support::codes::kLimit, rule.location,
              "the constraints on concealed features are too tangled to write out");
        }
        budget -= cost;
        auto both = united(partial.choices, rule.choices);
        if (both) longer.push_back({std::move(*both), rule.location});
      }
    }
    result = withoutImplied(std::move(longer));
  }
  return result;
}

std::vector<Rule> projectRules(const Printer& printer, const std::vector<Fate>& fates) {
  RulePool pool(printer.features.size());
  for (Rule rule : printer.rules) {
    if (applyFixed(rule, printer, fates)) pool.add(std::move(rule));
  }
  std::vector<FeatureIndex> hidden;
  for (FeatureIndex feature = 0; feature < fates.size(); ++feature) {
    if (fates[feature] == Fate::Hidden) hidden.push_back(feature);
  }
  // Features with few rules first: each one that goes may free the next.
  std::stable_sort(hidden.begin(), hidden.end(),
                   [&](auto a, auto b) { return pool.count(a) < pool.count(b); });
  std::size_t budget = support::limits::kDerivedChoices;
  for (const FeatureIndex feature : hidden) {
    std::vector<OptionIndex> options(printer.features[feature].options.size());
    std::iota(options.begin(), options.end(), 0);
    for (Rule& rule : eliminate(pool.take(feature), feature, options, budget))
      pool.add(std::move(rule));
  }
  return withoutImplied(std::move(pool).rest());
}

}  // namespace gpdconv::model
