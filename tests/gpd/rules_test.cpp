#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::Contains;
using testing::ElementsAre;

TEST(Rules, AWholeFeatureMeansAllButItsRestingOption) {
  const std::string rule = feature("K", {"A", "B *DisabledFeatures: LIST(G)"});
  EXPECT_THAT(Converted(rule + feature("G", {"X", "Off", "Y"})).rules(),
              ElementsAre("K.B with G.X", "K.B with G.Y"));
  EXPECT_THAT(Converted(rule + feature("G", {"X", "Y"}, "*DefaultOption: Y")).rules(),
              ElementsAre("K.B with G.X"));
}

TEST(Rules, InstallationRulesAreAboutTheMadeUpFeatures) {
  const Converted converted(
      feature(
          "K",
          {"A", "B *Installable?: TRUE *InstalledConstraints: J.Q *NotInstalledConstraints: J.R"}) +
      feature("G", {"X", "Y"}, "*Installable?: TRUE") + feature("J", {"P", "Q", "R"}) +
      "*InvalidInstallableCombination: LIST(K.B, G)");
  EXPECT_THAT(converted.rules(), testing::UnorderedElementsAre(
                                     "K.B with Installed.K.B.False", "G.Y with Installed.G.False",
                                     "J.Q with Installed.K.B.True", "J.R with Installed.K.B.False",
                                     "Installed.K.B.True with Installed.G.True"));
}

TEST(Rules, AGreyedOutFeatureStaysAtRest) {
  const Converted converted(feature("K", {"A", "B *Constraints: LIST(G.Off, G.On)"}) +
                            feature("G", {"Off", "On"}));
  EXPECT_THAT(converted.rules(), ElementsAre("K.B with G.On"));
  EXPECT_THAT(converted.codes(support::Level::Note), Contains("greyed-out"));
}

TEST(Rules, ATrayThatForbidsEveryPaperIsNotOffered) {
  Converted converted(
      feature("InputBin", {"UPPER", "LOWER *Constraints: LIST(PaperSize.LETTER, PaperSize.A4)"}));
  EXPECT_THAT(converted.ppd().choices("InputSlot"), ElementsAre("Upper"));
  EXPECT_EQ(converted.ipp("media-source-supported"), "top");
  EXPECT_THAT(converted.codes(support::Level::Note), Contains("never-allowed"));
}

TEST(Rules, OnlyAFeatureThatCanBeOutOfUseIsGreyedOut) {
  const auto rulesAgainst = [](const std::string& name, const std::string& first) {
    const std::string all = name + "." + first + ", " + name + ".GLOSSY";
    return Converted(feature("K", {"A", "B *Constraints: LIST(" + all + ")"}) +
                     feature(name, {first, "GLOSSY"}))
        .rules();
  };
  EXPECT_THAT(rulesAgainst("MediaType", "STANDARD"),
              ElementsAre("K.B with MediaType.STANDARD", "K.B with MediaType.GLOSSY"));
  EXPECT_THAT(rulesAgainst("MediaType", "AUTO"), ElementsAre("K.B with MediaType.GLOSSY"));
  EXPECT_THAT(rulesAgainst("Sheen", "MATT"), ElementsAre("K.B with Sheen.GLOSSY"));
}

TEST(Rules, AConcealedFeatureTiesOthersTogether) {
  Converted converted(feature("Hidden", {"One *Constraints: K.B", "Two *Constraints: G.Y"},
                              "*ConcealFromUI?: TRUE") +
                      feature("K", {"A", "B"}) + feature("G", {"X", "Y"}));
  EXPECT_FALSE(converted.ppd().conflicts({{"K", "B"}}));
  EXPECT_FALSE(converted.ppd().conflicts({{"G", "Y"}}));
  EXPECT_TRUE(converted.ppd().conflicts({{"K", "B"}, {"G", "Y"}}));
  EXPECT_EQ(converted.ipp("job-constraints-supported"),
            "{resolver-name=rule-1 vendor-k=b vendor-g=y}");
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
  Converted converted(feature("Orientation", {"PORTRAIT *Constraints: K.B", "LANDSCAPE_CC90"}) +
                      feature("K", {"A", "B"}));
  EXPECT_THAT(converted.ppd().choices("K"), ElementsAre("A"));
  EXPECT_EQ(converted.option("K.B").ppd.reason, "the constraints never allow it (test.gpd:1)");
}

TEST(Rules, DuplexKeepsItsNoneEvenIfThatIsNeverAllowed) {
  Converted converted(
      feature("Orientation", {"PORTRAIT *Constraints: Duplex.NONE", "LANDSCAPE_CC90"}) +
      feature("Duplex", {"NONE", "VERTICAL"}));
  EXPECT_THAT(converted.ppd().choices("Duplex"), ElementsAre("None", "DuplexNoTumble"));
  EXPECT_EQ(converted.ppd().complaints(), "");
  EXPECT_EQ(converted.ipp("sides-supported"), "two-sided-long-edge");
}

TEST(Rules, ALongChainCostsNoProductOfItsFeatures) {
  std::string text;
  for (int i = 0; i < 300; ++i) {
    const std::string next = "K" + std::to_string(i + 1) + "x.A";
    text +=
        feature("K" + std::to_string(i) + "x", {"A", i < 299 ? "B *Constraints: " + next : "B"});
  }
  const Converted converted(text, {.settings = {{"K0x", "B"}}});
  EXPECT_EQ(converted.defaultOf("K299x"), "B");
}

TEST(Rules, ANameMayHaveSpacesAroundItsDot) {
  const Converted converted(feature("K", {"A", "B *Constraints: G . X"}) +
                            feature("G", {"X", "Y"}) + "*InvalidCombination: LIST(K . A, G . Y)");
  EXPECT_THAT(converted.rules(), testing::UnorderedElementsAre("K.B with G.X", "K.A with G.Y"));
}

}  // namespace
}  // namespace gpdconv::test
