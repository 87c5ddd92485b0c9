#pragma once

#include <map>
#include <optional>
#include <string>

#include "device/sheet.hpp"

namespace gpdconv::device {

/// By option name, as `lpadmin -o NAME-default=VALUE` would set them.
using JobDefaults = std::map<std::string, std::string>;

/// All that makes a CUPS queue.
struct Queue {
  std::string name;
  std::string description;
  std::string deviceUri;
  std::string ppd;  ///< its text
  JobDefaults defaults;
  std::optional<bool> shared;  ///< unset: as the queue that is replaced
};

/// Whether lpadmin and lp would take it.
bool isQueueName(std::string_view name);

/// "Example_Laser_200" for "Example Laser 200".
std::string queueNameFor(std::string_view model);

/// How many characters of plain text fill a line of a receipt or a label; 0 for sheets and wide
/// rolls, where CUPS' own ten to the inch are right.
int textColumns(Stock stock, const Sheet& sheet);

/// What receipts and labels need: text of textColumns(), and pages that are fitted and not turned,
/// unless the label is longer than wide.
JobDefaults jobDefaults(Stock stock, const Sheet& sheet);

}  // namespace gpdconv::device
