#include <fmt/core.h>

#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::Contains;
using testing::ElementsAre;

/// With margins of a sixth of an inch.
std::string sheet(const std::string& name, int width, int length) {
  return fmt::format(
      "{} *PageDimensions: PAIR({}, {}) *PrintableOrigin: PAIR(100, 100) *PrintableArea: PAIR({}, "
      "{})",
      name, width, length, width - 200, length - 200);
}

constexpr const char* kCustom = "CUSTOMSIZE *MinSize: PAIR(1200, 1800) *MaxSize: PAIR(5100, 8400) ";

TEST(PpdPaper, KeepsFractionsOfAPoint) {
  Converted converted("");
  EXPECT_EQ(converted.ppd().dimension("A4"), "595.28 841.89");
  EXPECT_EQ(converted.ppd().area("Letter"), "18 24 594 780");
  EXPECT_EQ(converted.ppd().choices("PageRegion"), converted.ppd().choices("PageSize"));
}

TEST(PpdPaper, IsNamedByItsDimensions) {
  Converted converted(feature(
      "PaperSize",
      {sheet("Option1", 4961, 7016), sheet("Option2", 7016, 4961), sheet("Option3", 3000, 5400),
       sheet("Option4", 2000, 3100), sheet("Thick", 4961, 7016)}));
  EXPECT_THAT(converted.ppd().choices("PageSize"),
              ElementsAre("A4", "A4Rotated", "5x9", "84.67x131.23mm", "A4.Thick"));
  EXPECT_EQ(converted.ppd().dimension("A4Rotated"), "841.89 595.28");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdPaper, EveryStandardNamePassesWithAndWithoutMargins) {
  for (const char* area : {"*PrintableOrigin: PAIR(10, 10) *PrintableArea: PAIR(900, 900)", ""}) {
    Strings options;
    for (const auto& [name, paper] : builtInTables().papers) options.push_back(name + " " + area);
    Converted converted(feature("PaperSize", options));
    EXPECT_EQ(converted.ppd().choices("PageSize").size(), options.size());
    EXPECT_EQ(converted.ppd().complaints(), "");
  }
}

TEST(PpdPaper, HasTheAreaThatAllPortraitCasesShare) {
  Converted converted(feature("Orientation", {"PORTRAIT", "LANDSCAPE_CC90"}) +
                      feature("InputBin", {"UPPER", "MANUAL"}) +
                      feature("PaperSize", {R"(LETTER *Switch: Orientation {
    *Case: LANDSCAPE_CC90 { *PrintableOrigin: PAIR(900, 900) *PrintableArea: PAIR(100, 100) }
    *Case: PORTRAIT { *Switch: InputBin {
      *Case: UPPER { *PrintableOrigin: PAIR(100, 300) *PrintableArea: PAIR(4900, 6200) }
      *Case: MANUAL { *PrintableOrigin: PAIR(200, 100) *PrintableArea: PAIR(4800, 6100) } } } })"}));
  EXPECT_EQ(converted.ppd().area("Letter"), "24 48 600 756");
  EXPECT_FALSE(converted.ppd().has("Orientation"));
}

TEST(PpdPaper, CustomSizeByMargins) {
  Converted converted(feature(
      "PaperSize",
      {sheet("LETTER", 5100, 6600),
       std::string(kCustom) +
           "*MaxPrintableWidth: 4800 *MinLeftMargin: 50 *TopMargin: 100 *BottomMargin: 200"}));
  const ppd_file_t& ppd = *converted.ppd().get();
  EXPECT_THAT(ppd.custom_min, ElementsAre(144, 216));
  EXPECT_THAT(ppd.custom_max, ElementsAre(612, 1008));
  EXPECT_THAT(ppd.custom_margins, ElementsAre(6, 24, 0, 12));
  EXPECT_THAT(converted.codes(support::Level::Note), Contains("custom-margins"));
  EXPECT_THAT(converted.ppd().raster({{"PageSize", "Custom.3x5in"}}).value().PageSize,
              ElementsAre(216, 360));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdPaper, CustomSizeByFormulas) {
  Converted converted(feature("PaperSize", {sheet("LETTER", 5100, 6600), std::string(kCustom) + R"(
    *CustPrintableOriginX: %d{100} *CustPrintableOriginY: %d{150}
    *CustPrintableSizeX: %d{PhysPaperWidth - 300} *CustPrintableSizeY: %d{PhysPaperLength - 450})"}));
  EXPECT_THAT(converted.ppd().get()->custom_margins, ElementsAre(12, 36, 24, 18));
}

TEST(PpdPaper, ACustomSizeIsNeverTheDefault) {
  const std::string both = feature("PaperSize", {kCustom, sheet("LETTER", 5100, 6600)});
  EXPECT_STREQ(Converted(both).ppd().option("PageSize").defchoice, "Letter");
  EXPECT_THAT(Converted(both, {.settings = {{"PaperSize", "CUSTOMSIZE"}}}).codes(),
              ElementsAre("setting-conflict"));
}

TEST(PpdPaper, APrinterWithOnlyCustomSizesGetsAFixedOne) {
  Converted converted(
      feature("PaperSize",
              {std::string(kCustom) + "*TopMargin: 100 *Constraints: K.B", "Unmeasured"}) +
      feature("K", {"A", "B"}));
  EXPECT_THAT(converted.ppd().choices("PageSize"), ElementsAre("A4", "Custom"));
  EXPECT_THAT(converted.ppd().choices("K"), ElementsAre("A"));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdPaper, AStandardNameThatIsCutForAnotherSheetLeavesTheSizeToItsRival) {
  const std::string folio =
      "FOLIO *PrintableOrigin: PAIR(100, 100) *PrintableArea: PAIR(4760, 7594)";
  const std::string rival =
      "Long *PageDimensions: PAIR(5100, 7800) *PrintableOrigin: PAIR(100, 100) *PrintableArea: "
      "PAIR(4900, 7600)";
  const Converted both(feature("PaperSize", {folio, rival}));
  EXPECT_EQ(both.option("PaperSize.FOLIO").ipp.keyword, "om_folio_210x330mm");
  EXPECT_EQ(both.option("PaperSize.Long").ipp.keyword, "na_foolscap_8.5x13in");
  EXPECT_EQ(Converted(feature("PaperSize", {folio})).option("PaperSize.FOLIO").ipp.keyword,
            "na_foolscap_8.5x13in");
}

TEST(PpdPaper, TheStandardPaperComesBeforeItsVariants) {
  const std::string area = " *PrintableOrigin: PAIR(100, 100) *PrintableArea: PAIR(3000, 4000)";
  Converted converted(feature("PaperSize", {"A5_TRANSVERSE" + area, "A5" + area}));
  ASSERT_TRUE(converted.ppd().has("PageSize"));
  cups_option_t option{const_cast<char*>("media"),
                       const_cast<char*>("iso_a5_148x210mm")};  // NOLINT: libcups only reads them
  cupsMarkOptions(converted.ppd().get(), 1, &option);
  EXPECT_STREQ(ppdFindMarkedChoice(converted.ppd().get(), "PageSize")->choice, "A5");
}

TEST(PpdPaper, NamesInPointsHaveNoDots) {
  const std::string slip = " *PageDimensions: PAIR(1135, 4960)";
  Converted converted(
      feature("PaperSize", {"Slip" + slip, "Stub" + slip, "A4SMALL", "A4", "A5_ROTATED"}),
      {.paperNames = mappings::PaperNames::Points});
  EXPECT_THAT(
      converted.ppd().choices("PageSize"),
      testing::UnorderedElementsAre("w136h595", "w136h595v2", "w595h842", "A5Rotated", "A4"));
  EXPECT_THAT(converted.ppd().complaints(), testing::Not(testing::HasSubstr("FAIL")));
}

}  // namespace
}  // namespace gpdconv::test
