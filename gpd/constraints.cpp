#include "gpd/constraints.hpp"

#include <fmt/core.h>

#include "gpd/codes.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd {
namespace {

using model::Condition;
using model::Term;

/// Sorts the terms by feature and intersects those of one feature. False if they can't all hold.
bool mergeTerms(Condition& terms) {
  std::stable_sort(terms.begin(), terms.end(),
                   [](const Term& a, const Term& b) { return a.feature < b.feature; });
  Condition merged;
  for (Term& term : terms) {
    if (merged.empty() || merged.back().feature != term.feature) {
      merged.push_back(std::move(term));
    } else {
      std::erase_if(merged.back().options, [&](auto option) { return !term.admits(option); });
    }
    if (merged.back().options.empty()) return false;
  }
  terms = std::move(merged);
  return true;
}

class RuleMaker {
 public:
  RuleMaker(const Outline& outline, const Installables& installables, model::Printer& printer,
            support::Diagnostics& diagnostics)
      : outline_(outline),
        installables_(installables),
        printer_(printer),
        diagnostics_(diagnostics) {}

  void add(const ConstraintEntry& entry) {
    using enum ConstraintEntry::Kind;
    location_ = entry.location;
    if (entry.kind == Together || entry.kind == InstalledTogether) return addCombination(entry);
    const Subject owner{*entry.feature, entry.option};
    const auto trigger = entry.kind == Each
                             ? chosen(owner)
                             : inState(owner, entry.kind == Installed ? kInstalled : kNotInstalled);
    if (!trigger) return;
    for (const std::string& name : entry.names) {
      const auto target = find(name);
      if (!target) continue;
      Condition terms = entry.when;
      terms.push_back(*trigger);
      terms.push_back(chosen(*target));
      forbid(std::move(terms));
    }
  }

 private:
  void addCombination(const ConstraintEntry& entry) {
    Condition terms = entry.when;
    if (entry.option) terms.push_back(chosen({*entry.feature, entry.option}));
    for (const std::string& name : entry.names) {
      const auto subject = find(name);
      if (!subject) return;
      auto term = entry.kind == ConstraintEntry::Kind::Together ? chosen(*subject)
                                                                : inState(*subject, kInstalled);
      if (!term) return;
      charge(term->options.size());
      terms.push_back(std::move(*term));
    }
    if (!entry.names.empty()) forbid(std::move(terms));
  }

  std::optional<Subject> find(std::string_view name) {
    const std::size_t dot = name.find('.');
    const auto feature = outline_.feature(name.substr(0, dot));
    if (feature && dot == std::string_view::npos) return Subject{*feature};
    const auto option = feature ? outline_.option(*feature, name.substr(dot + 1)) : std::nullopt;
    if (option) return Subject{*feature, option};
    if (feature && outline_.isFormSource(*feature, name.substr(dot + 1))) return std::nullopt;
    diagnostics_.add(codes::kDangling, location_,
                     fmt::format("the rule about {}, which doesn't exist, is ignored{}", name,
                                 feature ? outline_.nearOption(*feature, name.substr(dot + 1))
                                         : outline_.nearFeature(name.substr(0, dot))));
    return std::nullopt;
  }

  /// Naming a whole feature, such as Duplex, means all its options except the resting one (NONE).
  Term chosen(const Subject& subject) const {
    if (subject.option) return {subject.feature, {*subject.option}};
    const model::Feature& feature = printer_.features[subject.feature];
    Term term{subject.feature};
    for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
      if (option != feature.resting) term.options.push_back(option);
    }
    return term;
  }

  /// The term "this hardware is installed", or "is not installed". An option that isn't
  /// *Installable? itself goes by its feature.
  std::optional<Term> inState(const Subject& subject, model::OptionIndex state) {
    auto found = installables_.find(subject);
    if (found == installables_.end()) found = installables_.find({subject.feature});
    if (found != installables_.end()) return Term{found->second, {state}};
    const model::Feature& feature = printer_.features[subject.feature];
    diagnostics_.add(
        codes::kUselessRule, location_,
        fmt::format("{}{} is not *Installable?, so this rule is ignored", feature.name,
                    subject.option ? "." + feature.options[*subject.option].name : ""));
    return std::nullopt;
  }

  /// Adds one rule for each way of picking an option from every term.
  void forbid(Condition terms) {
    for (const Term& term : terms) {
      if (term.options.empty()) return;  // a whole feature that has only its resting option
      charge(term.options.size());
    }
    if (!mergeTerms(terms)) {
      return diagnostics_.add(codes::kUselessRule, location_,
                              "this rule names two options of one feature, and is ignored");
    }
    std::vector<std::size_t> positions(terms.size());
    do {
      model::Rule rule{.location = location_};
      for (std::size_t i = 0; i < terms.size(); ++i) {
        rule.choices.push_back({terms[i].feature, terms[i].options[positions[i]]});
      }
      charge(terms.size());
      printer_.rules.push_back(std::move(rule));
    } while (advance(terms, positions));
  }

  /// Steps to the next combination, like an odometer. False after the last.
  static bool advance(const Condition& terms, std::vector<std::size_t>& positions) {
    for (std::size_t i = terms.size(); i-- > 0;) {
      if (++positions[i] < terms[i].options.size()) return true;
      positions[i] = 0;
    }
    return false;
  }

  void charge(std::size_t choices) {
    size_ += choices;
    if (size_ <= support::limits::kConditionSize && printer_.rules.size() < support::limits::kRules)
      return;
    throw support::Failure(support::codes::kLimit, location_,
                           fmt::format("the constraints forbid more than {} combinations, or are "
                                       "too long",
                                       support::limits::kRules));
  }

  const Outline& outline_;
  const Installables& installables_;
  model::Printer& printer_;
  support::Diagnostics& diagnostics_;
  support::Location location_;
  std::size_t size_ = 0;
};

}  // namespace

void addRules(const std::vector<ConstraintEntry>& entries, const Outline& outline,
              const Installables& installables, model::Printer& printer,
              support::Diagnostics& diagnostics) {
  RuleMaker maker(outline, installables, printer, diagnostics);
  for (const ConstraintEntry& entry : entries) maker.add(entry);
}

}  // namespace gpdconv::gpd
