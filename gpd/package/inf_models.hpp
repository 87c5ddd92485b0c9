#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "gpd/package/inf.hpp"

namespace gpdconv::gpd::package {

/// From the lookupKey() of the name that Windows installs a file under, to its name in the package.
using Renames = std::map<std::string, std::string, std::less<>>;

/// What an install section says, with the sections that it refers to.
struct Installation {
  std::string dataFile;        ///< its GPD or PPD; empty if only the manifest says
  std::string manifest;        ///< of a v4 driver
  std::string driverFile;      ///< the program that draws the page; empty if Windows supplies it
  std::string pipeline;        ///< the XML file that lists an XPS driver's filters
  std::string firstCopiedGpd;  ///< stands in for a DataFile that isn't named
  std::string missingInf;      ///< an included INF that isn't there, and may name the data file
  std::vector<std::shared_ptr<const Renames>> renames;  ///< one for each list of files to copy
};

/// A printer that an INF installs.
struct InfModel {
  std::string manufacturer;
  std::string name;
  std::vector<std::string> hardwareIds;
  std::shared_ptr<const Installation> installation;  ///< never null from listModels()
};

/// Gives the INF that an Include directive names, or null. It must outlive listModels().
using InfLoader = std::function<const Inf*(const std::string& name)>;

/// In the file's order, once each however many architectures and buses it is listed for.
/// Throws support::Failure past a limit.
std::vector<InfModel> listModels(const Inf& inf, const InfLoader& load = {});

/// The folders and cabinets that the INF takes its files from, relative to its own folder.
std::vector<std::string> sourceFolders(const Inf& inf);

}  // namespace gpdconv::gpd::package
