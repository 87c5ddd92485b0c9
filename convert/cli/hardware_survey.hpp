#pragma once

#include <set>
#include <vector>

#include "model/printer.hpp"

namespace gpdconv::convert {

/// What one option of a hardware feature does, compared with that feature in a bare printer.
struct Upgrade {
  model::Choice choice;
  std::vector<model::Choice> needs;    ///< other hardware that must change for it to be of use
  std::vector<model::Choice> unlocks;  ///< working choices that it adds, in the features' order
  bool withoutUse = false;             ///< it would add choices, but all of them are withheld
};

struct Hardware {
  model::FeatureIndex feature = 0;
  model::OptionIndex bare = 0;    ///< its option in a printer without extras
  std::vector<Upgrade> upgrades;  ///< each other option that the rules allow
  bool explained =
      false;  ///< else the rules were too many, and the upgrades have only their choice
};

/// The hardware that an administrator is asked about.
std::vector<Hardware> surveyHardware(const model::Printer& printer);

/// Each state of the hardware for which Upgrade::withoutUse holds.
std::set<model::Choice> hardwareWithoutUse(const model::Printer& printer);

}  // namespace gpdconv::convert
