#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gpd/driver.hpp"

/// From the paths that a user gives to the drivers in them.
namespace gpdconv::gpd::package {

struct FindOptions {
  std::vector<std::string> includeFolders;  ///< searched after the driver's own
  bool runUnpackers =
      false;  ///< installers may be unpacked by other programs, into a temporary folder
};

/// A driver, or a file that should have been one.
struct Found {
  std::string path;              ///< as the user would open it
  std::optional<Driver> driver;  ///< empty on failure; then there is an error below
  std::string modelName;         ///< the GPD's *ModelName, where that is plain text
  /// What is said of an input as a whole goes with the first driver in it.
  std::vector<support::Diagnostic> diagnostics;
};

/// Each model once, in the order of the inputs and by name within one. An input is a GPD, an INF, a
/// v4 manifest, a compressed one of these, a zip, a cab or a folder. Never throws for a fault in
/// an input, and never returns nothing for one but an include or a repeat of another.
/// The drivers share a cache of bounded size, and may be read from several threads.
std::vector<Found> findDrivers(const std::vector<std::string>& inputs,
                               const FindOptions& options = {});

}  // namespace gpdconv::gpd::package
