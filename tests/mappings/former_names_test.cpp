#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

/// One of each thing that has had its name changed since the first release.
gpd::Driver renamedDriver() {
  MemoryFiles files;
  files.libraries["res.dll"][0x409] = {{1, "Before Printing"}, {2, "After Printing"}, {3, "Upper"}};
  const std::string text =
      "*ResourceDLL: \"res.dll\"\n" +
      feature("InputBin",
              {"AUTO", R"(FIRST_DRAWER *PrintSchemaKeywordMap: "Cassette")", "Cassette2",
               R"(HAND *Name: "MP Tray" *PrintSchemaKeywordMap: "Manual")"}) +
      feature("MediaType", {"STANDARD", "CARD_STOCK", "CARD_EXTRA", "FINE_PAPER"}) +
      feature("OutputBin", {"Auto", R"x(TO_SLOT_DN *Name: "Mailbox 1 (Face-down)")x"}) +
      feature("ColorMode",
              {"Mono", "Shaded *DrvBPP: 24 *DevBPP: 1 *DevNumOfPlanes: 1",
               R"(Full *DrvBPP: 8 *DevBPP: 8 *Color?: TRUE *PrintSchemaKeywordMap: "Color")"}) +
      feature("Till", {"Option0", "OPTION_1 *rcNameID: 1", "OPTION_2 *rcNameID: =IDS_LATE"}) +
      feature("JobBookletOuterCoverSheetsPerBundle", {"One", "Two"}) +
      feature("PaperSize", {"A4", "Slip *PageDimensions: PAIR(1134, 4961)"}) +
      feature("Dry", {"Short", "Long"}) + feature("DryOption", {"A", "B"}) +
      "*Feature: OPTIONAL_LARGE_OUTPUT_STACKING_UNIT { *FeatureType: PRINTER_PROPERTY\n"
      "*Option: NotInstalled { *Constraints: Till.OPTION_1 }\n*Option: Installed { } }\n"
      "*Feature: SPOOL_KIND { *Option: RAW_DATA { } }\n";
  return driverOf("*Macros: M { IDS_LATE: 2 }\n" + withBasics(text), files);
}

std::string selectedBy(const std::vector<model::Setting>& settings, gpd::ReadOptions options = {}) {
  options.settings = settings;
  const Converted converted(renamedDriver(), options);
  const model::Choice choice = model::findSetting(converted.printer(), settings.front());
  EXPECT_EQ(converted.printer().defaults[choice.feature], choice.option);
  return model::describe(converted.printer(), {choice});
}

// The names in these tests are those that the first release printed. They must never change.
TEST(FormerNames, SelectWhatTheyDid) {
  const std::vector<std::pair<model::Setting, std::string>> cases = {
      {{"InputSlot", "Cassette"}, "InputBin.FIRST_DRAWER"},
      {{"inputslot", "manual"}, "InputBin.HAND"},
      {{"MediaType", "CardExtra"}, "MediaType.CARD_EXTRA"},
      {{"MediaType", "FinePaper"}, "MediaType.FINE_PAPER"},
      {{"OutputBin", "FaceDown"}, "OutputBin.TO_SLOT_DN"},
      {{"ColorModel", "Gray"}, "ColorMode.Mono"},
      {{"ColorModel", "RGB"}, "ColorMode.Shaded"},
      {{"Till", "Late"}, "Till.OPTION_2"},
      {{"JobBookletOuterCoverSheets4692", "Two"}, "JobBookletOuterCoverSheetsPerBundle.Two"},
      {{"DryO1p", "Long"}, "Dry.Long"},
      {{"SpoolKind", "RawData"}, "SPOOL_KIND.RAW_DATA"},
      {{"HasOptionalLargeOutputStacaedc"}, "OPTIONAL_LARGE_OUTPUT_STACKING_UNIT.Installed"},
      {{"media-source", "main"}, "InputBin.FIRST_DRAWER"},
      {{"media-type", "card-extra"}, "MediaType.CARD_EXTRA"},
  };
  for (const auto& [setting, choice] : cases)
    EXPECT_EQ(selectedBy({setting}), choice) << setting.text();
}

TEST(FormerNames, LeaveTodaysNamesWorking) {
  EXPECT_EQ(selectedBy({{"InputSlot", "Tray1"}}), "InputBin.FIRST_DRAWER");
  EXPECT_EQ(selectedBy({{"media-source", "by-pass-tray"}}), "InputBin.HAND");
  EXPECT_EQ(selectedBy({{"Till", "BeforePrinting"}, {"HasLargeOutputStackingUnit"}}),
            "Till.OPTION_1");
  EXPECT_EQ(selectedBy({{"PageSize", "48.01x210.02mm.Fullbleed"}},
                       {.paperNames = mappings::PaperNames::Points}),
            "PaperSize.Slip");
}

TEST(FormerNames, OfAPaperHoldThoughItsMarginsHaveChanged) {
  EXPECT_EQ(selectedBy({{"PageSize", "48.01x210.02mm"}}), "PaperSize.Slip");
}

TEST(FormerNames, WarnWhereTheNameHasMoved) {
  const Converted moved(renamedDriver(), {.settings = {{"ColorModel", "RGB"}}});
  EXPECT_THAT(moved.diagnostics(),
              testing::Contains(testing::HasSubstr(
                  "ColorModel=RGB selects ColorMode.Shaded, as it did in earlier releases, but the "
                  "PPD now has that name for ColorMode.Full")));
  const Converted retired(renamedDriver(), {.settings = {{"InputSlot", "Cassette"}}});
  EXPECT_THAT(retired.codes(), testing::Not(testing::Contains("former-name")));
}

TEST(FormerNames, IncludeThoseThatWereMadeWithoutTheDll) {
  MemoryFiles files;
  files.libraries["res.dll"][0x409] = {{1, "Rear"}};
  const gpd::Driver driver =
      driverOf(withBasics("*ResourceDLL: \"res.dll\"\n" +
                          feature("InputBin", {"AUTO", "SLOT_2 *rcNameID: 1"})),
               files);
  const Converted converted(driver, {.settings = {{"InputSlot", "Slot2"}}});
  EXPECT_EQ(converted.option("InputBin.SLOT_2").ppd.keyword, "Rear");
  EXPECT_EQ(converted.defaultOf("InputBin"), "SLOT_2");
}

TEST(FormerNames, AreThoseOfTheDriverWithoutItsCompletion) {
  const Converted converted(
      feature("ColorMode", {"Plain", "Enhanced *DrvBPP: 24 *DevBPP: 1"}),
      {.settings = {{"ColorModel", "RGB"}}, .printerLanguage = "labelwriter"});
  ASSERT_TRUE(converted.printer().completion);
  EXPECT_EQ(converted.defaultOf("ColorMode"), "Enhanced");
}

TEST(FormerNames, AreNotSuggestedForANameThatNeverWas) {
  const Converted converted(renamedDriver(), {.settings = {{"InputSlot", "Tray11"}}});
  EXPECT_TRUE(converted.failed());
  EXPECT_THAT(converted.diagnostics(support::Level::Error),
              testing::ElementsAre(
                  testing::HasSubstr("InputBin has no option 'Tray11'; did you mean 'Tray1'")));
}

}  // namespace
}  // namespace gpdconv::test
