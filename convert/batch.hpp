#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "convert/inputs.hpp"

namespace gpdconv::convert {

inline constexpr int kExitOk = 0;
inline constexpr int kExitFailed = 1;
inline constexpr int kExitUsage = 2;

/// Flags that don't go together, or not with these inputs.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct BatchOptions {
  bool checkOnly = false;  ///< `check`: write no outputs, and print the notes too
  std::string folder;      ///< for the outputs; "" is the working folder, "-" standard output
  Formats formats;
  std::string report;  ///< its path, "-" for standard output, or empty for none
  bool strict = false;
  std::size_t jobs = 0;  ///< 0: one for each core
};

/// `gpdconv convert` and `gpdconv check`. Returns the exit status. Throws UsageError, and
/// model::Failure if the report can't be written.
int runBatch(const std::vector<std::string>& paths, const CommonFlags& flags,
             const BatchOptions& options);

/// The error for an exception that is no model::Failure.
model::Diagnostic internalError(const std::string& path, const std::exception& error);

}  // namespace gpdconv::convert
