// How pages become sides of sheets: blank backs, copies, order and turning.
#include <gmock/gmock.h>

#include "tests/print/converted.hpp"
#include "tests/print/gpd_text.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;

const std::string kLongEdge = "Duplex=DuplexNoTumble";

ConvertedFiles laserWith(const std::string& more, const std::vector<std::string>& flags = {}) {
  return ConvertedFiles(ownDriver("pcl5.gpd"), more, flags);
}

std::vector<std::size_t> numbersOf(const RunResult& result) {
  return pageNumbers(decodePcl5(result.out));
}

std::vector<Page> numberedPages(const cups_page_header2_t& header,
                                const std::vector<long>& numbers) {
  std::vector<Page> pages;
  pages.reserve(numbers.size());
  for (const long number : numbers) pages.push_back(numberedPage(header, number));
  return pages;
}

/// As cupsd runs the filter for a job that came as raster.
RunResult printReadyMade(const ConvertedFiles& printer, const std::vector<long>& numbers,
                         int copies, const std::string& options) {
  const TempDir folder;
  const fs::path raster =
      folder.write("job.ras", rasterOf(numberedPages(printer.header(options), numbers)));
  return run(
      {program("rastertogpd"), "7", "alice", "Title", std::to_string(copies), options, raster},
      {.environment = {{"PPD", printer.ppd()}}});
}

bool isTurned(const Side& side) { return side.dots.at(0).at.y > 5; }

TEST(Sheets, EndAnOddTwoSidedJobWithABlankBack) {
  const RunResult result = laserWith("").printNumbered(3, kLongEdge);
  EXPECT_THAT(numbersOf(result), ElementsAre(1, 2, 3, 0));
  EXPECT_THAT(result.err, testing::EndsWith("PAGE: 3 1\n"));
  for (const char* more : {"*PrintProcDuplexOptions: 2", "*SuppressExtraBacksidePages?: TRUE"})
    EXPECT_THAT(numbersOf(laserWith(more).printNumbered(3, kLongEdge)), ElementsAre(1, 2, 3));
}

TEST(Sheets, CountSidesAnewAfterAOneSidedPaper) {
  const ConvertedFiles laser = laserWith(
      "*ReverseBandOrderForEvenPages?: TRUE\n" +
      optionText("PaperSize", "A4", "*Constraints: LIST(Duplex.VERTICAL, Duplex.HORIZONTAL)"));
  std::vector<Page> pages = numberedPages(laser.header("PageSize=Letter"), {1, 2, 3});
  pages[0] = numberedPage(laser.header("PageSize=A4"), 1);
  const Printout printout = decodePcl5(laser.print(pages, kLongEdge).out);
  ASSERT_THAT(pageNumbers(printout), ElementsAre(1, 2, 3));
  EXPECT_FALSE(isTurned(printout.sides[1]));
  EXPECT_TRUE(isTurned(printout.sides[2]));
}

TEST(Sheets, AreTwoSidedUnderAConcealedFeatureToo) {
  const ConvertedFiles laser = laserWith(
      "*MaxCopies: 1\n*Feature: Duplex\n{\n*ConcealFromUI?: TRUE\n*DefaultOption: VERTICAL\n}");
  EXPECT_THAT(numbersOf(laser.printNumbered(3, "", 2, true)), ElementsAre(1, 2, 3, 0, 1, 2, 3, 0));
}

TEST(Sheets, AreCollatedByTheFilterWhereTheCollatorIsNotFitted) {
  const std::string more =
      optionText("Collate", "OFF", "") +
      optionText("Collate", "ON",
                 "*Installable?: TRUE\n*InstallableFeatureName: \"Disk\"\n" +
                     selectText("JOB_SETUP.40", R"(*Cmd: "@PJL SET QTY=2<0A>")"));
  const RunResult result = laserWith(more).printNumbered(3, "Collate=True", 2);
  EXPECT_THAT(numbersOf(result), ElementsAre(1, 2, 3, 1, 2, 3));
  EXPECT_THAT(result.err, testing::Not(testing::HasSubstr("WARNING")));
}

TEST(Sheets, TakeOneCopyOfAPictureEach) {
  const ConvertedFiles laser = laserWith("");
  const TempDir folder;
  const fs::path raster = folder.write("job.ras", rasterOf(numberedPages(laser.header(), {1, 1})));
  const auto printAs = [&](const char* type) {
    return numbersOf(
        run({program("rastertogpd"), "7", "alice", "Title", "2", kLongEdge},
            {.environment = {{"PPD", laser.ppd()}, {"CONTENT_TYPE", type}}, .input = raster}));
  };
  EXPECT_THAT(printAs("image/png"), ElementsAre(1, 0, 1, 0));
  EXPECT_THAT(printAs("application/pdf"), ElementsAre(1, 1));
}

TEST(Sheets, OfReadyMadeRasterGetTheirCopies) {
  const ConvertedFiles laser = laserWith("*MaxCopies: 1");
  EXPECT_THAT(numbersOf(printReadyMade(laser, {1, 2}, 3, "")), ElementsAre(1, 1, 1, 2, 2, 2));
  EXPECT_THAT(numbersOf(printReadyMade(laser, {1, 2}, 2, "Collate=True")), ElementsAre(1, 2, 1, 2));
}

TEST(PageOrder, KeepsFrontBeforeBackIfTheDriverAsks) {
  const auto print = [](const std::string& more) {
    const ConvertedFiles laser = laserWith("*OutputOrderReversed?: TRUE\n" + more);
    // CUPS has reversed the pages, as the PPD tells it to.
    return numbersOf(laser.print(numberedPages(laser.header(), {4, 3, 2, 1}), kLongEdge));
  };
  EXPECT_THAT(print(""), ElementsAre(4, 3, 2, 1));
  EXPECT_THAT(print("*PrintProcDuplexOptions: 1"), ElementsAre(3, 4, 1, 2));
}

TEST(PageOrder, IsReversedByTheFilterWhereAPpdCanNotSaySo) {
  const ConvertedFiles laser =
      laserWith("*Switch: InputBin\n{\n*Case: LOWER\n{\n*OutputOrderReversed?: TRUE\n}\n}");
  EXPECT_THAT(numbersOf(laser.printNumbered(3)), ElementsAre(1, 2, 3));
  EXPECT_THAT(numbersOf(laser.printNumbered(3, "InputSlot=Lower")), ElementsAre(3, 2, 1));
  EXPECT_THAT(numbersOf(laser.printNumbered(3, "InputSlot=Lower " + kLongEdge)),
              ElementsAre(0, 3, 2, 1));
  EXPECT_THAT(numbersOf(laser.printNumbered(3, "InputSlot=Lower OutputOrder=Normal")),
              ElementsAre(1, 2, 3));
  EXPECT_THAT(numbersOf(printReadyMade(laserWith("*OutputOrderReversed?: TRUE"), {1, 2}, 1, "")),
              ElementsAre(2, 1));
}

TEST(PageOrder, OfBandsIsReversedOnEveryPageOrEveryFront) {
  const std::string more = "*ReverseBandOrder?: TRUE\n*ReverseBandOrderForEvenPages?: TRUE";
  const Printout oneSided = decodePcl5(laserWith(more).printNumbered(2).out);
  EXPECT_TRUE(isTurned(oneSided.sides.at(0)) && isTurned(oneSided.sides.at(1)));
  const Printout twoSided = decodePcl5(laserWith(more).printNumbered(2, kLongEdge).out);
  EXPECT_TRUE(isTurned(twoSided.sides.at(0)) && !isTurned(twoSided.sides.at(1)));
}

}  // namespace
}  // namespace gpdconv::test
