// What a job asks for takes effect, or draws a warning.
#include <gmock/gmock.h>

#include "tests/harness/cupsd.hpp"
#include "tests/print/converted.hpp"
#include "tests/print/gpd_text.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string kOnePage = "PAGE: 1 1\n";

TEST(JobAttributes, TakeEffectUnderTheirIppNamesOnAPpdQueue) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  for (const auto& [option, command] : {std::pair{"printer-resolution=150x150dpi", "\033*t150R"},
                                        {"media-source=manual", "\033&l2H"},
                                        {"InputSlot=Bottom", "\033&l4H"},
                                        {"vendor-toner-saver=on", "ECONOMODE=ON"},
                                        {"print-color-mode=color", "\033*r-3U"}}) {
    const RunResult result = laser.printNumbered(1, option);
    EXPECT_THAT(result.out, HasSubstr(command)) << option;
    EXPECT_EQ(result.err, kOnePage) << option;
  }
}

TEST(JobAttributes, ThatCanNotTakeEffectAreNamed) {
  const ConvertedFiles till(ownDriver("escpos.gpd"));
  for (const char* option : {"sides=two-sided-long-edge", "print-color-mode=color", "finishings=4",
                             "print-quality=5", "media=Foolscap", "printer-resolution=600dpi"}) {
    EXPECT_THAT(till.printNumbered(1, option).err,
                HasSubstr(std::string(option) + " is not supported"));
  }
  EXPECT_EQ(
      till.printNumbered(1,
                         "sides=one-sided print-color-mode=monochrome finishings=3 print-quality=4 "
                         "printer-resolution=203x203dpi output-bin=face-down")
          .err,
      kOnePage);
  EXPECT_THAT(
      ConvertedFiles(ownDriver("pcl5.gpd")).printNumbered(1, "printer-resolution=600x600dpi").err,
      HasSubstr("CUPS drew the page at 300 x 300 dpi"));
}

TEST(JobAttributes, WithAPinStopTheJobOnBothRoutes) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const TempDir folder;
  const fs::path raster = folder.write("job.ras", rasterOf({numberedPage(laser.header(), 1)}));
  for (const RunResult& result :
       {laser.printNumbered(1, "job-password=2580"),
        run({program("ippevegpd"), raster},
            {.environment = {{"PPD", laser.ppd()}, {"IPP_JOB_PASSWORD", "2580"}}})}) {
    EXPECT_EQ(result.status, 1);
    EXPECT_EQ(result.out, "");
    EXPECT_THAT(result.err, testing::AllOf(HasSubstr("has a PIN"), Not(HasSubstr("2580"))));
  }
}

TEST(Quality, SetsThePrinterToTheResolutionThatThePageIsDrawnAt) {
  const ConvertedFiles laser(
      ownDriver("pcl5.gpd"),
      "*DraftQualitySettings: LIST(Resolution.150dpi, TonerSaver.On)\n"
      "*BetterQualitySettings: LIST(Resolution.300dpi)\n*DefaultQuality: BETTERQUALITY");
  const std::string dialog = "cupsPrintQuality=Draft Resolution=300dpi TonerSaver=Off";
  EXPECT_EQ(laser.header(dialog).HWResolution[0], 150U);
  const RunResult draft = laser.printNumbered(1, dialog);
  EXPECT_TRUE(inOrder(draft.out, {"ECONOMODE=ON", "\033*t150R"}));
  EXPECT_EQ(draft.err, kOnePage);

  const RunResult both = laser.printNumbered(1, "cupsPrintQuality=Draft Resolution=600dpi");
  EXPECT_THAT(both.out, HasSubstr("\033*t150R"));
  EXPECT_THAT(both.err, HasSubstr("600dpi is ignored"));
  EXPECT_THAT(laser.printNumbered(1, "print-quality=5").err, HasSubstr("is not supported"));
  EXPECT_THAT(laser.printNumbered(1, "cupsPrintQuality=Normal Resolution=600dpi").out,
              HasSubstr("\033*t600R"));
}

TEST(PageProtection, NeedsItsMemory) {
  const auto print = [](const std::string& memory) {
    const std::string more =
        "*Feature: Memory\n{\n" + memory + "\n}\n" +
        optionText("PaperSize", "LETTER", "*PageProtectMem: 4000") +
        optionText("PageProtect", "OFF",
                   selectText("JOB_SETUP.40", R"(*Cmd: "@PJL SET PAGEPROTECT=OFF<0A>")")) +
        optionText("PageProtect", "ON",
                   selectText("JOB_SETUP.40", R"(*Cmd: "@PJL SET PAGEPROTECT=ON<0A>")"));
    return ConvertedFiles(ownDriver("pcl5.gpd"), more, {"--set", "PageProtect=ON"})
        .printNumbered(1);
  };
  const RunResult small = print("*MemConfigKB: PAIR(1024, 500)");
  EXPECT_THAT(small.out, HasSubstr("PAGEPROTECT=OFF"));
  EXPECT_THAT(small.err,
              HasSubstr("needs 4000 KB for this paper, and the printer has 500 KB free"));
  EXPECT_THAT(print("*MemConfigMB: PAIR(8, 4)").out, HasSubstr("PAGEPROTECT=ON"));
}

TEST(MediaType, OutlastsDuplexAlsoAsTheQueuesDefault) {
  const std::string more =
      optionText("MediaType", "STANDARD", selectText("DOC_SETUP.5", R"(*Cmd: "<1B>&l0M")")) +
      optionText("MediaType", "Labels",
                 "*Constraints: LIST(Duplex.VERTICAL, Duplex.HORIZONTAL)\n" +
                     selectText("DOC_SETUP.5", R"(*Cmd: "<1B>&l5M")"));
  const ConvertedFiles laser(ownDriver("pcl5.gpd"), more, {"--set", "MediaType=Labels"});
  for (const char* options : {"Duplex=DuplexNoTumble", "Duplex=DuplexNoTumble MediaType=Labels"})
    EXPECT_TRUE(inOrder(laser.printNumbered(1, options).out, {"\033&l5M", "\033&l0S"})) << options;
}

TEST(Color, OfPlanesIsDefinedInAProgrammablePalette) {
  const ConvertedFiles laser(
      ownDriver("pcl5.gpd"),
      optionText(
          "ColorMode", "Cmy",
          "*PaletteSize: 8\n*PaletteProgrammable?: TRUE\n*Command: CmdDefinePaletteEntry\n{\n"
          R"(*Cmd: "<1B>*v" %d{RedValue} "a" %d{GreenValue} "b" %d{BlueValue} "c" %d{PaletteIndexToProgram} "I")"
          "\n}\n" +
              selectText("PAGE_SETUP.10", R"(*Cmd: "<1B>*v6W<000003080808>")")),
      {"--set", "ColorMode=Cmy"});
  const Page page = testPage(laser.header());
  EXPECT_TRUE(shows(decodePcl5(laser.print({page}).out).sides.at(0), page));
}

TEST(Color, FollowsThePrintSchemaKeywordAndThenTheDeviceFormat) {
  const auto isColor = [](const std::string& mode) {
    const ConvertedFiles till(ownDriver("escpos.gpd"), optionText("ColorMode", "Mode", mode));
    return readFile(till.ppd()).find("*ColorDevice: True") != std::string::npos;
  };
  EXPECT_FALSE(isColor("*DevNumOfPlanes: 1\n*DevBPP: 1\n*DrvBPP: 24"));
  EXPECT_TRUE(isColor("*DevBPP: 24\n*DrvBPP: 24"));
  EXPECT_TRUE(isColor("*PrintSchemaKeywordMap: \"Color\""));
  EXPECT_FALSE(isColor("*PrintSchemaKeywordMap: \"Color\"\n*Color?: FALSE"));
  EXPECT_FALSE(isColor("*PrintSchemaKeywordMap: \"Grayscale\"\n*DevBPP: 24\n*DrvBPP: 24"));
}

TEST(Color, IsWhatAJobOrAQueueDefaultAsksFor) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const Cupsd cupsd({program("rastertogpd")});
  const TempDir folder;
  const fs::path red =
      folder.write("red.ps", "%!PS\n1 0 0 setrgbcolor 72 600 8 8 rectfill showpage\n");
  const auto printsRed = [&](const std::vector<std::string>& options) {
    return decodePcl5(cupsd.print("q", red, options)).sides.at(0).dots.at(0).color ==
           Color{255, 0, 0};
  };
  ASSERT_EQ(cupsd.addQueue("q", laser.ppd()).status, 0);
  EXPECT_FALSE(printsRed({"print-quality=4"}));
  EXPECT_TRUE(printsRed({"print-color-mode=color"}));
  // cupsd goes on calling the queue monochrome after this.
  ASSERT_EQ(cupsd.run({"lpadmin", "-p", "q", "-o", "ColorModel=Kcmy"}).status, 0);
  EXPECT_TRUE(printsRed({}));
  ASSERT_EQ(cupsd.run({"lpadmin", "-p", "q", "-o", "print-color-mode-default=color"}).status, 0);
  EXPECT_FALSE(printsRed({"print-color-mode=monochrome"}));
}

}  // namespace
}  // namespace gpdconv::test
