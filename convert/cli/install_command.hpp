#pragma once

#include <string>

#include "convert/cli/detection.hpp"

namespace gpdconv::convert {

struct InstallOptions {
  std::string name;  ///< of the queue; empty to make it from the model's
  bool noDetect = false;
  bool share = false;
  bool testPage = false;
  bool replace = false;
  bool dryRun = false;
};

/// `gpdconv install`. Returns the exit status. Throws support::Failure.
int runInstall(const std::string& path, const CommonFlags& flags, DeviceFlags device,
               const InstallOptions& options);

}  // namespace gpdconv::convert
