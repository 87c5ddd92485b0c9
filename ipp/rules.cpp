#include "ipp/rules.hpp"

#include <fmt/core.h>

#include <map>

#include "ipp/codes.hpp"
#include "ipp/offer.hpp"
#include "model/effects.hpp"
#include "model/rules.hpp"
#include "support/limits.hpp"

namespace gpdconv::ipp {
namespace {

using model::Choice;
using model::Condition;
using model::Fate;
using model::FeatureIndex;
using model::OptionIndex;
using model::Printer;
using model::Rule;

std::vector<Fate> jobFates(const Printer& printer) {
  std::vector<Fate> fates;
  for (const model::Feature& feature : printer.features) {
    const bool fixed = feature.kind == model::Kind::Fixed || feature.isOfferedHardware();
    fates.push_back(fixed ? Fate::Fixed : feature.ipp ? Fate::Offered : Fate::Hidden);
  }
  return fates;
}

/// One note for each feature that a PPD's user can choose and IPP lacks.
void noteAbsentFeatures(const Printer& printer, const std::vector<Fate>& fates,
                        support::Diagnostics& diagnostics) {
  const auto isOtherHardware = [&](Choice choice) {
    return fates[choice.feature] == Fate::Fixed &&
           printer.defaults[choice.feature] != choice.option;
  };
  std::map<FeatureIndex, std::vector<const Rule*>> rulesOf;
  for (const Rule& rule : printer.rules) {
    if (std::any_of(rule.choices.begin(), rule.choices.end(), isOtherHardware)) continue;
    for (const Choice choice : rule.choices) {
      if (fates[choice.feature] == Fate::Hidden && printer.features[choice.feature].ppd)
        rulesOf[choice.feature].push_back(&rule);
    }
  }
  for (const auto& [feature, rules] : rulesOf) {
    const std::string more =
        rules.size() > 1 ? fmt::format(" and {} more like it", rules.size() - 1) : "";
    diagnostics.add(codes::kRuleNotInIpp, rules.front()->location,
                    fmt::format("IPP has no {}, so it lacks the rule against {}{}",
                                printer.features[feature].name,
                                model::describe(printer, rules.front()->choices), more));
  }
}

/// An IPP value that several options share is ruled out only where all of them are. An option that
/// is withheld for lack of a command tells the printer nothing, so it counts as the resting one.
/// Otherwise a paper that needs such a media type would conflict with every type that IPP has.
void mergeSharedValues(const Printer& printer, FeatureIndex feature, std::vector<Rule>& rules,
                       std::size_t& budget) {
  const std::vector<model::Option>& options = printer.features[feature].options;
  std::map<std::string_view, std::vector<OptionIndex>> sharers;
  for (OptionIndex option = 0; option < options.size(); ++option) {
    const OptionIndex shownAs =
        isIdle(options[option]) ? printer.features[feature].resting : option;
    sharers[options[shownAs].ipp.keyword].push_back(option);
  }
  for (const OptionIndex leader : distinctOptions(printer, feature)) {
    const std::vector<OptionIndex>& group = sharers[options[leader].ipp.keyword];
    if (group.size() == 1) continue;
    const auto isShared = [&](Choice one) {
      return one.feature == feature && std::binary_search(group.begin(), group.end(), one.option);
    };
    const auto about = std::stable_partition(rules.begin(), rules.end(), [&](const Rule& rule) {
      return std::none_of(rule.choices.begin(), rule.choices.end(), isShared);
    });
    std::vector<Rule> common = model::eliminate({about, rules.end()}, feature, group, budget);
    rules.erase(about, rules.end());
    for (Rule& rule : common) {
      const Choice value{feature, leader};
      rule.choices.insert(std::lower_bound(rule.choices.begin(), rule.choices.end(), value), value);
      rules.push_back(std::move(rule));
    }
  }
}

/// Why a constraint can't state this rule; empty if it can. All finishers share the one attribute
/// `finishings`, and where a constraint lists several values, it means any one of them.
std::string finishingObstacle(const Printer& printer, const Rule& rule, std::size_t finishers) {
  std::size_t named = 0;
  for (const Choice choice : rule.choices) {
    if (printer.features[choice.feature].role != model::Role::Finishing) continue;
    if (++named > 1) return "a constraint can't ask for two finishings together";
    if (finishers > 1 && printer.option(choice).ipp.keyword == "none")
      return "a constraint can't ask for the absence of one finishing";
  }
  return {};
}

void dropInexpressible(const Printer& printer, std::vector<Rule>& rules,
                       support::Diagnostics& diagnostics) {
  std::size_t finishers = 0;
  for (FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    if (feature.role == model::Role::Finishing && feature.ipp &&
        distinctOptions(printer, index).size() > 1)
      ++finishers;
  }
  std::erase_if(rules, [&](const Rule& rule) {
    const std::string obstacle = finishingObstacle(printer, rule, finishers);
    if (obstacle.empty()) return false;
    diagnostics.add(codes::kRuleNotInIpp, rule.location,
                    fmt::format("IPP lacks the rule against {}: {}",
                                model::describe(printer, rule.choices), obstacle));
    return true;
  });
}

/// Unites the conditions that differ only in the term at `place`.
std::vector<Condition> mergedAt(std::vector<Condition> conditions, std::size_t place) {
  std::vector<Condition> result;
  std::map<std::vector<std::vector<OptionIndex>>, std::size_t> byRest;
  for (Condition& condition : conditions) {
    std::vector<std::vector<OptionIndex>> rest;
    for (std::size_t i = 0; i < condition.size(); ++i) {
      if (i != place) rest.push_back(condition[i].options);
    }
    const auto [known, added] = byRest.try_emplace(std::move(rest), result.size());
    if (added) {
      result.push_back(std::move(condition));
      continue;
    }
    std::vector<OptionIndex>& options = result[known->second][place].options;
    options.insert(options.end(), condition[place].options.begin(), condition[place].options.end());
  }
  for (Condition& condition : result)
    std::sort(condition[place].options.begin(), condition[place].options.end());
  return result;
}

/// For conditions on the same features. The result depends on the end at which merging starts.
std::vector<Condition> fewest(const std::vector<Condition>& conditions) {
  if (conditions.size() == 1) return conditions;
  const std::size_t terms = conditions.front().size();
  std::vector<Condition> forwards = conditions;
  std::vector<Condition> backwards = conditions;
  for (std::size_t place = 0; place < terms; ++place) {
    forwards = mergedAt(std::move(forwards), place);
    backwards = mergedAt(std::move(backwards), terms - 1 - place);
  }
  return forwards.size() <= backwards.size() ? forwards : backwards;
}

}  // namespace

std::vector<Rule> jobRules(const Printer& printer, support::Diagnostics& diagnostics) {
  const std::vector<Fate> fates = jobFates(printer);
  noteAbsentFeatures(printer, fates, diagnostics);
  std::vector<Rule> rules = model::projectRules(printer, fates);
  const auto dropRulesAbout = [&](const auto& isAbsent) {
    std::erase_if(rules, [&](const Rule& rule) {
      return std::any_of(rule.choices.begin(), rule.choices.end(),
                         [&](Choice one) { return isAbsent(printer.option(one)); });
    });
  };
  dropRulesAbout([](const model::Option& option) { return !option.ipp && !isIdle(option); });
  std::size_t budget = support::limits::kDerivedChoices;
  for (FeatureIndex feature = 0; feature < fates.size(); ++feature) {
    if (fates[feature] == Fate::Offered) mergeSharedValues(printer, feature, rules, budget);
  }
  dropRulesAbout([](const model::Option& option) { return !option.ipp; });
  rules = model::withoutImplied(std::move(rules));
  dropInexpressible(printer, rules, diagnostics);
  return rules;
}

std::vector<Condition> merged(const std::vector<Rule>& rules) {
  std::map<std::vector<FeatureIndex>, std::vector<Condition>> byFeatures;
  for (const Rule& rule : rules) {
    std::vector<FeatureIndex> features;
    Condition condition;
    for (const Choice choice : rule.choices) {
      features.push_back(choice.feature);
      condition.push_back({choice.feature, {choice.option}});
    }
    byFeatures[std::move(features)].push_back(std::move(condition));
  }
  std::vector<Condition> result;
  for (const auto& [features, conditions] : byFeatures) {
    for (Condition& condition : fewest(conditions)) result.push_back(std::move(condition));
  }
  return result;
}

}  // namespace gpdconv::ipp
