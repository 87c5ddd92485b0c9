#pragma once

#include <vector>

#include "model/printer.hpp"
#include "ppd/resolution_trial.hpp"

namespace gpdconv::ppd {

/// The rules among the options that the PPD offers. Longer rules have resolvers, and so have the
/// pairs that libcups could not resolve alone.
std::vector<Constraint> constraintsOf(const model::Printer& printer);

}  // namespace gpdconv::ppd
