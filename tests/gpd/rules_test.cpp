#include "tests/support/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::Contains;
using testing::ElementsAre;

TEST(Rules, AWholeFeatureMeansAllButItsRestingOption) {
  const std::string rule = feature("F", {"A", "B *DisabledFeatures: LIST(G)"});
  EXPECT_THAT(Converted(rule + feature("G", {"X", "Off", "Y"})).rules(),
              ElementsAre("F.B with G.X", "F.B with G.Y"));
  EXPECT_THAT(Converted(rule + feature("G", {"X", "Y"}, "*DefaultOption: Y")).rules(),
              ElementsAre("F.B with G.X"));
}

TEST(Rules, InstallationRulesAreAboutTheMadeUpFeatures) {
  const Converted converted(
      feature(
          "F",
          {"A", "B *Installable?: TRUE *InstalledConstraints: H.Q *NotInstalledConstraints: H.R"}) +
      feature("G", {"X", "Y"}, "*Installable?: TRUE") + feature("H", {"P", "Q", "R"}) +
      "*InvalidInstallableCombination: LIST(F.B, G)");
  EXPECT_THAT(converted.rules(), testing::UnorderedElementsAre(
                                     "F.B with Installed.F.B.False", "G.Y with Installed.G.False",
                                     "H.Q with Installed.F.B.True", "H.R with Installed.F.B.False",
                                     "Installed.F.B.True with Installed.G.True"));
}

TEST(Rules, AGreyedOutFeatureStaysAtRest) {
  const Converted converted(feature("F", {"A", "B *Constraints: LIST(G.Off, G.On)"}) +
                            feature("G", {"Off", "On"}));
  EXPECT_THAT(converted.rules(), ElementsAre("F.B with G.On"));
  EXPECT_THAT(converted.codes(model::Level::Note), Contains("greyed-out"));
}

TEST(Rules, AConcealedFeatureTiesOthersTogether) {
  Converted converted(feature("Hidden", {"One *Constraints: F.B", "Two *Constraints: G.Y"},
                              "*ConcealFromUI?: TRUE") +
                      feature("F", {"A", "B"}) + feature("G", {"X", "Y"}));
  EXPECT_FALSE(converted.ppd().conflicts({{"F", "B"}}));
  EXPECT_FALSE(converted.ppd().conflicts({{"G", "Y"}}));
  EXPECT_TRUE(converted.ppd().conflicts({{"F", "B"}, {"G", "Y"}}));
  EXPECT_EQ(converted.ipp("job-constraints-supported"),
            "{resolver-name=rule-1 vendor-f=b vendor-g=y}");
}

TEST(Rules, ConflictingDefaultsAreMendedFromTheBottom) {
  const Converted converted(
      feature("Job", {"A", "B"}, "*ConflictPriority: 1") +
      feature("Unit", {"X *Constraints: Job.A", "Y"}, "*FeatureType: PRINTER_PROPERTY"));
  EXPECT_EQ(converted.defaultOf("Unit"), "X");
  EXPECT_THAT(converted.diagnostics(),
              ElementsAre(testing::EndsWith("the defaults break the rule against Job.A with "
                                            "Unit.X; Job becomes B [default-conflict]")));
}

TEST(Rules, AnOptionThatIsNeverAllowedIsLeftOutWithAReason) {
  Converted converted(feature("Orientation", {"PORTRAIT *Constraints: F.B", "LANDSCAPE_CC90"}) +
                      feature("F", {"A", "B"}));
  EXPECT_THAT(converted.ppd().choices("F"), ElementsAre("A"));
  EXPECT_EQ(converted.option("F.B").ppd.reason, "the constraints never allow it (line 1)");
}

TEST(Rules, ALongChainCostsNoProductOfItsFeatures) {
  std::string text;
  for (int i = 0; i < 300; ++i) {
    const std::string next = "F" + std::to_string(i + 1) + "x.A";
    text +=
        feature("F" + std::to_string(i) + "x", {"A", i < 299 ? "B *Constraints: " + next : "B"});
  }
  const Converted converted(text, {.settings = {{"F0x", "B"}}});
  EXPECT_EQ(converted.defaultOf("F299x"), "B");
}

}  // namespace
}  // namespace gpdconv::test
