#include "tests/harness/converted.hpp"
#include "tests/harness/ippeve.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;

constexpr const char* kRange = "CUSTOMSIZE *MinSize: PAIR(1200, 1800) *MaxSize: PAIR(5100, 8400)";

TEST(IppMedia, OneEntryServesAllSourcesThatAreAlike) {
  Converted converted(feature("InputBin", {"UPPER", "MANUAL"}));
  EXPECT_EQ(converted.ipp("media-supported"), "na_letter_8.5x11in,iso_a4_210x297mm");
  EXPECT_THAT(
      converted.ipp("media-col-database"),
      testing::StartsWith(
          "{media-size={x-dimension=21590 y-dimension=27940} media-size-name=na_letter_8.5x11in "
          "media-left-margin=635 media-top-margin=423 media-right-margin=635 "
          "media-bottom-margin=847},"));
  EXPECT_THAT(converted.ipp("media-col-default"),
              testing::EndsWith("media-source=top media-type=auto}"));
}

TEST(IppMedia, EachSourceHasItsOwnMarginsAndSizes) {
  Converted converted(
      feature("InputBin", {"UPPER", "MANUAL"}) +
      feature("PaperSize",
              {"LETTER *PrintableArea: PAIR(4000, 6000) *Switch: InputBin { *Case: "
               "UPPER { *PrintableOrigin: PAIR(60, 60) } "
               "*Default { *PrintableOrigin: PAIR(60, 300) } }",
               "ENV_DL *Constraints: InputBin.UPPER *PrintableArea: PAIR(2000, 4000)"}));
  ipp_attribute_t* database = ippFindAttribute(converted.ipp(), "media-col-database", IPP_TAG_ZERO);
  Strings entries;
  for (int i = 0; i < ippGetCount(database); ++i) {
    const auto member = [&](const char* name) {
      return attributeText(ippFindAttribute(ippGetCollection(database, i), name, IPP_TAG_ZERO));
    };
    entries.push_back(member("media-size-name") + " " + member("media-source") + " " +
                      member("media-top-margin"));
  }
  EXPECT_THAT(entries,
              testing::ElementsAre("na_letter_8.5x11in top 254", "na_letter_8.5x11in manual 1270",
                                   "iso_dl_110x220mm manual 0"));
  EXPECT_EQ(converted.ipp("media-top-margin-supported"), "0,254,1270");
}

TEST(IppMedia, CustomRangesAndRolls) {
  Converted sheets(feature("PaperSize", {"A4", kRange}));
  EXPECT_EQ(sheets.ipp("media-supported"), "iso_a4_210x297mm,custom_min_2x3in,custom_max_8.5x14in");
  EXPECT_THAT(sheets.ipp("media-size-supported"),
              HasSubstr("{x-dimension=5080-21590 y-dimension=7620-35560}"));
  Converted roll(feature("PaperSize", {"Option1 *PageDimensions: PAIR(1200, 60000)", kRange}));
  EXPECT_EQ(
      roll.ipp("media-supported"),
      "roll_2x100in_2x100in,custom_min_2x3in,custom_max_8.5x14in,roll_min_2x3in,roll_max_8.5x14in");
}

TEST(IppDescription, EverythingFollowsTheFittedHardware) {
  const std::string text =
      "*Feature: Unit { *FeatureType: PRINTER_PROPERTY *Option: No { *DisabledFeatures: "
      "LIST(Stapling, OutputBin.FaceUp, "
      "InputBin.TRACTOR, PaperSize.A4, ColorMode.Color) } *Option: Yes { } }\n" +
      feature("Stapling", {"None", "TopLeft"}) +
      feature("OutputBin", {"FaceDown", "FaceUp *OutputOrderReversed?: TRUE"}) +
      feature("InputBin", {"MANUAL", "TRACTOR"}) +
      feature("ColorMode", {"Mono", "Color *DrvBPP: 24 *DevBPP: 24"});
  Converted bare(text);
  Converted fitted(text, {.settings = {{"Unit"}}});
  const std::map<std::string, std::string> onlyFitted = {
      {"finishings-supported", "staple-top-left"},
      {"finishings-col-database", "staple-top-left"},
      {"output-bin-supported", "face-up"},
      {"printer-output-tray", "name=face-up;stackingorder=lastToFirst;pagedelivery=faceUp;"},
      {"media-source-supported", "tractor"},
      {"printer-input-tray", "type=continuousFanFold;"},
      {"media-supported", "iso_a4"},
      {"media-col-database", "iso_a4"},
      {"color-supported", "true"},
      {"print-color-mode-supported", "color"},
      {"pwg-raster-document-type-supported", "srgb_8"},
      {"pages-per-minute-color", "0"}};
  for (const auto& [attribute, part] : onlyFitted) {
    EXPECT_THAT(fitted.ipp(attribute), HasSubstr(part)) << attribute;
    EXPECT_THAT(bare.ipp(attribute), testing::Not(HasSubstr(part))) << attribute;
  }
  EXPECT_EQ(bare.ipp("job-constraints-supported"), "");
}

TEST(IppDescription, QualitySettingsBecomePresetsForEachCase) {
  Converted converted(
      feature("Resolution", {"Low *DPI: PAIR(300, 300)", "High *DPI: PAIR(600, 600)"}) +
      feature("MediaType", {"STANDARD", "GLOSSY"}) + R"(*Switch: MediaType {
    *Case: STANDARD { *DraftQualitySettings: LIST(Resolution.Low) *BetterQualitySettings: LIST(Resolution.High) }
    *Case: GLOSSY { *DraftQualitySettings: LIST() *BetterQualitySettings: LIST(Resolution.High) } })");
  EXPECT_EQ(converted.ipp("print-quality-supported"), "draft,normal");
  EXPECT_EQ(converted.ipp("print-quality-default"), "normal");
  EXPECT_EQ(converted.ipp("job-presets-supported"),
            "{preset-name=draft print-quality=draft printer-resolution=300dpi "
            "media-col={media-type=stationery}},"
            "{preset-name=normal print-quality=normal printer-resolution=600dpi "
            "media-col={media-type=stationery}},"
            "{preset-name=normal-photographic-glossy print-quality=normal "
            "printer-resolution=600dpi media-col={media-type=photographic-glossy}}");
  EXPECT_THAT(converted.result.catalogues.at(""),
              HasSubstr("\"preset-name.normal-photographic-glossy\" = \"Normal, Glossy Paper\";"));
}

TEST(IppDescription, TheCatalogueNumbersEnumsAndEscapesLabels) {
  const Converted converted(feature("Stapling", {"None", R"(TopLeft *Name: "One %"\ corner")"}));
  EXPECT_THAT(converted.result.catalogues.at(""),
              HasSubstr(R"("finishings.20" = "One \"\\ corner";)"));
}

TEST(IppDescription, IppeveprinterReadsAwkwardTextBack) {
  const Converted converted(R"(*ModelName: "%<41> $HOME %"Jet\ #1, {ü}")");
  const TempDir folder;
  const Ippeve server({"-a", folder.write("test.conf", converted.result.ipp)});
  const IppMessage served = server.attributes();
  EXPECT_STREQ(ippGetString(ippFindAttribute(served.get(), "printer-make-and-model", IPP_TAG_TEXT),
                            0, nullptr),
               R"(<41> $HOME "Jet\ #1, {ü})");
  EXPECT_NE(ippFindAttribute(served.get(), "printer-supply-description", IPP_TAG_TEXT), nullptr);
}

TEST(IppMedia, EachSourceHasItsOwnCustomRange) {
  Converted converted(feature("InputBin", {"UPPER", "MANUAL", "LOWER"}) +
                      feature("PaperSize", {"A4", std::string(kRange) + R"( *Switch: InputBin {
        *Case: MANUAL { *MaxSize: PAIR(5100, 24000) } *Case: LOWER { *MaxSize: PAIR(5100, 6000) } })"}));
  EXPECT_THAT(converted.ipp("media-col-database"),
              testing::ContainsRegex(
                  "7620-35560}[^}]*=top}.*7620-101600}[^}]*=manual}.*7620-25400}[^}]*=bottom}"));
  EXPECT_THAT(converted.codes(support::Level::Note), testing::Contains("custom-range"));
}

}  // namespace
}  // namespace gpdconv::test
