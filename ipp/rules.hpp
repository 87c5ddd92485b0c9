#pragma once

#include <vector>

#include "model/printer.hpp"

namespace gpdconv::ipp {

/// The rules that remain on the printer as equipped, among IPP's values: each choice is one of
/// distinctOptions(). The others are named in `diagnostics`.
std::vector<model::Rule> jobRules(const model::Printer& printer, support::Diagnostics& diagnostics);

/// The same rules in few conditions, each forbidding every combination of its terms' options.
std::vector<model::Condition> merged(const std::vector<model::Rule>& rules);

}  // namespace gpdconv::ipp
