#pragma once

#include <string>
#include <vector>

namespace gpdconv::convert {

/// "laser" for "drivers/laser.GPD": the name of a GPD's outputs unless another has it.
std::string naturalName(std::string_view gpdPath);

/// A name for the outputs of each GPD, no two alike even if case is ignored. The first GPD of a
/// name keeps it, and the others become "laser-2", "laser-3". An empty path gets no name.
std::vector<std::string> outputNames(const std::vector<std::string>& gpdPaths);

}  // namespace gpdconv::convert
