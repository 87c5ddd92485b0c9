// Papers that are as wide as the roll that is loaded.
#include "print/selection.hpp"
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A slip 6 inches long, on a roll 4 or 2 inches wide, with margins of a tenth of an inch.
std::string slipOn(const std::string& roll, const std::string& entries = "") {
  return feature(roll, {"Wide", "Narrow"}, entries) +
         feature("PaperSize",
                 {R"(Slip *Name: "Slip" *PrintableOrigin: PAIR(60, 60) *Switch: )" + roll + R"( {
    *Case: Wide { *PageDimensions: PAIR(2400, 3600) *PrintableArea: PAIR(2280, 3480) }
    *Case: Narrow { *PageDimensions: PAIR(1200, 3600) *PrintableArea: PAIR(1080, 3480) } })"});
}

Strings paperAndRoll(const std::vector<model::Setting>& settings) {
  const Converted converted(slipOn("InputBin"), {.settings = settings});
  return {converted.defaultOf("PaperSize"), converted.defaultOf("InputBin")};
}

TEST(PaperWidths, EachWidthIsAPaperWithItsOwnArea) {
  Converted converted(slipOn("InputBin"));
  EXPECT_THAT(converted.result.ppd,
              HasSubstr("*ImageableArea 4x6/Slip (102 mm): \"7.2 7.2 280.8 424.8\""));
  EXPECT_THAT(converted.result.ppd,
              HasSubstr("*ImageableArea 2x6/Slip (51 mm): \"7.2 7.2 136.8 424.8\""));
  EXPECT_EQ(converted.ppd().complaints(), "");
  const std::string margins =
      " media-left-margin=254 media-top-margin=254 media-right-margin=254 media-bottom-margin=254";
  EXPECT_EQ(converted.ipp("media-col-database"),
            "{media-size={x-dimension=10160 y-dimension=15240} media-size-name=na_index-4x6_4x6in" +
                margins +
                " media-source=wide},"
                "{media-size={x-dimension=5080 y-dimension=15240} media-size-name=oe_2x6in_2x6in" +
                margins + " media-source=narrow}");
}

TEST(PaperWidths, TheDefaultPaperAndRollGoTogether) {
  EXPECT_THAT(paperAndRoll({}), ElementsAre("Slip", "Wide"));
  EXPECT_THAT(paperAndRoll({{"InputBin", "Narrow"}}), ElementsAre("Slip_51mm", "Narrow"));
  EXPECT_THAT(paperAndRoll({{"PaperSize", "Slip"}, {"InputBin", "Narrow"}}),
              ElementsAre("Slip_51mm", "Narrow"));
  EXPECT_THAT(paperAndRoll({{"PageSize", "2x6"}}), ElementsAre("Slip_51mm", "Narrow"));
}

TEST(PaperWidths, InAJobTheRollDecidesTheSheetOrFollowsIt) {
  const Converted converted(slipOn("InputBin"));
  const auto widthWith = [&](const std::string& reference) {
    const model::Choice wish = model::findChoice(converted.printer(), reference).value();
    const auto driver =
        print::selectDriver(converted.printer(), {.wishes = {{wish.feature, {wish.option}}}},
                            [](const std::string& warning) { ADD_FAILURE() << warning; });
    return std::pair(driver->setup.sheet.width.pwg(), driver->setup.page.printableArea.x);
  };
  EXPECT_EQ(widthWith("InputBin.Narrow"), std::pair(5080, 1080));
  EXPECT_EQ(widthWith("PaperSize.Slip_51mm"), std::pair(5080, 1080));
}

TEST(PaperWidths, IppHasOnlyTheWidthOfTheFittedHardware) {
  Converted converted(slipOn("Guide", "*FeatureType: PRINTER_PROPERTY") +
                          feature("K", {"A", "B *Constraints: Guide.Narrow"}),
                      {.settings = {{"Guide", "Narrow"}}});
  EXPECT_EQ(converted.ipp("media-supported"), "oe_2x6in_2x6in");
}

}  // namespace
}  // namespace gpdconv::test
