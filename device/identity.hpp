#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::device {

class Agent;

/// What a printer says that it is. Any of it may be empty, and all is a stranger's text.
struct Identity {
  std::string deviceId;  ///< IEEE 1284, whole; the next three are from it
  std::string manufacturer;
  std::string model;
  std::vector<std::string> compatibleIds;  ///< Windows' IDs of other drivers that would do
  std::string description;                 ///< hrDeviceDescr, or CUPS' make and model

  bool empty() const { return model.empty() && description.empty(); }
  /// "Example Laser 200"; not yet fit to print.
  std::string name() const;
};

Identity parseDeviceId(std::string_view text);

/// The printer's row in the agent's table of devices, by which the Printer MIB is indexed.
std::uint32_t printerIndex(Agent& agent);

Identity askIdentity(Agent& agent, support::Diagnostics& diagnostics);

}  // namespace gpdconv::device
