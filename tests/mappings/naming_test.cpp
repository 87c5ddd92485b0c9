#include <fmt/core.h>

#include "tests/harness/converted.hpp"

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

TEST(Naming, HardwareKeepsAFirstWordThatLooksLikeAScope) {
  const Converted converted(
      "*Feature: JobSeparator { *FeatureType: PRINTER_PROPERTY\n*Option: NotInstalled { "
      "}\n*Option: Installed { } }");
  EXPECT_EQ(converted.feature("JobSeparator").label.text, "Job Separator");
}

TEST(Naming, EqualLabelsAreToldApart) {
  const Converted converted(
      feature("F", {R"(A *Name: "Same")", R"(B_7 *Name: "Same")", R"(SameLong *Name: "Same")"}));
  EXPECT_THAT(labels(converted, "F"), ElementsAre("Same", "Same (2)", "Same (Long)"));
}

TEST(Naming, AKeywordInPlaceOfALabelIsSpeltOut) {
  const Converted converted(feature("FontDownloadMode",
                                    {R"(AsOutline *Name: "RES_TT_OUTLINE")",
                                     R"(EconoMode *Name: "EconoMode")", "USEPRINTER", "TRUE"},
                                    R"(*Name: "FontDownloadMode")"));
  EXPECT_EQ(converted.feature("FontDownloadMode").label.text, "Font Download Mode");
  EXPECT_THAT(labels(converted, "FontDownloadMode"),
              ElementsAre("As Outline", "EconoMode", "Printer Setting", "On"));
}

TEST(Naming, ALongKeywordLosesWordsAndGetsNoHash) {
  Converted converted(feature("JobBookletOuterCoverSheetsPerBundle", {"A", "B"}) +
                      feature("DocBookletOuterCoverSheetsPerBundle", {"A", "B"}) +
                      feature("Dry", {"A", "B"}) + feature("DryOption", {"A", "B"}));
  EXPECT_EQ(converted.feature("JobBookletOuterCoverSheetsPerBundle").ppd.keyword,
            "OuterCoverSheetsPerBundleOpt");
  EXPECT_EQ(converted.feature("DocBookletOuterCoverSheetsPerBundle").ppd.keyword,
            "OuterCoverSheetsPerBundle2");
  EXPECT_EQ(converted.feature("Dry").ppd.keyword, "DrySet");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(Naming, AnOptionWithOneChoiceAndNoCommandIsNotOffered) {
  const std::string text =
      "*Feature: Spool { *FeatureType: PRINTER_PROPERTY\n*Option: Raw { *Constraints: Sent.B } "
      "}\n" +
      feature("Sent", {"A", "B"}) + feature("Sole", {"A"});
  Converted converted(text);
  EXPECT_FALSE(converted.ppd().has("Spool"));
  EXPECT_EQ(converted.feature("Spool").ppd.reason, "it has one choice, which sends no command");
  EXPECT_THAT(converted.ppd().choices("Sent"), ElementsAre("A"));
  EXPECT_TRUE(converted.ppd().has("Sole"));
  EXPECT_TRUE(Converted(text, {.describeAll = true}).ppd().has("Spool"));
}

TEST(Naming, TheLabelOfAMeaninglessKeywordGivesItsName) {
  MemoryFiles files;
  files.libraries["res.dll"] = {{0x409, {{1, "Open before printing"}, {2, "Option 2"}}},
                                {0x407, {{1, "Vor dem Druck"}}}};
  const gpd::Driver driver =
      driverOf(withBasics("*ResourceDLL: \"res.dll\"\n" +
                          feature("Till", {"Option1 *rcNameID: 1", "Option2 *rcNameID: 2"})),
               files);
  for (const gpd::ReadOptions& options :
       {gpd::ReadOptions{}, {.locale = "de_DE", .languages = Strings{}}})
    EXPECT_THAT(Converted(driver, options).ppd().choices("Till"),
                ElementsAre("OpenBeforePrinting", "Option2"));
}

TEST(Naming, ALabelThatStatesAStandardTrayOverrulesTheKeyword) {
  Converted converted(
      feature("InputBin", {R"(MANUAL *Name: "Bypass Tray")", R"(UPPER *Name: "Cassette 1")",
                           R"x(ENVMANUAL *Name: "Envelope (MP Tray)")x"}) +
      feature("OutputBin", {R"x(ToSlotUp *Name: "Mailbox 3 (Face-up)")x",
                            R"x(Rear *Name: "Rear (Face-up)")x", "SorterFU", "Top"}));
  EXPECT_EQ(converted.ipp("media-source-supported"), "by-pass-tray,tray-1,manual-envelope");
  EXPECT_EQ(converted.ipp("output-bin-supported"), "mailbox-3,rear,sorter-fu,top");
  EXPECT_THAT(
      converted.ipp("printer-output-tray"),
      testing::MatchesRegex("(.*pagedelivery=faceUp;){3}.*name=top;.*pagedelivery=faceDown;"));
}

TEST(Naming, AMailboxOfAKindWithANumberStillCountsItsBins) {
  EXPECT_EQ(Converted(feature("OutputBin", {"ToMailbox2FD", "ToMailbox2FD2", "ToMailbox2FD3"}))
                .ipp("output-bin-supported"),
            "mailbox-1,mailbox-2,mailbox-3");
}

TEST(Naming, ALoneAutomaticTrayIsNoOption) {
  Converted converted("*Feature: InputBin { *Option: AUTO { } }");
  EXPECT_FALSE(converted.feature("InputBin").ppd);
  EXPECT_EQ(converted.ipp("media-source-supported"), "auto");
  EXPECT_FALSE(Converted("*Feature: OutputBin { *Option: Option1 { } }").feature("OutputBin").ppd);
  EXPECT_TRUE(Converted("*Feature: OutputBin { *Option: FaceUp { } }").feature("OutputBin").ppd);
}

TEST(Naming, ACassetteBesideTheSecondIsTheFirst) {
  EXPECT_EQ(Converted(feature("InputBin", {"Cassette", "Cassette2"})).ipp("media-source-supported"),
            "tray-1,tray-2");
  EXPECT_EQ(Converted(feature("InputBin", {"Cassette", "MANUAL"})).ipp("media-source-supported"),
            "main,manual");
  EXPECT_EQ(
      Converted(feature("InputBin", {"Cassette", "Tray1", "Tray2"})).ipp("media-source-supported"),
      "main,tray-1,tray-2");
}

TEST(Naming, AUsersNameOverrulesTheLabel) {
  const mappings::Tables tables =
      mappings::loadTables({{"my.yaml",
                             "version: 1\nfeatures: {InputSlot: {options: {Rear: {gpd: MANUAL}, "
                             "Cassette: {gpd: Drawer}}}}"}});
  Converted converted(
      driverOf(withBasics(feature("InputBin", {R"(MANUAL *Name: "MP Tray")", "Drawer", "Tray2"}))),
      {}, tables);
  EXPECT_EQ(converted.ipp("media-source-supported"), "rear,main,tray-2");
}

/// The IPP values of options that have only these labels.
Strings valuesFor(const std::string& name, const Strings& labels, const std::string& more = "") {
  Strings options;
  for (const std::string& label : labels)
    options.push_back(fmt::format(R"(Option{} *Name: "{}" {})", options.size(), label, more));
  const Converted converted(feature(name, options));
  Strings values;
  for (const model::Option& option : converted.feature(name).options)
    values.push_back(option.ipp.keyword);
  return values;
}

TEST(Naming, FinishingsHaveTheirCountAndEdge) {
  EXPECT_THAT(valuesFor("Punch", {"Off", "2 Holes Right", "4 Holes (Top)", "3 at left", "2 Holes"}),
              ElementsAre("none", "punch-dual-right", "punch-quad-top", "punch-triple-left",
                          "punch-dual-left"));
  EXPECT_THAT(valuesFor("Fold", {"Off", "Half Z-Fold", "Z-Fold"}),
              ElementsAre("none", "fold-half-z", "fold-z"));
  EXPECT_THAT(valuesFor("Stapling", {"Off", "2 at center", "Top left (Slant)", "Top left"}),
              ElementsAre("none", "saddle-stitch", "staple", "staple-top-left"));
  Converted bound(
      feature("Spine", {"None", "BindLeft"}, R"(*PrintSchemaKeywordMap: "DocumentBinding")"));
  EXPECT_EQ(bound.ipp("finishings-supported"), "none,bind-left");
}

TEST(Naming, OnlyTheBestFitGetsAQuality) {
  const Converted converted(feature("PrintQuality",
                                    {"FAX *Name: \"High\"", "PHOTO", "NORMAL", "BEST"},
                                    "*DefaultOption: NORMAL"));
  EXPECT_EQ(converted.option("PrintQuality.BEST").ipp.keyword, "high");
  EXPECT_EQ(converted.option("PrintQuality.FAX").ipp.reason,
            "IPP has no value that tells it from the other options");
}

TEST(Naming, ALabelBeatsASchemaKeywordThatIsShared) {
  EXPECT_THAT(valuesFor("InputBin", {"Tray 1 (Manual)", "Tray 1", "Tray 2"},
                        R"(*PrintSchemaKeywordMap: "Cassette")"),
              ElementsAre("manual", "tray-1", "tray-2"));
}

TEST(Naming, TheLongerPhraseDecides) {
  EXPECT_THAT(valuesFor("OutputBin", {"Mailbox Bin 2"}), ElementsAre("mailbox-2"));
  EXPECT_THAT(valuesFor("MediaType", {"Non-Glossy", "Light Card"}),
              ElementsAre("photographic-matte", "cardstock"));
}

TEST(Naming, ADllDoesNotRenameATellingKeyword) {
  MemoryFiles files;
  files.libraries["res.dll"][0x409] = {{1, "Inner (Face-down)"}, {2, "Outer (Face-up)"}};
  const std::string bins = feature("OutputBin", {"DestInner *rcNameID: 1", "Option2 *rcNameID: 2"});
  Converted converted(driverOf(withBasics("*ResourceDLL: \"res.dll\"\n" + bins), files));
  EXPECT_THAT(converted.ppd().choices("OutputBin"), ElementsAre("DestInner", "FaceUp"));
}

TEST(Naming, AReservedNameStaysAWordOfItsOwn) {
  EXPECT_EQ(Converted(feature("mirror", {"A", "B"})).feature("mirror").ipp.keyword,
            "vendor-mirror");
}

TEST(Naming, EightBitsWithoutMoreAreGrey) {
  EXPECT_EQ(Converted(feature("ColorMode", {"Deep *DevBPP: 8"})).ipp("color-supported"), "false");
}

}  // namespace
}  // namespace gpdconv::test
