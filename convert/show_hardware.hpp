#pragma once

#include <vector>

#include "model/printer.hpp"

namespace gpdconv::convert {

/// What one option of a hardware feature does, compared with the bare printer's option.
struct Upgrade {
  model::Choice choice;
  std::vector<model::Choice> needs;    ///< other hardware that must change with it
  std::vector<model::Choice> unlocks;  ///< choices for jobs, in the features' order
};

struct Hardware {
  model::FeatureIndex feature = 0;
  model::OptionIndex bare = 0;    ///< its option in a printer without extras
  std::vector<Upgrade> upgrades;  ///< each other option that the rules allow
};

/// The hardware that an administrator is asked about. Throws model::Failure at the solver's limit.
std::vector<Hardware> surveyHardware(const model::Printer& printer);

}  // namespace gpdconv::convert
