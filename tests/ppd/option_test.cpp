#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;

std::string colorModes(const std::string& entries = "") {
  return feature("ColorMode",
                 {"Mono *Color?: FALSE", "Shades *Color?: FALSE *DrvBPP: 8 *DevBPP: 8",
                  "Full *DrvBPP: 24 *DevBPP: 24"},
                 entries);
}

std::string twoResolutions(const std::string& entries = "") {
  return feature("Resolution", {"Low *DPI: PAIR(150, 75)", "High *DPI: PAIR(600, 600)"}, entries);
}

TEST(PpdOptions, ChoicesShapeTheRaster) {
  Converted converted(colorModes() + twoResolutions() +
                      feature("Duplex", {"NONE", "VERTICAL", "HORIZONTAL"}) +
                      feature("Halftone", {"HT_PATSIZE_AUTO", "HT_PATSIZE_6x6_M"}));
  PpdFile& ppd = converted.ppd();
  const cups_page_header2_t plain = ppd.raster({}).value();
  EXPECT_THAT(plain.HWResolution, ElementsAre(150, 75));
  EXPECT_EQ(plain.cupsBitsPerPixel, 1U);
  const cups_page_header2_t rich =
      ppd.raster({{"ColorModel", "RGB"}, {"Resolution", "600dpi"}, {"Duplex", "DuplexTumble"}})
          .value();
  EXPECT_EQ(rich.cupsBitsPerPixel, 24U);
  EXPECT_EQ(rich.HWResolution[1], 600U);
  EXPECT_EQ(rich.Tumble, CUPS_TRUE);
  EXPECT_EQ(ppd.raster({{"Halftone", "Dither6"}}).value().cupsBitsPerPixel, 8U);
  EXPECT_THAT(ppd.choices("ColorModel"), ElementsAre("Black", "Gray", "RGB"));
  EXPECT_EQ(ppd.get()->color_device, 1);
}

TEST(PpdOptions, AConcealedResolutionFollowsTheChoiceThatSteersIt) {
  Converted converted(twoResolutions("*ConcealFromUI?: TRUE") +
                      feature("Mode", {"Quick", "Sharp *Constraints: Resolution.Low"}));
  EXPECT_EQ(converted.ppd().raster({}).value().HWResolution[0], 150U);
  EXPECT_EQ(converted.ppd().raster({{"Mode", "Sharp"}}).value().HWResolution[0], 600U);
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdOptions, ModesThatShareAResolutionStayApart) {
  Converted converted(feature("Resolution", {"A *DPI: PAIR(360, 180)", "B *DPI: PAIR(360, 180)"}));
  EXPECT_EQ(converted.ppd().choices("PrintMode").size(), 2U);
  EXPECT_EQ(converted.ppd().complaints(), "");
  EXPECT_EQ(converted.ipp("printer-resolution-supported"), "360x180dpi");
}

TEST(PpdOptions, QualitySettingsBecomeCupsPrintQuality) {
  Converted converted(
      twoResolutions() +
      "*DraftQualitySettings: LIST(Resolution.Low)\n*BetterQualitySettings: LIST()\n"
      "*BestQualitySettings: LIST(Resolution.High)\n*DefaultQuality: DRAFTQUALITY");
  EXPECT_THAT(converted.ppd().choices("cupsPrintQuality"), ElementsAre("Draft", "High"));
  EXPECT_STREQ(converted.ppd().option("cupsPrintQuality").defchoice, "Draft");
  EXPECT_EQ(converted.ppd().raster({{"cupsPrintQuality", "High"}}).value().HWResolution[0], 600U);
}

TEST(PpdOptions, FinishingsHaveTheirIppValues) {
  Converted converted(feature("Stapling", {"USEPRINTER", "NONE", "STAPLETOPLEFT"}));
  EXPECT_THAT(converted.ppd().choices("StapleLocation"),
              ElementsAre("PrinterDefault", "None", "SinglePortrait"));
  EXPECT_EQ(converted.ppd().attribute("cupsIPPFinishings", "20"), "*StapleLocation SinglePortrait");
}

TEST(PpdOptions, ABinThatStacksFaceUpGetsPagesInReverse) {
  Converted converted(feature("OutputBin", {"FaceDown", "FaceUp *OutputOrderReversed?: TRUE"}));
  EXPECT_EQ(converted.ppd().attribute("PageStackOrder", "FaceUp"), "Reverse");
  EXPECT_EQ(converted.ppd().attribute("PageStackOrder", "FaceDown"), "Normal");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdOptions, WhatOnlyWindowsActsOnComesLast) {
  Converted converted("*Feature: Watermark { *Option: Off { } *Option: On { } }\n" +
                      feature("TonerSave", {"Off", "On"}));
  const ppd_file_t& ppd = *converted.ppd().get();
  EXPECT_STREQ(ppd.groups[ppd.num_groups - 1].name, "WindowsOnly");
  EXPECT_EQ(converted.ppd().group("Watermark"), "WindowsOnly");
  EXPECT_EQ(converted.ppd().group("TonerSave"), "Quality");
  EXPECT_EQ(converted.ipp("vendor-watermark-supported"), "");
}

TEST(PpdOptions, AwkwardKeywordsBecomeLegalAndDistinct) {
  const std::string longName(45, 'x');
  const Strings names = {"Font",       "DefaultTray",  "NormalMode",  "CustomThing",
                         "DuplexMode", "Speed",        "SpeedLimit",  "SPEED",
                         "2Up",        longName + "A", longName + "B"};
  std::string text = feature("Duplex", {"NONE", "VERTICAL"});
  for (const std::string& name : names)
    text += feature(name, {"Custom", "on", "ON", "True", longName + "1", longName + "2"});
  Converted converted(text);
  EXPECT_EQ(converted.ppd().complaints(), "");
  for (const std::string& name : names) {
    const model::Feature& one = converted.feature(name);
    for (const model::Option& option : one.options) {
      converted.ppd().mark({{one.ppd.keyword, option.ppd.keyword}});
      EXPECT_EQ(ppdFindMarkedChoice(converted.ppd().get(), one.ppd.keyword.c_str())->choice,
                option.ppd.keyword);
    }
  }
}

TEST(PpdOptions, AnotherFilterCanBeNamed) {
  const auto result = convert::convertDriver(
      driverOf(withBasics("")), {.filter = ppd::Filter{"application/pdf", "pdftoacme"}},
      builtInTables());
  EXPECT_EQ(PpdFile(result.ppd).attribute("cupsFilter2"),
            "application/pdf application/octet-stream 100 pdftoacme");
}

}  // namespace
}  // namespace gpdconv::test
