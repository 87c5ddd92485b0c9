// Rolls, labels and forms: where the ink starts, and how much paper is fed.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>

#include "tests/print/converted.hpp"
#include "tests/print/gpd_text.hpp"

namespace gpdconv::test {
namespace {

constexpr double kHeadDpi = 203;

std::string thermalPaper(const std::string& name, int width, int length) {
  return optionText("PaperSize", name,
                    fmt::format("*PageDimensions: PAIR({0}, {1})\n*PrintableOrigin: PAIR(0, 0)\n"
                                "*PrintableArea: PAIR({0}, {1})",
                                width, length));
}

const std::string kShortRoll = thermalPaper("Short", 576, 2030);
const std::string kUncut = "*Command: CmdEndPage\n{\n*Cmd: \"\"\n}\n";

/// In dots of the head: the first inked row, and the paper that was fed in all.
struct Strip {
  long lead = 0;
  long fed = 0;
  std::size_t dots = 0;
};

/// Prints a bar of 40 by 10 dots that starts in row `top`.
Strip printBar(const ConvertedFiles& till, long top, const std::string& options) {
  Page page{till.header(options)};
  page.fill(16, top, 40, 10);
  const RunResult result = till.print({page}, options);
  EXPECT_EQ(result.err, "PAGE: 1 1\n");
  const Printout printout = decodeEscposThermal(result.out);
  const std::vector<Dot>& dots = printout.sides.at(0).dots;
  return {std::lround(dots.at(0).at.y * kHeadDpi), std::lround(printout.fed * kHeadDpi),
          dots.size()};
}

TEST(Roll, IsALongPaperThatALabelPrinterCallsContinuous) {
  const ConvertedFiles labels(ownDriver("escpos.gpd"),
                              thermalPaper("ContinuousLabel", 400, 2200) + kUncut);
  EXPECT_LE(printBar(labels, 700, "PageSize=50.05x275.27mm.Fullbleed").lead, 16);
}

TEST(Roll, StartsWithinTwoMillimetresOfTheInk) {
  const ConvertedFiles till(ownDriver("escpos.gpd"), kShortRoll + kUncut);
  for (const char* paper : {"", "PageSize=72.07x254mm.Fullbleed"}) {
    const Strip strip = printBar(till, 1500, paper);
    EXPECT_EQ(strip.lead, 16) << paper;
    EXPECT_EQ(strip.fed, 26) << paper;
    EXPECT_EQ(strip.dots, 400U) << paper;
  }
  EXPECT_EQ(printBar(till, 5, "").lead, 5);
}

TEST(Roll, KeepsItsBlankWhenAsked) {
  const ConvertedFiles till(ownDriver("escpos.gpd"), kShortRoll + kUncut,
                            {"--set", "PaperSize=Short"});
  const Strip kept = printBar(till, 1500, "gpdconvBlank=Keep");
  EXPECT_EQ(kept.lead, 1500);
  EXPECT_EQ(kept.fed, 1510);
  EXPECT_EQ(printBar(till, 1500, "gpdconvBlank=FullPage").fed, 2030);
}

TEST(Roll, IsNotFedToItsEndByADriverThatSendsAllData) {
  const ConvertedFiles till(ownDriver("escpos.gpd"), kUncut + "*RasterSendAllData?: TRUE");
  const Strip strip = printBar(till, 1500, "");
  EXPECT_EQ(strip.lead, 16);
  EXPECT_LT(strip.fed, 60);
}

TEST(Roll, IsFedByWhiteRowsWithoutAMove) {
  const ConvertedFiles till(ownDriver("escpos.gpd"),
                            kUncut + "*Command: CmdYMoveRelDown\n{\n*Cmd: \"\"\n}");
  const Strip strip = printBar(till, 9000, "gpdconvBlank=Keep");
  EXPECT_EQ(strip.lead, 9000);
  EXPECT_EQ(strip.dots, 400U);
}

TEST(Labels, KeepTheirGeometry) {
  const std::string media =
      "*Feature: MediaType\n{\n*Option: STANDARD\n{\n}\n*Option: Labels\n{\n" +
      selectText("DOC_SETUP.2", R"(*Cmd: "<1B>@")") + "}\n}\n";
  const ConvertedFiles till(ownDriver("escpos.gpd"),
                            kShortRoll + thermalPaper("PriceTag", 576, 1827) + media + kUncut);
  const Strip tag = printBar(till, 700, "PageSize=72.07x228.6mm.Fullbleed");
  EXPECT_EQ(tag.lead, 700);
  EXPECT_EQ(tag.fed, 1827);
  EXPECT_EQ(printBar(till, 700, "PageSize=72.07x254mm.Fullbleed MediaType=Labels").lead, 700);
}

TEST(Labels, AreToldFromReceiptsByTheOtherPapersNames) {
  const std::string address = thermalPaper("Address", 576, 812) + kUncut;
  const auto leadOf = [](const std::string& papers) {
    const ConvertedFiles printer(ownDriver("escpos.gpd"), papers, {"--set", "PaperSize=Address"});
    return printBar(printer, 500, "").lead;
  };
  EXPECT_EQ(leadOf(address), 16);
  EXPECT_EQ(
      leadOf(address + thermalPaper("SmallLabel", 400, 200) + thermalPaper("LargeLabel", 400, 600)),
      500);
}

TEST(Roll, CentresAWiderPageIfTheDriverDoes) {
  for (const bool centres : {true, false}) {
    const ConvertedFiles till(
        ownDriver("escpos.gpd"),
        optionText("PaperSize", "CUSTOMSIZE",
                   fmt::format("*MinSize: PAIR(80, 80)\n*MaxSize: PAIR(576, 24000)\n"
                               "*MaxPrintableWidth: 576\n*CenterPrintable?: {}",
                               centres ? "TRUE" : "FALSE")));
    Page page{pwgHeader("custom_slip_80x50mm", "sgray_8", 203)};
    page.fill(40, 0, 560, 1);
    const Side side = decodeEscposThermal(till.print({page}).out).sides.at(0);
    EXPECT_EQ(side.dots.size(), centres ? 560U : 536U);
    EXPECT_NEAR(side.dots.at(0).at.x * kHeadDpi, centres ? 8 : 40, 1);
  }
}

TEST(Shading, InksEachPixelByItsOwnShadeUnderAThreshold) {
  const ConvertedFiles till(ownDriver("escpos.gpd"));
  const auto dotsOf = [&](std::uint8_t grey, const std::string& options) {
    Page page{till.header(options)};
    page.fill(0, 0, 16, 16, {grey, grey, grey});
    page.fill(100, 0, 1, 1);
    return decodeEscposThermal(till.print({page}, options).out).sides.at(0).dots.size() - 1;
  };
  EXPECT_EQ(dotsOf(64, ""), 192U);
  for (const char* options : {"gpdconvShading=Threshold", "print-color-mode=bi-level"}) {
    EXPECT_EQ(dotsOf(64, options), 256U) << options;
    EXPECT_EQ(dotsOf(192, options), 0U) << options;
  }
}

TEST(Shading, SaysThatAHalftonedPageCanNotBeThresholded) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  EXPECT_THAT(laser.print({numberedPage(laser.header(), 1)}, "print-color-mode=bi-level").err,
              testing::HasSubstr("arrives halftoned already"));
}

TEST(Forms, EndWithMovesOnATractorOfAnyName) {
  const std::string more =
      optionText("InputBin", "RearPush", "*Name: \"Rear push tractor\"") +
      optionText("InputBin", "Slot", "*Name: \"Single sheets\"") +
      optionText("PaperSize", "CUSTOMSIZE",
                 "*MinSize: PAIR(80, 80)\n*MaxSize: PAIR(576, 2000)\n*MaxPrintableWidth: 576") +
      kUncut + "*EjectPageWithFF?: TRUE\n*Command: CmdFF\n{\n*Cmd: \"<0C>\"\n}";
  const auto printOn = [&](const std::string& source) {
    return ConvertedFiles(ownDriver("escpos.gpd"), more, {"--set", "InputBin=" + source})
        .printNumbered(1, "PageSize=Custom.144x288")
        .out;
  };
  EXPECT_EQ(printOn("Slot").back(), '\f');
  EXPECT_NEAR(decodeEscposThermal(printOn("RearPush")).fed, 4, 0.001);
}

}  // namespace
}  // namespace gpdconv::test
