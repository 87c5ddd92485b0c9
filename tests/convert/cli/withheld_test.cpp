// How the command tells of choices that would not work.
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

}  // namespace
}  // namespace gpdconv::test
