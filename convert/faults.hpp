#pragma once

#include <stdexcept>
#include <string>

#include "model/diagnostics.hpp"

namespace gpdconv::convert {

inline constexpr int kExitOk = 0;
inline constexpr int kExitFailed = 1;
inline constexpr int kExitUsage = 2;

/// Flags that don't go together, or not with these inputs.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The error for an exception that is no model::Failure.
model::Diagnostic internalError(const std::string& path, const std::exception& error);

}  // namespace gpdconv::convert
