#include "tests/support/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;

Strings labels(const Converted& converted, const std::string& name) {
  Strings texts;
  for (const model::Option& option : converted.feature(name).options)
    texts.push_back(option.label.text);
  return texts;
}

TEST(Naming, AMeaninglessKeywordGoesBySchemaThenLabelThenValues) {
  Converted converted(
      feature("InputBin", {R"(Option1 *PrintSchemaKeywordMap: "Manual" *Name: "Tray 1")",
                           R"x(Option2 *Name: "Tray 2 (500 sheets)")x", "Option3"}) +
      feature("ColorMode", {"Option1 *DrvBPP: 24 *DevBPP: 24", "Option2"}));
  EXPECT_THAT(converted.ppd().choices("InputSlot"), ElementsAre("Manual", "Tray2", "Option3"));
  EXPECT_EQ(converted.ipp("media-source-supported"), "manual,tray-2,option-3");
  EXPECT_THAT(converted.ppd().choices("ColorModel"), ElementsAre("RGB", "Gray"));
}

TEST(Naming, AVendorsFeatureCanTakeAStandardRole) {
  Converted converted(feature("Feature7",
                              {R"(Option1 *PrintSchemaKeywordMap: "None")",
                               R"(Option2 *PrintSchemaKeywordMap: "StapleDualLeft")"},
                              R"(*PrintSchemaKeywordMap: "JobStapleAllDocuments")") +
                      feature("HolePunch", {"Off", "3Hole"}) +
                      feature("Folding", {"Off", "ZFold"}));
  EXPECT_EQ(converted.ipp("finishings-supported"),
            "none,staple-dual-left,punch-triple-left,fold-z");
}

TEST(Naming, TwoOptionsNeverShareASource) {
  Converted converted(feature("InputBin", {"UPPER", "TopDrawer", "1stBin", "tray_9", "TRAY9"}));
  EXPECT_EQ(converted.ipp("media-source-supported"),
            "top,top-drawer,choice-1-st-bin,tray-9,tray-9-v-2");
}

TEST(Naming, TheDefaultColorModeIsCalledRgb) {
  const std::string text = feature(
      "ColorMode", {"Full *DrvBPP: 24 *DevBPP: 24", "Few *DrvBPP: 8 *DevBPP: 8 *Color?: TRUE"});
  EXPECT_STREQ(
      Converted(text, {.settings = {{"ColorMode", "Few"}}}).ppd().option("ColorModel").defchoice,
      "RGB");
}

TEST(Naming, LabelsMadeFromKeywordsLoseWhatMeansNothing) {
  const Converted converted(
      feature("JobTonerLevel", {"TONER_LOW", "TONER_HIGH"}) +
      feature("Stock", {"Plain", "ZqxRough", "ZqxVinyl", "ZqxA3Card", "ZqxSilk", "ZqxCotton"}));
  EXPECT_EQ(converted.feature("JobTonerLevel").label.text, "Toner Level");
  EXPECT_THAT(labels(converted, "JobTonerLevel"), ElementsAre("Low", "High"));
  EXPECT_THAT(labels(converted, "Stock"),
              ElementsAre("Plain", "Rough", "Vinyl", "A3 Card", "Silk", "Cotton"));
}

TEST(Naming, EqualLabelsAreToldApart) {
  EXPECT_THAT(labels(Converted(feature("F", {R"(A *Name: "Same")", R"(B *Name: "Same")"})), "F"),
              ElementsAre("Same", "Same (B)"));
}

}  // namespace
}  // namespace gpdconv::test
