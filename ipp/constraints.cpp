#include "ipp/constraints.hpp"

#include <fmt/core.h>

#include <map>

#include "ipp/media.hpp"
#include "ipp/offer.hpp"
#include "ipp/rules.hpp"
#include "model/paper.hpp"
#include "model/solver.hpp"

namespace gpdconv::ipp {
namespace {

using model::Choice;
using model::Condition;
using model::Role;
using model::Term;

/// Finds the one change that clears a constraint, in the order of model::byPrecedence().
class WayOutFinder {
 public:
  WayOutFinder(const model::Printer& printer, const std::vector<model::Rule>& rules)
      : printer_(printer), rules_(rules), solver_(printer, rules), rank_(model::ranks(printer)) {}

  /// The least important feature gives way. If it can, it takes a value that breaks no other rule.
  std::optional<Choice> of(Condition constraint) const {
    std::sort(constraint.begin(), constraint.end(),
              [&](const Term& a, const Term& b) { return rank_[a.feature] > rank_[b.feature]; });
    for (const Term& term : constraint) {
      const std::vector<model::OptionIndex> options = alternatives(term);
      if (options.empty()) continue;
      const auto clean =
          std::find_if(options.begin(), options.end(), [&](model::OptionIndex option) {
            return !breaksAnother({term.feature, option}, constraint);
          });
      return Choice{term.feature, clean != options.end() ? *clean : options.front()};
    }
    return std::nullopt;
  }

 private:
  /// The default first, then the resting option.
  std::vector<model::OptionIndex> alternatives(const Term& term) const {
    const model::Feature& feature = printer_.features[term.feature];
    std::vector<model::OptionIndex> options = distinctOptions(printer_, term.feature);
    std::erase_if(options, [&](model::OptionIndex option) {
      return term.admits(option) ||
             (feature.role == Role::PaperSize && model::isCustomSize(feature.options[option]));
    });
    for (const model::OptionIndex preferred : {feature.resting, printer_.defaults[term.feature]}) {
      std::stable_partition(options.begin(), options.end(),
                            [&](model::OptionIndex option) { return option == preferred; });
    }
    return options;
  }

  /// Whether the change would break a rule in a job that meets the constraint, and has the defaults
  /// for everything else.
  bool breaksAnother(Choice change, const Condition& constraint) const {
    const auto mayHold = [&](Choice choice) {
      if (choice == change) return true;
      for (const Term& term : constraint) {
        if (term.feature == choice.feature) return term.admits(choice.option);
      }
      return printer_.defaults[choice.feature] == choice.option;
    };
    const std::span<const std::size_t> candidates = solver_.rulesWith(change);
    return std::any_of(candidates.begin(), candidates.end(), [&](std::size_t index) {
      return std::all_of(rules_[index].choices.begin(), rules_[index].choices.end(), mayHold);
    });
  }

  const model::Printer& printer_;
  const std::vector<model::Rule>& rules_;
  model::Solver solver_;
  std::vector<std::size_t> rank_;
};

std::vector<std::string> termValues(const model::Printer& printer, const Term& term) {
  std::vector<std::string> values;
  for (const model::OptionIndex index : term.options) {
    const model::Option& option = printer.option({term.feature, index});
    const bool isPaper = printer.features[term.feature].role == Role::PaperSize;
    for (std::string& value :
         isPaper ? mediaKeywords(printer, option) : std::vector{option.ipp.keyword}) {
      values.push_back(std::move(value));
    }
  }
  return values;
}

Attributes namedCollection(const model::Printer& printer, const std::string& name,
                           const Condition& terms) {
  Attributes collection;
  collection.strings("resolver-name", {name}, IPP_TAG_NAME);
  addJobAttributes(printer, terms, collection);
  return collection;
}

}  // namespace

void addJobAttributes(const model::Printer& printer, const Condition& terms,
                      Attributes& collection) {
  Attributes media;
  std::vector<std::string> finishings;
  for (const Term& term : terms) {
    const model::Feature& feature = printer.features[term.feature];
    const std::vector<std::string> values = termValues(printer, term);
    if (feature.role == Role::Finishing) {
      finishings.insert(finishings.end(), values.begin(), values.end());
    } else {
      const bool isMember = feature.role == Role::InputBin || feature.role == Role::MediaType;
      (isMember ? media : collection).jobValues(feature.ipp.keyword, values);
    }
  }
  collection.jobValues("finishings", finishings);
  if (ippFirstAttribute(media.get()) != nullptr) collection.collection("media-col", media);
}

void addConstraints(const model::Printer& printer, Attributes& attributes,
                    support::Diagnostics& diagnostics) {
  const std::vector<model::Rule> rules = jobRules(printer, diagnostics);
  const WayOutFinder wayOut(printer, rules);
  std::vector<Attributes> constraints;
  std::vector<Attributes> resolvers;
  // Constraints with the same way out share a resolver. That keeps the file short, and libcups'
  // string pool too, whose cost grows with the square of the number of distinct names.
  std::map<std::optional<Choice>, std::string> names;
  for (const Condition& constraint : merged(rules)) {
    const std::optional<Choice> change = wayOut.of(constraint);
    std::string& name = names[change];
    if (name.empty()) {
      name = fmt::format("rule-{}", names.size());
      const Condition terms = change ? Condition{{change->feature, {change->option}}} : Condition{};
      resolvers.push_back(namedCollection(printer, name, terms));
    }
    constraints.push_back(namedCollection(printer, name, constraint));
  }
  attributes.collections("job-constraints-supported", constraints);
  attributes.collections("job-resolvers-supported", resolvers);
}

}  // namespace gpdconv::ipp
