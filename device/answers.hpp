#pragma once

#include <optional>
#include <string>

#include "device/agent.hpp"
#include "device/schema.hpp"

namespace gpdconv::device {

/// A printer's answer to one path of the bidi schema.
struct Answer {
  std::optional<std::string> value;  ///< "TRUE", "FALSE", a number or a text; empty if unknown
  std::string evidence;              ///< what the printer said, or why that settles nothing
  bool faulty = false;               ///< the printer's answer was broken, and not merely missing
};

Answer answerOf(Agent& agent, const Leaf& leaf);

}  // namespace gpdconv::device
