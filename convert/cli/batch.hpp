#pragma once

#include <string>
#include <vector>

#include "convert/cli/detection.hpp"
#include "convert/faults.hpp"
#include "convert/inputs.hpp"

namespace gpdconv::convert {

struct BatchOptions {
  bool checkOnly = false;  ///< `check`: write no outputs, and print the notes too
  std::string folder;      ///< for the outputs; "" is the working folder, "-" standard output
  Formats formats;
  std::string report;  ///< its path, "-" for standard output, or empty for none
  bool strict = false;
  bool verbose = false;  ///< `convert` prints every warning
  std::size_t jobs = 0;  ///< 0: one for each core
};

/// `gpdconv convert` and `gpdconv check`. Returns the exit status. Throws UsageError, and
/// support::Failure if the report can't be written.
int runBatch(const std::vector<std::string>& paths, const CommonFlags& flags,
             const BatchOptions& options, const DeviceFlags& device = {});

/// Throws UsageError if the file of --report is one of the inputs, or is named like a driver's.
void checkReportName(const std::string& report, const std::vector<std::string>& paths,
                     const CommonFlags& flags);

}  // namespace gpdconv::convert
