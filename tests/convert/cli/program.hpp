#pragma once

#include <gmock/gmock.h>

#include <map>

#include "tests/gpd/package/packing.hpp"
#include "tests/harness/process.hpp"

namespace gpdconv::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

using Words = std::vector<std::string>;

/// A small PCL laser with two trays and a duplexer to install. It converts without a warning.
std::string laserGpd(const std::string& name = "Example Laser");

/// A job option "Stamp" whose choice "On" has this attribute, such as `*Name: "Paid"`.
std::string stampFeature(const std::string& attribute);

/// What libcups reads as the label of the choice Stamp=On.
std::string stampLabel(const fs::path& ppd);

/// Runs gpdconv in a folder of its own.
class Program : public testing::Test {
 protected:
  /// `shell` runs first, in the shell that then becomes gpdconv: "ulimit -f 1".
  RunResult gpdconv(const Words& arguments, const std::string& shell = "") const;

  /// With no more than 768 MB of address space and 20 seconds of CPU time; more under sanitizers.
  RunResult capped(const Words& arguments) const;

  /// The files of a folder with their bytes, hidden ones too.
  std::map<std::string, std::string> contents(const fs::path& folder) const;
  Words names(const fs::path& folder) const;

  TempDir dir;
};

}  // namespace gpdconv::test
