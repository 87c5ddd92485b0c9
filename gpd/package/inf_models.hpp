#pragma once

#include <string>
#include <vector>

#include "gpd/package/inf.hpp"

namespace gpdconv::gpd::package {

/// A printer that an INF installs.
struct InfModel {
  std::string manufacturer;
  std::string name;
  std::vector<std::string> hardwareIds;
  std::string dataFile;  ///< its GPD or PPD; empty if only the manifest says
  std::string manifest;  ///< of a v4 driver
};

/// In the file's order, once each however many architectures and buses it is listed for.
/// Throws support::Failure past a limit.
std::vector<InfModel> listModels(const Inf& inf);

/// The folders and cabinets that the INF takes its files from, relative to its own folder.
std::vector<std::string> sourceFolders(const Inf& inf);

}  // namespace gpdconv::gpd::package
