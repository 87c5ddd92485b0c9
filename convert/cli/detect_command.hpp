#pragma once

#include <string>

#include "convert/cli/detection.hpp"

namespace gpdconv::convert {

/// `gpdconv detect`. `report` is a path, "-" for standard output, or empty for none. Returns the
/// exit status. Throws UsageError, and support::Failure if the report can't be written.
int runDetect(const std::string& path, const CommonFlags& flags, const DeviceFlags& device,
              const std::string& report);

/// "Duplex Unit", or for hardware with several states "Finisher: Booklet Maker".
std::string labelOf(const model::Printer& printer, const device::Finding& finding);

}  // namespace gpdconv::convert
