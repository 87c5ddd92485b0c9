#pragma once

#include <stdexcept>
#include <string>

#include "support/diagnostics.hpp"

namespace gpdconv::convert {

inline constexpr int kExitOk = 0;
inline constexpr int kExitFailed = 1;
inline constexpr int kExitUsage = 2;

/// Flags that don't go together, or not with these inputs.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The error for an exception that is no support::Failure.
support::Diagnostic internalError(const std::string& path, const std::exception& error);

}  // namespace gpdconv::convert
