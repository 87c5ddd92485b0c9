#pragma once

#include <vector>

#include "model/printer.hpp"
#include "model/settings.hpp"

namespace gpdconv::convert {

/// For a printer that our filter drives: sets Option::withheld of each choice that would not work,
/// with a note for each feature and reason. A paper that is too wide for the printer also loses its
/// place in the PPD, unless `settings` made it the default.
void withholdWhatCannotWork(model::Printer& printer, const std::vector<model::Setting>& settings,
                            support::Diagnostics& diagnostics);

/// The withheld options of one feature that share a reason.
struct Withheld {
  model::FeatureIndex feature = 0;
  std::vector<model::OptionIndex> options;
  std::string reason;
};

/// In the order of the features. Those that only Windows acts on are left out, since the outputs
/// never promise that they work.
std::vector<Withheld> withheldChoices(const model::Printer& printer);

}  // namespace gpdconv::convert
