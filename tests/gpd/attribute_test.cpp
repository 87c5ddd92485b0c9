// One test for each row of the tables in docs/attributes.md.
#include <nlohmann/json.hpp>

#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using nlohmann::json;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

json rootAttribute(const Converted& converted, const std::string& keyword) {
  return json::parse(converted.result.json).at("attributes").at(keyword);
}

/// Of the first feature.
json featureAttribute(const Converted& converted, const std::string& keyword) {
  return json::parse(converted.result.json).at("features").at(0).at("attributes").at(keyword);
}

Converted withStrings(const std::string& body) {
  MemoryFiles files;
  files.libraries["res.dll"][0x409] = {{1, "One"}, {2, "Two"}, {3, "Three"}};
  return Converted(driverOf(withBasics("*ResourceDLL: \"Res.dll\"\n" + body), files));
}

/// Without the line that starts so.
Converted lacking(const std::string& start) {
  std::string text = withBasics("");
  const std::size_t place = text.find(start);
  return Converted(driverOf(text.erase(place, text.find('\n', place) - place)));
}

constexpr const char* kStateNames =
    "*InstalledOptionName: \"In\"\n*NotInstalledOptionName: \"Out\"\n";
constexpr const char* kInstallable = "*Installable?: TRUE *InstallableFeatureName: \"Extra Unit\"";

TEST(RootAttribute, CodePage) {
  Converted converted("*CodePage: 932\n" + feature("K", {"A *Name: \"<97708E86>\""}));
  EXPECT_EQ(rootAttribute(converted, "CodePage"), 932);
  EXPECT_EQ(converted.ppd().label("K", "A"), "用紙");
  EXPECT_THAT(converted.result.catalogues.at(""), HasSubstr("\"vendor-k.a\" = \"用紙\";"));
  EXPECT_THAT(Converted("*CodePage: 12345").codes(), ElementsAre("code-page"));
}

TEST(RootAttribute, FontCartSlots) {
  EXPECT_EQ(rootAttribute(Converted("*FontCartSlots: 2"), "FontCartSlots"), 2);
  EXPECT_EQ(rootAttribute(Converted(""), "FontCartSlots"), 0);
}

TEST(RootAttribute, GPDFileName) {
  EXPECT_EQ(Converted("*GPDFileName: \"acme-laser 9.gpd\"").ppd().attribute("PCFileName"),
            "ACME-LAS.PPD");
  EXPECT_EQ(Converted("").ppd().attribute("PCFileName"), "TEST.PPD");
}

TEST(RootAttribute, GPDFileVersion) {
  EXPECT_EQ(Converted("*GPDFileVersion: \"v2.31 beta\"").ppd().attribute("FileVersion"), "2.31");
  EXPECT_EQ(Converted("").ppd().attribute("FileVersion"), "1.0");
}

TEST(RootAttribute, GPDSpecVersion) {
  EXPECT_EQ(rootAttribute(Converted("*GPDSpecVersion: \"1.1\""), "GPDSpecVersion"), "1.1");
  EXPECT_THAT(lacking("*GPDSpecVersion").diagnostics(),
              ElementsAre("test.gpd: warning: *GPDSpecVersion is missing [missing-attribute]"));
}

TEST(RootAttribute, HelpFile) {
  EXPECT_EQ(rootAttribute(Converted("*HelpFile: \"a.hlp\""), "HelpFile"), "a.hlp");
}

TEST(RootAttribute, Include) {
  MemoryFiles files;
  files.texts["more.gpd"] = feature("More", {"A"});
  EXPECT_TRUE(Converted(driverOf(withBasics("*Include: \"More.GPD\""), files)).ppd().has("More"));
}

TEST(RootAttribute, InstalledOptionName) {
  EXPECT_EQ(
      Converted(kStateNames + feature("K", {"A", "B"}, kInstallable)).ppd().label("HasK", "True"),
      "In");
  EXPECT_THAT(Converted(feature("K", {"A", "B"}, kInstallable)).diagnostics(),
              Contains(HasSubstr("needs *InstalledOptionName or *rcInstalledOptionNameID")));
}

TEST(RootAttribute, NotInstalledOptionName) {
  EXPECT_EQ(
      Converted(kStateNames + feature("K", {"A", "B"}, kInstallable)).ppd().label("HasK", "False"),
      "Out");
}

TEST(RootAttribute, rcInstalledOptionNameID) {
  EXPECT_EQ(withStrings("*rcInstalledOptionNameID: 1\n" + feature("K", {"A", "B"}, kInstallable))
                .ppd()
                .label("HasK", "True"),
            "One");
}

TEST(RootAttribute, rcNotInstalledOptionNameID) {
  EXPECT_EQ(withStrings("*rcNotInstalledOptionNameID: 2\n" + feature("K", {"A", "B"}, kInstallable))
                .ppd()
                .label("HasK", "False"),
            "Two");
}

TEST(RootAttribute, MasterUnits) {
  Converted converted(
      "*MasterUnits: PAIR(720, 360)\n" +
      feature("PaperSize", {"Card *PageDimensions: PAIR(2880, 2160) *PrintableOrigin: PAIR(90, 90) "
                            "*PrintableArea: PAIR(2700, 1980)"}));
  EXPECT_EQ(converted.ppd().area("4x6"), "9 18 279 414");
  EXPECT_EQ(converted.ipp("media-size-supported"), "{x-dimension=10160 y-dimension=15240}");
  EXPECT_THAT(lacking("*MasterUnits").codes(), ElementsAre("bad-units"));
}

TEST(RootAttribute, MaxCopies) {
  Converted converted(
      "*MaxCopies: 99\n*Command: CmdCopies { *Order: DOC_SETUP.2 *Cmd: %d{NumOfCopies} }");
  EXPECT_EQ(converted.ppd().attribute("cupsMaxCopies"), "99");
  EXPECT_EQ(converted.ppd().get()->manual_copies, 0);
  EXPECT_EQ(converted.ipp("copies-supported"), "1-99");
  EXPECT_EQ(rootAttribute(Converted("*MaxCopies: 0"), "MaxCopies"), 1);
  Converted single("");
  EXPECT_EQ(rootAttribute(single, "MaxCopies"), 1);
  EXPECT_EQ(single.ppd().get()->manual_copies, 1);
}

TEST(RootAttribute, ModelName) {
  Converted converted("*ModelName: \"Hewlett-Packard Jet_9 (Color) with a very long name\"");
  EXPECT_STREQ(converted.ppd().get()->manufacturer, "HP");
  EXPECT_EQ(converted.ppd().attribute("Product"),
            "(Hewlett-Packard Jet_9 (Color) with a very long name)");
  EXPECT_THAT(converted.ipp("printer-make-and-model"), HasSubstr("Jet_9 (Color)"));
  EXPECT_EQ(converted.ppd().complaints(), "");
  EXPECT_THAT(lacking("*ModelName").codes(), ElementsAre("missing-attribute"));
}

TEST(RootAttribute, rcModelNameID) {
  MemoryFiles files;
  files.libraries["res.dll"][0x409] = {{1, "Acme Named"}};
  std::string text = withBasics("*ResourceDLL: \"res.dll\"\n*ModelName: 1");
  Converted converted(driverOf(text.replace(text.find("*ModelName"), 10, "*rcModelNameID"), files));
  EXPECT_STREQ(converted.ppd().get()->modelname, "Acme Named");
}

TEST(RootAttribute, Personality) {
  Converted converted("*Personality: \"PCL5\"");
  EXPECT_EQ(converted.ppd().attribute("1284DeviceID"), "MFG:Acme;MDL:Test;CMD:PCL5;");
  EXPECT_EQ(converted.ipp("printer-device-id"), "MFG:Acme;MDL:Test;CMD:PWGRaster,URF;");
}

TEST(RootAttribute, rcPersonalityID) {
  EXPECT_THAT(withStrings("*rcPersonalityID: 3").ppd().attribute("1284DeviceID"),
              HasSubstr("CMD:Three;"));
}

TEST(RootAttribute, PrinterType) {
  EXPECT_EQ(rootAttribute(Converted("*PrinterType: SERIAL"), "PrinterType"), "SERIAL");
  EXPECT_THAT(Converted("*PrinterType: LASER").diagnostics(),
              Contains(HasSubstr("one of PAGE, SERIAL, TTY")));
  EXPECT_THAT(lacking("*PrinterType").codes(), ElementsAre("missing-attribute"));
}

TEST(RootAttribute, PrintRate) {
  Converted converted("*PrintRate: 12\n*PrintRateUnit: PPM");
  EXPECT_EQ(converted.ppd().get()->throughput, 12);
  EXPECT_EQ(converted.ipp("pages-per-minute"), "12");
  EXPECT_EQ(rootAttribute(Converted(""), "PrintRate"), 0);
}

TEST(RootAttribute, PrintRatePPM) {
  EXPECT_EQ(
      Converted("*PrintRatePPM: 30\n*PrintRate: 400\n*PrintRateUnit: CPS").ipp("pages-per-minute"),
      "30");
  EXPECT_EQ(rootAttribute(Converted(""), "PrintRatePPM"), 0);
}

TEST(RootAttribute, PrintRateUnit) {
  EXPECT_EQ(Converted("*PrintRate: 440\n*PrintRateUnit: CPS").ipp("pages-per-minute"), "5");
  EXPECT_EQ(Converted("*PrintRate: 660\n*PrintRateUnit: LPM").ipp("pages-per-minute"), "10");
  EXPECT_EQ(Converted("*PrintRate: 33\n*PrintRateUnit: IPM").ipp("pages-per-minute"), "3");
  EXPECT_THAT(Converted("*PrintRate: 4").codes(), ElementsAre("missing-attribute"));
}

TEST(RootAttribute, rcPrinterIconID) {
  EXPECT_EQ(rootAttribute(Converted("*rcPrinterIconID: 4"), "rcPrinterIconID"), 4);
}

TEST(RootAttribute, ResourceDLL) {
  EXPECT_EQ(rootAttribute(withStrings(""), "ResourceDLL"), "Res.dll");
  const Converted missing("*ResourceDLL: \"gone.dll\"\n" +
                          feature("TonerSave", {"A *rcNameID: 2"}, "*rcNameID: 1"));
  EXPECT_THAT(missing.diagnostics(), ElementsAre(HasSubstr("gone.dll can't be found")));
  EXPECT_EQ(missing.feature("TonerSave").label.text, "Toner Save");
}

TEST(RootAttribute, BelongsAtRootLevel) {
  EXPECT_THAT(Converted(feature("K", {"A *MaxCopies: 5"})).codes(), ElementsAre("misplaced-entry"));
}

TEST(FeatureAttribute, ConcealFromUI) {
  Converted converted(feature("K", {"A", "B"}, "*ConcealFromUI?: TRUE"));
  EXPECT_FALSE(converted.ppd().has("K"));
  EXPECT_EQ(converted.ipp("vendor-k-supported"), "");
  EXPECT_THAT(converted.feature("K").ppd.reason, HasSubstr("ConcealFromUI"));
  EXPECT_EQ(featureAttribute(Converted(feature("K", {"A"})), "ConcealFromUI?"), false);
}

TEST(FeatureAttribute, ConflictPriority) {
  const auto with = [](const std::string& first, const std::string& second) {
    return Converted(feature("K", {"A *Constraints: G.X", "B"}, first) +
                     feature("G", {"X", "Y"}, second));
  };
  Converted firstLeads = with("*ConflictPriority: 1", "*ConflictPriority: 2");
  EXPECT_EQ(featureAttribute(firstLeads, "ConflictPriority"), 1);
  EXPECT_EQ(firstLeads.ipp("job-resolvers-supported"), "{resolver-name=rule-1 vendor-g=y}");
  EXPECT_STREQ(firstLeads.ppd().option("G").defchoice, "Y");
  EXPECT_STREQ(with("", "*ConflictPriority: 2").ppd().option("K").defchoice, "B");
}

TEST(FeatureAttribute, DefaultOption) {
  Converted converted(feature("K", {"A", "B"}, "*DefaultOption: B"));
  EXPECT_STREQ(converted.ppd().option("K").defchoice, "B");
  EXPECT_EQ(converted.ipp("vendor-k-default"), "b");
  EXPECT_EQ(featureAttribute(Converted(feature("K", {"A", "B"})), "DefaultOption"), "A");
}

TEST(FeatureAttribute, FeatureType) {
  Converted converted(
      feature("Doc", {"A", "B"}, "*FeatureType: JOB_PROPERTY") +
      feature("Drawer", {"A", "B"}, "*FeatureType: PRINTER_PROPERTY") +
      feature("Unit", {"A", "B *Constraints: Doc.B"}, "*FeatureType: PRINTER_PROPERTY"));
  EXPECT_EQ(converted.ppd().group("Doc"), "Advanced");
  EXPECT_EQ(converted.ppd().group("Drawer"), "PrinterSettings");
  EXPECT_EQ(converted.ppd().group("Unit"), "InstallableOptions");
  EXPECT_EQ(converted.ipp("vendor-unit-supported"), "");
  EXPECT_EQ(featureAttribute(Converted(feature("K", {"A"})), "FeatureType"), "DOC_PROPERTY");
}

TEST(FeatureAttribute, HelpIndex) {
  EXPECT_EQ(featureAttribute(Converted(feature("K", {"A"}, "*HelpIndex: 12")), "HelpIndex"), 12);
}

TEST(FeatureAttribute, Installable) {
  Converted converted(kStateNames + feature("K", {"A", "B", "C"}, kInstallable));
  EXPECT_EQ(converted.ppd().group("HasK"), "InstallableOptions");
  EXPECT_THAT(converted.rules(),
              ElementsAre("K.B with Installed.K.False", "K.C with Installed.K.False"));
  EXPECT_EQ(converted.ipp("vendor-k-supported"), "a");
  EXPECT_EQ(featureAttribute(Converted(feature("K", {"A"})), "Installable?"), false);
}

TEST(FeatureAttribute, InstallableFeatureName) {
  EXPECT_STREQ(
      Converted(kStateNames + feature("K", {"A", "B"}, kInstallable)).ppd().option("HasK").text,
      "Extra Unit");
  EXPECT_THAT(Converted(kStateNames + feature("K", {"A", "B"}, "*Installable?: TRUE")).codes(),
              ElementsAre("missing-attribute"));
}

TEST(FeatureAttribute, rcInstallableFeatureNameID) {
  Converted converted =
      withStrings(feature("K", {"A", "B"}, "*Installable?: TRUE *rcInstallableFeatureNameID: 3"));
  EXPECT_STREQ(converted.ppd().option("HasK").text, "Three");
}

TEST(FeatureAttribute, Name) {
  Converted converted(feature("K", {"A"}, "*Name: \"Fine Lines\""));
  EXPECT_STREQ(converted.ppd().option("K").text, "Fine Lines");
  EXPECT_THAT(converted.result.catalogues.at(""), HasSubstr("\"vendor-k\" = \"Fine Lines\";"));
  EXPECT_THAT(Converted(feature("K", {"A"})).diagnostics(support::Level::Note),
              Contains(HasSubstr("K has no *Name or *rcNameID")));
}

TEST(FeatureAttribute, rcNameID) {
  EXPECT_STREQ(withStrings(feature("K", {"A"}, "*rcNameID: 2")).ppd().option("K").text, "Two");
  EXPECT_THAT(withStrings(feature("K", {"A"}, "*rcNameID: 9")).codes(),
              ElementsAre("missing-string"));
}

TEST(FeatureAttribute, Option) {
  Converted converted(feature("K", {"A", "B"}));
  EXPECT_THAT(converted.ppd().choices("K"), ElementsAre("A", "B"));
  EXPECT_EQ(converted.ipp("vendor-k-supported"), "a,b");
  EXPECT_THAT(Converted(feature("K", {})).codes(), ElementsAre("empty-feature"));
}

TEST(FeatureAttribute, rcIconID) {
  EXPECT_EQ(featureAttribute(Converted(feature("K", {"A"}, "*rcIconID: 5")), "rcIconID"), 5);
}

TEST(FeatureAttribute, UpdateQualityMacro) {
  Converted converted(feature("K", {"A", "B"}) +
                      "*Switch: K { *Case: B { *BestQualitySettings: LIST(Resolution.Only) } }");
  EXPECT_EQ(featureAttribute(converted, "UpdateQualityMacro?"), true);
  EXPECT_EQ(converted.ipp("job-presets-supported"),
            "{preset-name=high-b print-quality=high vendor-k=b printer-resolution=300dpi}");
  EXPECT_EQ(featureAttribute(Converted(feature("K", {"A"})), "UpdateQualityMacro?"), false);
}

TEST(AttributeTables, HaveATestForEachRow) {
  const std::string tests = readFile(sourcePath("tests/gpd/attribute_test.cpp"));
  const std::string page = readFile(sourcePath("docs/attributes.md"));
  int rows = 0;
  for (const std::string& line :
       support::split(page.substr(0, page.find("## Standard features")), '\n')) {
    if (!line.starts_with("| `*")) continue;
    ++rows;
    EXPECT_THAT(tests,
                HasSubstr("Attribute, " + line.substr(4, line.find_first_of("?`", 4) - 4) + ")"));
  }
  EXPECT_EQ(rows, 36);
}

}  // namespace
}  // namespace gpdconv::test
