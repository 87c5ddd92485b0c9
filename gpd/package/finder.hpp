#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gpd/driver.hpp"
#include "support/confined_run.hpp"
#include "support/limits.hpp"

/// From the paths that a user gives to the drivers in them.
namespace gpdconv::gpd::package {

struct FindOptions {
  std::vector<std::string> includeFolders;  ///< searched after the driver's own
  /// Installers may be unpacked by other programs, into a temporary folder. Without this, no file
  /// is written and no program is run.
  bool runUnpackers = false;
  std::optional<LanguageId> language;  ///< chooses among a package's language folders
  /// For each installer on disk, with those inside it.
  support::Allowance unpackLimits{std::chrono::seconds(support::limits::kUnpackSeconds),
                                  support::limits::kUnpackedBytes,
                                  support::limits::kArchiveMembers};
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
/// v4 manifest, a compressed one of these, an archive, an installer or a folder. Never throws for a
/// fault in an input, and never returns nothing for one but an include or a repeat of another. The
/// drivers share a cache of bounded size, and may be read from several threads.
std::vector<Found> findDrivers(const std::vector<std::string>& inputs,
                               const FindOptions& options = {});

}  // namespace gpdconv::gpd::package
