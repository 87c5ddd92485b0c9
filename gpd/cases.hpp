#pragma once

#include <optional>

#include "model/conditional.hpp"

/// Comparing and combining the conditions under which entries stand.
namespace gpdconv::gpd {

/// Whether `wide` holds in every configuration in which `narrow` does.
bool covers(const model::Condition& wide, const model::Condition& narrow);

/// The condition that holds where both do. Empty if they exclude each other.
std::optional<model::Condition> overlap(const model::Condition& first,
                                        const model::Condition& second);

/// Counts the work that conditions cause, so that a small file can't take hours or gigabytes.
/// Throws support::Failure when the limit is passed.
class ConditionBudget {
 public:
  void charge(std::size_t options, const support::Location& location);
  void charge(const model::Condition& condition, const support::Location& location);

 private:
  std::size_t size_ = 0;
};

/// Makes way for an entry of a patch, which stands under `when` at `location`.
///
/// Within a driver the more deeply nested case wins, but a patch must win wherever it applies. So
/// `cancel` is called for each case of another file that the entry hides completely. Where a deeper
/// case is hidden only in part, that part is among the returned conditions, and the caller states
/// the entry again under each of them.
template <typename Cases, typename Cancel>
std::vector<model::Condition> makeWay(Cases& cases, const model::Condition& when,
                                      const support::Location& location, ConditionBudget& budget,
                                      Cancel cancel) {
  std::vector<model::Condition> parts;
  for (auto& one : cases) {
    budget.charge(1 + one.when.size() * when.size(), location);
    if (one.location.file == location.file) continue;
    if (covers(when, one.when)) {
      cancel(one);
    } else if (auto part = overlap(one.when, when); part && one.when.size() > when.size()) {
      budget.charge(*part, location);
      parts.push_back(std::move(*part));
    }
  }
  return parts;
}

}  // namespace gpdconv::gpd
