#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/printer.hpp"

namespace gpdconv::ipp {

/// The default of each hardware feature that an administrator can set.
std::vector<model::Choice> fittedHardware(const model::Printer& printer);

/// Takes the IPP name from each option that is withheld or that the fitted hardware rules out, and
/// says why.
void withdrawUnusable(model::Printer& printer);

/// The feature in this role, if IPP has it.
std::optional<model::FeatureIndex> offered(const model::Printer& printer, model::Role role);

/// For each IPP value of a feature, the option that stands for it: the default, else the first.
std::vector<model::OptionIndex> distinctOptions(const model::Printer& printer,
                                                model::FeatureIndex feature);

/// The default, or the first that IPP has if it lacks that one.
model::OptionIndex defaultOption(const model::Printer& printer, model::FeatureIndex feature);

/// The values of the feature in this role; `fallback` alone if there is none.
std::vector<std::string> valuesOf(const model::Printer& printer, model::Role role,
                                  const std::string& fallback);
std::vector<std::string> valuesOf(const model::Printer& printer, model::FeatureIndex feature);

std::string defaultOf(const model::Printer& printer, model::Role role, const std::string& fallback);

}  // namespace gpdconv::ipp
