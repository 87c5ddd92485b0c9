#pragma once

#include <optional>
#include <string>
#include <vector>

#include "device/agent.hpp"
#include "device/schema.hpp"
#include "model/hardware_query.hpp"
#include "model/printer.hpp"

namespace gpdconv::device {

enum class State : std::uint8_t { Fitted, NotFitted, Unknown };

/// "fitted", "not fitted" or "unknown".
std::string_view name(State state);

/// What is known of one piece of hardware.
struct Finding {
  model::FeatureIndex feature = 0;
  std::string path;  ///< in the bidi schema; empty if the driver has no query for it
  State state = State::Unknown;
  std::optional<model::OptionIndex> option;  ///< empty exactly if the state is unknown
  std::string evidence;                      ///< the answer that says so, or why there is none
};

/// The driver's own queries, and the standard one for a duplex unit that they leave out.
std::vector<model::HardwareQuery> withStandardQueries(const model::Printer& printer,
                                                      std::vector<model::HardwareQuery> queries);

/// A finding for each piece of hardware and each other feature that has a query, in the driver's
/// order. A broken answer gets a warning. Without an agent, everything is unknown.
std::vector<Finding> askHardware(Agent* agent, const Schema& schema, const model::Printer& printer,
                                 const std::vector<model::HardwareQuery>& queries,
                                 support::Diagnostics& diagnostics);

/// Whether this option of a piece of hardware says that something is fitted.
State stateOf(const model::Feature& feature, model::OptionIndex option);

}  // namespace gpdconv::device
