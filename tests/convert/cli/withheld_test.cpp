// How the command tells of choices that would not work.
#include <nlohmann/json.hpp>

#include "tests/convert/cli/program.hpp"

namespace gpdconv::test {
namespace {

/// The laser with a finisher to install, for whose stapler the driver has no command.
std::string laserWithIdleStapler() {
  return laserGpd() + R"(
*Feature: Finisher {
  *Name: "Finisher"
  *FeatureType: PRINTER_PROPERTY
  *Option: NotInstalled {
    *Name: "Not installed"
    *Constraints: Stapling.TopLeft
  }
  *Option: Installed { *Name: "Installed" }
}
*Feature: Stapling {
  *Name: "Staple"
  *Option: None { *Name: "Off" }
  *Option: TopLeft { *Name: "Top left" }
}
)";
}

TEST_F(Program, ShowSaysWhatIsWithheldAndWhichHardwareIsOfNoUse) {
  dir.write("laser.gpd", laserWithIdleStapler());
  const std::string screen = gpdconv({"show", "laser.gpd"}).out;
  EXPECT_THAT(screen, testing::ContainsRegex("--installed Finisher +nothing that works\n"));
  EXPECT_THAT(screen, HasSubstr(R"(
Withheld (--describe-all keeps them)
  Because the GPD has no command for it:
    StapleLocation  SinglePortrait
)"));
  const std::string whole = gpdconv({"show", "laser.gpd", "--describe-all"}).out;
  EXPECT_THAT(whole, HasSubstr("Staple: Top left"));
  EXPECT_THAT(whole, Not(HasSubstr("Withheld")));
}

TEST_F(Program, TheReportSaysWhatIsWithheldAndWhichHardwareIsOfNoUse) {
  dir.write("laser.gpd", laserWithIdleStapler());
  gpdconv({"check", "laser.gpd", "--report", "report.json"});
  const auto report = nlohmann::json::parse(readFile(dir.path() / "report.json"));
  Words marked;
  for (const auto& feature : report["printers"][0]["features"]) {
    for (const auto& option : feature["options"]) {
      const std::string name = feature.value("gpd", "") + "." + option.value("gpd", "");
      if (option.contains("withheld")) marked.push_back(name + ": " + option.value("withheld", ""));
      if (option.value("unlocks_nothing_that_works", false)) marked.push_back(name);
    }
  }
  EXPECT_THAT(marked,
              ElementsAre("Finisher.Installed", "Stapling.TopLeft: the GPD has no command for it"));
}

}  // namespace
}  // namespace gpdconv::test
