#pragma once

#include <optional>
#include <string>
#include <vector>

#include "convert/inputs.hpp"
#include "ppd/query/query.hpp"

namespace gpdconv::convert {

struct DriverAnswers {
  std::string path;                         ///< of the GPD
  std::optional<ppd::Subject> printer;      ///< empty if the driver can't be converted
  std::vector<support::Diagnostic> errors;  ///< why not
};

/// Converts the one driver and queries its PPD, so that the two can't differ in their answers.
/// Throws support::Failure as onlyDriver() does.
DriverAnswers answersOf(const Inputs& inputs);

}  // namespace gpdconv::convert
