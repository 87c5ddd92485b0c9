#include "gpd/cases.hpp"

#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd {

using model::Condition;
using model::Term;

bool covers(const Condition& wide, const Condition& narrow) {
  return std::ranges::all_of(wide, [&](const Term& outer) {
    return std::ranges::any_of(narrow, [&](const Term& inner) {
      return inner.feature == outer.feature && std::ranges::includes(outer.options, inner.options);
    });
  });
}

std::optional<Condition> overlap(const Condition& first, const Condition& second) {
  Condition both = first;
  for (const Term& term : second) {
    const auto same = std::ranges::find(both, term.feature, &Term::feature);
    if (same == both.end()) {
      both.push_back(term);
      continue;
    }
    std::erase_if(same->options, [&](model::OptionIndex option) { return !term.admits(option); });
    if (same->options.empty()) return std::nullopt;
  }
  return both;
}

void ConditionBudget::charge(std::size_t options, const support::Location& location) {
  size_ += options;
  if (size_ <= support::limits::kConditionSize) return;
  throw support::Failure(support::codes::kLimit, location, "too many entries depend on *Switch");
}

void ConditionBudget::charge(const Condition& condition, const support::Location& location) {
  constexpr std::size_t kTermOverhead = 8;
  for (const Term& term : condition) charge(term.options.size() + kTermOverhead, location);
}

}  // namespace gpdconv::gpd
