#pragma once

#include <vector>

#include "model/printer.hpp"

namespace gpdconv::model {

/// Removes repeated rules, and leaves a greyed-out feature its resting option.
void tidyRules(Printer& printer, support::Diagnostics& diagnostics);

/// What becomes of a feature in an output.
enum class Fate : std::uint8_t {
  Offered,
  Fixed,   ///< it has its default
  Hidden,  ///< it takes any option that fits
};

/// Rewrites the rules so that they name only offered features. A selection of those breaks a new
/// rule exactly if no options of the hidden features could make it valid under the old ones. No new
/// rule contains another. Throws Failure if there would be too many.
std::vector<Rule> projectRules(const Printer& printer, const std::vector<Fate>& fates);

/// The same for one hidden feature whose options are `options`.
std::vector<Rule> eliminate(const std::vector<Rule>& rules, FeatureIndex feature,
                            const std::vector<OptionIndex>& options, std::size_t& budget);

/// Without the rules that another one implies; the order stays.
std::vector<Rule> withoutImplied(std::vector<Rule> rules);

}  // namespace gpdconv::model
