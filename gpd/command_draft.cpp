#include "gpd/command_draft.hpp"

namespace gpdconv::gpd {
namespace {

using Part = CommandDraft::Part;
using CommandCase = model::Conditional<model::Command>::Case;

/// About the memory that a copy takes.
std::size_t sizeOf(const model::Command& command) {
  std::size_t size = command.defect.size();
  for (const model::CommandString::Piece& piece : command.text.pieces) {
    const auto* bytes = std::get_if<std::string>(&piece);
    size +=
        bytes != nullptr ? bytes->size() : std::get<model::Argument>(piece).expression.steps.size();
  }
  return size;
}

/// Finds the *Order or *NoPageEject? that applies under a condition.
template <typename T>
class Setting {
 public:
  Setting(const std::vector<Part>& parts, std::optional<T> Part::*field, ConditionBudget& budget)
      : field_(field), budget_(budget) {
    for (const Part& part : parts) {
      if (part.*field) stated_.push_back(&part);
    }
  }

  /// From the most deeply nested entry that covers the condition, and of those the last.
  std::optional<T> under(const model::Condition& when, const support::Location& location) const {
    const Part* best = nullptr;
    for (const Part* part : stated_) {
      budget_.charge(1, location);
      if (best != nullptr && part->when.size() < best->when.size()) continue;
      if (covers(part->when, when)) best = part;
    }
    return best != nullptr ? best->*field_ : std::nullopt;
  }

  std::optional<T> first() const { return stated_.empty() ? std::nullopt : stated_[0]->*field_; }

 private:
  std::optional<T> Part::*field_;
  ConditionBudget& budget_;
  std::vector<const Part*> stated_;
};

class CaseMaker {
 public:
  CaseMaker(const std::vector<Part>& parts, ConditionBudget& budget)
      : parts_(parts),
        budget_(budget),
        order_(parts, &Part::order, budget),
        noPageEject_(parts, &Part::noPageEject, budget) {}

  std::vector<CommandCase> run() {
    // A part without a body sends nothing where no other part has one. Its case comes first, so
    // that it loses against those that follow.
    for (const Part& part : parts_) {
      if (!part.body && !someBodyCovers(part)) add(part, part.when);
    }
    for (const Part& part : parts_) {
      if (part.body) add(part, part.when);
    }
    for (const Part& part : parts_) {
      if (!part.body) addWithEachBody(part);
    }
    return std::move(cases_);
  }

 private:
  bool someBodyCovers(const Part& part) {
    budget_.charge(parts_.size(), part.location);
    return std::ranges::any_of(
        parts_, [&](const Part& other) { return other.body && covers(other.when, part.when); });
  }

  /// The body may depend on one feature and the order on another, so each pair gets a case.
  void addWithEachBody(const Part& bodiless) {
    std::vector<const Part*> bodies;
    for (const Part& part : parts_) {
      if (part.body) bodies.push_back(&part);
    }
    std::ranges::stable_sort(bodies, {}, [](const Part* part) { return part->when.size(); });
    bool paired = false;
    for (const Part* part : bodies) {
      const auto when = overlap(part->when, bodiless.when);
      // A body that lies wholly within the bodiless part has taken its settings already. It is
      // repeated only to stay ahead of a shallower body's pair.
      if (!when || (*when == part->when && !paired)) continue;
      paired = true;
      budget_.charge(*when, bodiless.location);
      budget_.charge(sizeOf(*part->body), bodiless.location);
      add(*part, *when);
    }
  }

  void add(const Part& part, const model::Condition& when) {
    model::Command command = part.body.value_or(model::Command{});
    const bool own = when == part.when;
    command.order = own && part.order ? part.order : order_.under(when, part.location);
    // Drivers often give the *Order in only one of the cases of a *Switch.
    if (!command.order) command.order = order_.first();
    command.noPageEject = own && part.noPageEject
                              ? *part.noPageEject
                              : noPageEject_.under(when, part.location).value_or(false);
    command.parameters = part.parameters.value_or(std::vector<std::string>{});
    cases_.push_back({when, std::move(command), part.location});
  }

  const std::vector<Part>& parts_;
  ConditionBudget& budget_;
  Setting<model::Order> order_;
  Setting<bool> noPageEject_;
  std::vector<CommandCase> cases_;
};

}  // namespace

void CommandDraft::add(Part part) {
  // Looking only at the last few bounds the cost. A repeat that is missed still wins, being later.
  constexpr std::size_t kLookBack = 64;
  const auto recent = parts_.end() - static_cast<long>(std::min(parts_.size(), kLookBack));
  const auto known = std::ranges::find(recent, parts_.end(), part.when, &Part::when);
  if (known == parts_.end()) return parts_.push_back(std::move(part));
  if (part.order) known->order = part.order;
  if (part.noPageEject) known->noPageEject = part.noPageEject;
  const bool sendsBytes = part.body && !part.body->callback;
  if (part.parameters || sendsBytes) known->parameters = std::move(part.parameters);
  if (!part.body) return;
  known->body = std::move(part.body);
  known->location = part.location;
  std::rotate(known, known + 1, parts_.end());  // of equally deep cases, the last wins
}

void CommandDraft::addOverriding(const Part& part, ConditionBudget& budget) {
  const auto cancel = [&](Part& hidden) {
    if (part.body) {
      hidden.body.reset();
      hidden.parameters.reset();
    }
    if (part.order) hidden.order.reset();
    if (part.noPageEject) hidden.noPageEject.reset();
  };
  const auto partlyHidden = makeWay(parts_, part.when, part.location, budget, cancel);
  std::erase_if(parts_, [](const Part& one) { return one.statesNothing(); });
  add(part);
  for (const model::Condition& when : partlyHidden) {
    if (part.body) budget.charge(sizeOf(*part.body), part.location);
    Part again = part;
    again.when = when;
    add(std::move(again));
  }
}

model::Conditional<model::Command> CommandDraft::finish(ConditionBudget& budget) const {
  return {CaseMaker(parts_, budget).run()};
}

}  // namespace gpdconv::gpd
