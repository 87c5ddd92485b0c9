#include <gmock/gmock.h>

#include "gpd/package/finder.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::gpd::package {
namespace {

using namespace test;

std::size_t countDrivers(const std::vector<std::string>& inputs) {
  const std::vector<Found> all = findDrivers(inputs);
  for (const Found& found : all) {
    EXPECT_TRUE(found.driver) << found.path;
    for (const auto& one : found.diagnostics)
      EXPECT_EQ(one.code.level, support::Level::Note) << format(one);
  }
  return all.size();
}

TEST(PackageCorpus, HasNinetyModels) {
  SKIP_WITHOUT_CORPUS();
  EXPECT_EQ(countDrivers({corpusPath("drivers")}), 90);
}

TEST(PackageCorpus, HasNinetyModelsWithoutInfsAndAsAListOfFiles) {
  SKIP_WITHOUT_CORPUS();
  const TempDir dir;
  std::vector<std::string> files;
  for (const auto& entry : fs::recursive_directory_iterator(corpusPath("drivers"))) {
    if (entry.path().extension() != ".gpd" && entry.path().extension() != ".GPD") continue;
    files.push_back(
        dir.write(entry.path().lexically_relative(corpusPath("drivers")), readFile(entry)));
  }
  EXPECT_EQ(countDrivers({dir.path()}), 90);
  EXPECT_EQ(countDrivers(files), 90);
}

TEST(PackageCorpus, DerivesDeviceIdsFromRealHardwareIds) {
  SKIP_WITHOUT_CORPUS();
  for (const auto& [file, id] : std::map<std::string, std::string>{
           {"kyocera/ECOSYSM2040dnpcl6.gpd", "MFG:Kyocera;MDL:ECOSYS M2040dn;"},
           {"wdk/escp2res/eplq300.GPD", "MFG:EPSON;MDL:LQ-300;"},
           {"wdk/hpdjres/HPDJ600M.GPD", "MFG:HEWLETT-PACKARD;MDL:DESKJET 600;"},
           {"pos/POS58.GPD", ""}}) {
    EXPECT_EQ(findDrivers({corpusPath("drivers") / file}).at(0).driver.value().package.deviceId,
              id);
  }
}

}  // namespace
}  // namespace gpdconv::gpd::package
