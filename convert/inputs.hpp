#pragma once

#include <optional>
#include <string>
#include <vector>

#include "convert/conversion.hpp"
#include "convert/flags.hpp"
#include "gpd/package/finder.hpp"

namespace gpdconv::convert {

/// All that convertDriver() or gpd::readPrinter() needs.
struct Inputs {
  std::vector<gpd::package::Found> found;  ///< never empty; one without a driver has an error
  ConversionOptions options;
  mappings::Tables tables;
  /// Of the driver whose whole name is the text of --model, if just one has it. Where a command
  /// takes one model, this lets "Laser 200" be chosen beside "Laser 2000".
  std::optional<std::string> exactPath;
};

/// Loads the tables, and finds the drivers in `paths` that --model lets through.
/// Throws support::Failure for a bad mapping file or -I folder, or if no model matches.
Inputs loadInputs(const std::vector<std::string>& paths, const CommonFlags& flags);

/// The one driver of an input, for a command that takes only one. Throws support::Failure with the
/// input's own error, or with the names of its models if it has several.
const gpd::Driver& onlyDriver(const Inputs& inputs);

}  // namespace gpdconv::convert
