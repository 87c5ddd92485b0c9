// How a page is placed, halftoned, compressed and fed.
#include <gmock/gmock.h>

#include <set>

#include "tests/print/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;
using testing::Not;

Side onlySide(const Printout& printout) {
  EXPECT_EQ(printout.sides.size(), 1U);
  return printout.sides.at(0);
}

Page mirrored(Page page, bool upsideDown) {
  for (Pixel& pixel : page.pixels) {
    pixel.x = page.header.cupsWidth - 1 - pixel.x;
    if (upsideDown) pixel.y = page.header.cupsHeight - 1 - pixel.y;
  }
  return page;
}

TEST(Page, IsCompressedByEachMethodThatTheDriverOffers) {
  const std::array<std::string, 3> commands = {"CmdEnableFE_RLE", "CmdEnableTIFF4", "CmdEnableDRC"};
  for (std::size_t method = 1; method <= 3; ++method) {
    std::string others;
    for (const std::string& command : commands) {
      if (command != commands.at(method - 1))
        others += "*Command: " + command + " { *CallbackID: 1 }\n";
    }
    const ConvertedFiles laser(ownDriver("pcl5.gpd"), others);
    const Page page = testPage(laser.header());
    const std::string bytes = laser.print({page}).out;
    EXPECT_THAT(bytes, HasSubstr("\033*b" + std::to_string(method) + "M"));
    EXPECT_TRUE(shows(onlySide(decodePcl5(bytes)), page)) << method;
  }
}

TEST(Page, KeepsItsBlanksForAPrinterThatNeedsThem) {
  const ConvertedFiles usual(ownDriver("escp.gpd"));
  const ConvertedFiles whole(ownDriver("escp.gpd"), "*RasterSendAllData?: TRUE");
  const Page page = testPage(usual.header());
  const std::string bytes = whole.print({page}).out;
  EXPECT_GT(bytes.size(), 1440U * 1980 / 8);
  EXPECT_LT(usual.print({page}).out.size(), 6000U);
  EXPECT_TRUE(shows(decodeEscp24(bytes).sides.at(0), page, {0.25, 0}));
}

TEST(Page, HasItsBytesMirroredIfTheDriverSaysSo) {
  const ConvertedFiles receipt(ownDriver("escpos.gpd"), "*MirrorRasterByte?: TRUE");
  Page page = numberedPage(receipt.header(), 3);
  const Side side = onlySide(decodeEscposThermal(receipt.print({page}, "gpdconvBlank=Keep").out));
  for (Pixel& pixel : page.pixels) pixel.x ^= 7;
  EXPECT_TRUE(shows(side, page));
}

TEST(Page, IsMirroredIfTheDriverSaysSo) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"), "*MirrorRasterPage?: TRUE");
  const Page page = testPage(laser.header());
  EXPECT_TRUE(shows(onlySide(decodePcl5(laser.print({page}).out)), mirrored(page, false)));
}

TEST(Page, IsTurnedOnTheBackForADuplexerThatFeedsFootFirst) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"), "*ReverseBandOrderForEvenPages?: TRUE");
  const Page page = testPage(laser.header());
  const Printout longEdge = decodePcl5(laser.print({page, page}, "Duplex=DuplexNoTumble").out);
  EXPECT_TRUE(shows(longEdge.sides.at(0), page));
  EXPECT_TRUE(shows(longEdge.sides.at(1), mirrored(page, true)));
  EXPECT_TRUE(
      shows(decodePcl5(laser.print({page, page}, "Duplex=DuplexTumble").out).sides.at(1), page));
}

TEST(Page, IsPlacedByItsImagingBox) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  cups_page_header2_t header = laser.header();
  const std::array<float, 4> box = {101, 300, 317, 516};
  std::copy(box.begin(), box.end(), header.cupsImagingBBox);
  header.cupsWidth = header.cupsHeight = 900;
  header.cupsBytesPerLine = (900 + 7) / 8;
  const Page page = testPage(header);
  EXPECT_TRUE(shows(onlySide(decodePcl5(laser.print({page}).out)), page));
}

TEST(Page, IsDitheredToItsGreyByTheChosenHalftone) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  std::set<std::string> outputs;
  for (const std::string& halftone : choicesOf(laser.ppd(), "Halftone")) {
    for (const std::uint8_t grey : {64, 192}) {
      Page page{pwgHeader("na_letter_8.5x11in", "sgray_8", 300)};
      page.fill(300, 300, 64, 64, {grey, grey, grey});
      const std::string bytes = laser.print({page}, "Halftone=" + halftone).out;
      const auto dots = static_cast<double>(onlySide(decodePcl5(bytes)).dots.size());
      EXPECT_NEAR(dots / (64 * 64), 1 - grey / 255.0, 0.02) << halftone;
      outputs.insert(bytes);
    }
  }
  EXPECT_EQ(outputs.size(), 6U);
}

TEST(Page, KeepsItsShadesForAPrinterThatTakesThem) {
  const ConvertedFiles laser(ownDriver("pclxl.gpd"));
  Page page{laser.header("ColorModel=RGB")};
  for (long x = 0; x < 200; ++x)
    page.fill(x, 9, 1, 5, {std::uint8_t(x), 77, std::uint8_t(250 - x)});
  EXPECT_TRUE(shows(onlySide(decodePclXl(laser.print({page}, "ColorModel=RGB").out)), page));
}

TEST(Page, HasBlackFromTheBlackRibbonAlone) {
  const ConvertedFiles pins(ownDriver("escp.gpd"));
  const Side side = onlySide(decodeEscp24(pins.printNumbered(1, "ColorModel=RGB").out));
  ASSERT_EQ(side.dots.size(), 1U);
  EXPECT_EQ(side.dots[0].color, kBlack);
}

TEST(Page, LongerThanPclXlCoordinatesReachIsWhole) {
  const ConvertedFiles laser(ownDriver("pclxl.gpd"));
  const std::string options = "PageSize=Custom.4x59in Resolution=600dpi";
  const Page page = testPage(laser.header(options));
  EXPECT_TRUE(shows(onlySide(decodePclXl(laser.print({page}, options).out)), page));
}

TEST(Feed, AdvancesOneFormForEachPage) {
  const ConvertedFiles pins(ownDriver("escp.gpd"));
  for (const std::string source : {"InputSlot=Manual", "InputSlot=Tractor"}) {
    const std::string options = source + " Resolution=360dpi";
    const Page full = testPage(pins.header(options));
    const std::string bytes = pins.print({full, Page{full.header}, full}, options).out;
    EXPECT_NEAR(decodeEscp24(bytes).fed, 33, 1e-6) << source;
  }
}

TEST(Feed, CarriesWhatIsTooSmallToMoveOverToTheNextForm) {
  // The form is 1441 units long, and this printer moves by two.
  const ConvertedFiles pins(ownDriver("escp.gpd"),
                            "*Command: CmdSetLineSpacing { *CallbackID: 1 }");
  const RunResult result = pins.printNumbered(10, "InputSlot=Tractor PageSize=Custom.400x288.2");
  EXPECT_THAT(result.out, Not(HasSubstr("\r\f")));
  EXPECT_NEAR(decodeEscp24(result.out).fed, 10 * 1441 / 360.0, 1e-6);
}

TEST(Feed, AdvancesOneFormForEachPageOnRealDrivers) {
  SKIP_WITHOUT_CORPUS();
  const std::map<std::string, Printout (*)(std::string_view)> models = {
      {"generic-9pin/GENIBM9.GPD", decodeEscp9},
      {"wdk/ep9res/eplx300.GPD", decodeEscp9},
      {"wdk/ecp2eres/ep570sf.GPD", decodeEscp24},
      {"wdk/escp2res/eplq300.GPD", decodeEscp24}};
  for (const auto& [gpd, decode] : models) {
    const ConvertedFiles pins(corpusPath("drivers") / gpd);
    for (const auto& [size, inches] : {std::pair("Letter", 11), {"Custom.8x5in", 5}}) {
      const std::string options = std::string("InputSlot=Tractor PageSize=") + size;
      const Page full = testPage(pins.header(options));
      EXPECT_NEAR(decode(pins.print({full, full, full}, options).out).fed, 3 * inches, 1e-6)
          << gpd << " " << size;
    }
  }
}

TEST(Feed, LeavesOutTheBlankTailOfAReceipt) {
  const ConvertedFiles receipt(ownDriver("escpos.gpd"));
  const Printout printout = decodeEscposThermal(receipt.printNumbered(2).out);
  EXPECT_THAT(pageNumbers(printout), testing::ElementsAre(1, 2));
  EXPECT_NEAR(printout.fed, 2 * (17 + 16) / 203.0, 1e-6);  // 2 mm, a row, and 16 to the cutter
}

TEST(Feed, LeavesOutTheBlankTailOnRealReceiptDrivers) {
  SKIP_WITHOUT_CORPUS();
  const ConvertedFiles thermal(corpusPath("drivers/pos/POS58.GPD"));
  EXPECT_LT(decodeEscposThermal(thermal.printNumbered(1).out).fed, 2);
  const ConvertedFiles impact(corpusPath("drivers/pos/POS76.GPD"));
  EXPECT_LT(decodeEscposImpact(impact.printNumbered(1).out).fed, 2);
}

}  // namespace
}  // namespace gpdconv::test
