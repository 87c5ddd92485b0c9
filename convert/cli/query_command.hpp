#pragma once

#include <iosfwd>
#include <optional>
#include <string>

#include "convert/inputs.hpp"

namespace gpdconv::convert {

/// What follows INPUT in `gpdconv query INPUT [FEATURE [OPTION]] [--attribute NAME] [--global]`.
struct QueryRequest {
  std::optional<std::string> feature;
  std::optional<std::string> option;
  std::optional<std::string> attribute;
  bool global = false;    ///< never with a feature
  bool terminal = false;  ///< the output is a terminal, so printer code must be escaped
};

/// `gpdconv query`: the answer on `out`, and a driver's errors on `err`. Returns the exit status.
/// Throws support::Failure for an unknown name or an unreadable input, and UsageError.
int runQuery(const std::string& path, const CommonFlags& flags, const QueryRequest& request,
             std::ostream& out, std::ostream& err);

}  // namespace gpdconv::convert
