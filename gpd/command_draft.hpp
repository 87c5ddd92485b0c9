#pragma once

#include <optional>
#include <vector>

#include "gpd/cases.hpp"
#include "model/command.hpp"

namespace gpdconv::gpd {

/// Collects all that a GPD says about one command, and then makes a whole Command for each case.
///
/// A command has three parts, which a GPD may state in different places: its body (*Cmd, or
/// *CallbackID with *Params), its *Order and its *NoPageEject?. A later entry replaces the parts
/// that it states, and keeps the others. A *Case takes the parts that it leaves out from the
/// entries around it. For example, a case that has only an *Order sends the usual bytes at another
/// time.
class CommandDraft {
 public:
  /// What one *Command entry states under one condition.
  struct Part {
    model::Condition when;
    support::Location location;
    std::optional<model::Command> body;  ///< whose `order` and `noPageEject` are not used
    std::optional<model::Order> order;
    std::optional<bool> noPageEject;
    std::optional<std::vector<std::string>> parameters;

    bool statesNothing() const { return !body && !order && !noPageEject && !parameters; }
  };

  void add(Part part);
  /// The same for an entry of a patch, which also replaces the cases that are nested more deeply.
  void addOverriding(const Part& part, ConditionBudget& budget);

  model::Conditional<model::Command> finish(ConditionBudget& budget) const;

 private:
  std::vector<Part> parts_;  ///< one for each condition
};

}  // namespace gpdconv::gpd
