#include "gpd/package/device_id.hpp"
#include "tests/gpd/package/finding.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::string_view kLaserInf = R"(; Example lasers
[version]
Class = Printer
[MANUFACTURER]
%Maker% = Lasers, NTx86, NTamd64
[Lasers.NTx86]
%Small% = Laser.Install, USBPRINT\ExampleLaser_1002874
[Lasers.NTamd64]
%Small% = Laser.Install, \
    LPTENUM\ExampleLaser_1002874   ; the same on another port
"Example Laser 100 ""Büro""; 100%%" = Laser.Install
[Laser.Install]
CopyFiles = @labels.dll, LaserFiles
DataSection = LaserData
[LaserData]
DataFile = LASER.GPD
[Strings.0407]
Small = "Beispiel"
[Strings]
maker = Example
small = "Example Laser 100"
)";

TEST_F(Finding, WarnsOfAnEmptyInfBesideAGpd) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/a.inf", "\r\n");
  for (const char* input : {"d", "d/a.gpd"}) {
    EXPECT_THAT(
        lines({input}),
        ElementsAre("d/a.gpd",
                    HasSubstr("d/a.inf: warning: its names are not used: the file is empty")));
  }
}

TEST_F(Finding, NotesAnInfThatLeadsToNoGpd) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/a-manifest.ini", "[DriverConfig]\nDataFile = a.gpd\n");
  const auto expectNote = [&](const std::string& inf, const std::string& reason) {
    dir.write("d/a.inf", "[Manufacturer]\nExample = Models\n" + inf);
    for (const char* input : {"d", "d/a.gpd"}) {
      EXPECT_THAT(
          lines({input}),
          ElementsAre("d/a.gpd", HasSubstr("d/a.inf: note: its names are not used: " + reason)));
    }
  };
  expectNote("[Modles]\nA = a.gpd\n", "it lists no printer");
  expectNote("[Models]\nA = Install\n[Install]\nCopyFiles = Absent\n",
             "it installs no GPD, only Install");
}

TEST(InfSyntax, SplitsLinesAsWindowsDoes) {
  const Inf inf(
      {"a.inf",
       "[A]\r\n k = \"x, y\" z ,, a=b ; no\r\nbare\r\n[B\r\n[a] ; again\r\n%no% = \"open\r\n"
       "sj = \x95\\\r\nlast = %t%\r\n[strings]\r\nt = 1, 2"});
  const InfSection& lines = inf.section("a");
  ASSERT_EQ(lines.size(), 5);
  EXPECT_EQ(lines[0].key, "k");
  EXPECT_THAT(lines[0].values, ElementsAre("x, y z", "", "a=b"));
  EXPECT_THAT(lines[1].values, ElementsAre("bare"));
  EXPECT_EQ(inf.value("A", "%NO%"), "open");
  EXPECT_EQ(inf.value("A", "sj"), "\x95\\");
  EXPECT_EQ(inf.value("A", "last"), "1, 2");
}

TEST_F(Finding, TakesNamesFromTheInfInAnyEncoding) {
  dir.write("d/Laser.gpd", modelGpd("Laser"));
  for (const char* encoding : {"UTF-8", "CP1252", "UTF-16", "UTF-16BE"}) {
    dir.write("d/OEM.INF", encoded(replaced(std::string(kLaserInf), "\n", "\r\n"), encoding));
    for (const char* input : {"d", "d/OEM.INF", "d/Laser.gpd"}) {
      const PackageInfo info = driver(input).package;
      EXPECT_EQ(info.manufacturer, "Example");
      EXPECT_THAT(info.models,
                  ElementsAre("Example Laser 100", "Example Laser 100 \"Büro\"; 100%"));
      EXPECT_EQ(info.deviceId, "MFG:Example;MDL:Laser 100;");
    }
  }
}

TEST_F(Finding, ReadsAnAnsiInfInTheCodePageOfItsGpd) {
  dir.write("d/a.gpd", modelGpd("A", "*CodePage: 932\n"));
  dir.write("d/a.inf",
            encoded("[Manufacturer]\nExample\n[Example]\n\"表示 1\" = a.gpd\n", "CP932"));
  EXPECT_THAT(driver("d").package.models, ElementsAre("表示 1"));
}

TEST_F(Finding, FollowsAV4InfThroughItsManifest) {
  dir.write("d/v4.inf", R"([Manufacturer]
Example = Models, NTamd64
[Models.NTamd64]
"Example Four" = Four, {00000000-0000-0000-0000-000000000000}
[Four.NT]
CopyFiles = Files
[Files]
common.gpd
four.gpd
four-manifest.ini
[SourceDisksNames]
1 = Disk
[SourceDisksFiles]
labels.dll = 1, Resources\All
)");
  dir.write(
      "d/Four-Manifest.ini",
      encoded("[DriverConfig]\r\nDataFile=FOUR.gpd\r\nResourceFile=labels.dll\r\n", "UTF-16"));
  dir.write("d/four.gpd", modelGpd("Four", "*Include: \"common.gpd\"\n"));
  dir.write("d/common.gpd", "*MaxCopies: 9\n");
  dir.write("d/resources/all/labels.dll", dllOf("STRINGTABLE { 7 \"Tray\" }"));
  for (const char* input : {"d", "d/v4.inf", "d/Four-Manifest.ini", "d/four.gpd"}) {
    const Driver four = driver(input);
    EXPECT_THAT(four.package.models, ElementsAre("Example Four"));
    EXPECT_EQ(four.files->strings(four.package.resourceFile)->at(0x409).at(7), "Tray");
  }
}

TEST_F(Finding, BelievesTheInfThatAnIncludeIsAModelToo) {
  dir.write("d/a.inf", "[Manufacturer]\nExample\n[Example]\nBase = base.gpd\nPlus = plus.gpd\n");
  dir.write("d/amd64/base.gpd", modelGpd("Base"));
  dir.write("d/amd64/plus.gpd", modelGpd("Plus", "*Include: \"base.gpd\"\n"));
  EXPECT_THAT(lines({"d"}), ElementsAre("d/amd64/base.gpd", "d/amd64/plus.gpd"));
  EXPECT_THAT(driver("d/amd64/plus.gpd").package.models, ElementsAre("Plus"));
}

TEST_F(Finding, SaysWhatAnInfLacks) {
  const std::string start = "[Manufacturer]\nExample\n[Example]\n";
  dir.write("a.inf", start + "A = a.gpd\nB = b.gpd\n");
  EXPECT_THAT(
      lines({"a.inf"}),
      ElementsAre(HasSubstr("error: it names files that are not beside it: a.gpd, b.gpd;")));
  dir.write("a.gpd", modelGpd("A"));
  EXPECT_THAT(
      lines({"a.inf"}),
      ElementsAre("a.gpd", HasSubstr("warning: it names files that are not beside it: b.gpd;")));
  dir.write("a.inf", start + "A = a.ppd\n");
  EXPECT_THAT(lines({"a.inf"}), ElementsAre(HasSubstr("it installs no GPD, only a.ppd")));
  dir.write("a.inf", "[autorun]\nopen = setup.exe\n");
  EXPECT_THAT(lines({"a.inf"}), ElementsAre(HasSubstr("it lists no printer")));
}

TEST(InfSyntax, ReadsQuotationMarksAndNumberSigns) {
  const Inf inf({"a.inf", R"([;; Odd name ]
# gone = 1
Model #2 = a#1.gpd, b.dll # a remark
token = %a;b%, 100%% ; a comment
["Quoted"]
wrapped = %long%
open = %open%
Büro = é\
  , next
[Strings]
a;b = "never a key"
"a;b" = Tray # 1
long = "first
   second"
open = "no end
last = "x"
)"});
  const InfSection& odd = inf.section(";; Odd name ");
  ASSERT_EQ(odd.size(), 2);
  EXPECT_EQ(odd[0].key, "Model #2");
  EXPECT_THAT(odd[0].values, ElementsAre("a#1.gpd", "b.dll"));
  EXPECT_THAT(odd[1].values, ElementsAre("Tray # 1", "100%"));
  EXPECT_EQ(inf.value("Quoted", "wrapped"), "first second");
  EXPECT_EQ(inf.value("Quoted", "open"), "no end");
  EXPECT_THAT(inf.section("Quoted").back().values, ElementsAre("é", "next"));
}

constexpr std::string_view kOneModel = "[Manufacturer]\nExample\n[Example]\nOne = Install\n";

TEST_F(Finding, FollowsIncludeAndNeedsIntoAnotherInf) {
  dir.write("d/main.inf", std::string(kOneModel) +
                              "Two = two.gpd\n[Install]\nInclude = ntprint.inf, Common.inf\n"
                              "Needs = UNIDRV.OEM, Shared\n");
  dir.write("d/one.gpd", modelGpd("1"));
  dir.write("d/two.gpd", modelGpd("2"));
  EXPECT_THAT(lines({"d/main.inf"}),
              ElementsAre("d/two.gpd", HasSubstr("not beside it: Common.inf;")));
  dir.write("d/common.inf", "[Shared]\nNeeds = Shared\nDataSection = D\n[D]\nDataFile = one.gpd\n");
  EXPECT_THAT(lines({"d/main.inf"}), ElementsAre("d/one.gpd", "d/two.gpd"));
  EXPECT_THAT(lines({"d"}), ElementsAre("d/one.gpd", "d/two.gpd"));
  EXPECT_THAT(driver("d/one.gpd").package.models, ElementsAre("One"));
}

TEST_F(Finding, NotesTheModelsOfAnInfThatHaveNoGpd) {
  dir.write("a.inf", "[Manufacturer]\nExample\n[Example]\nA = a.gpd\nB = b.ppd\n");
  dir.write("a.gpd", modelGpd("A"));
  EXPECT_THAT(lines({"a.inf"}), ElementsAre("a.gpd", HasSubstr("have no GPD, only b.ppd")));
}

TEST_F(Finding, KnowsFilesByTheNamesThatTheInfGivesThem) {
  dir.write("d/a.inf", std::string(kOneModel) + R"([Install]
DataFile = model.gpd
CopyFiles = Files
[Files]
model.gpd, shipped.gpd
"labels-a.dll", "Labels.dll",,0x20
common.gpd, common64.gpd
same.h,,,4
)");
  dir.write("d/shipped.gpd", modelGpd("A", "*Include: \"common.gpd\"\n"));
  dir.write("d/common64.gpd", "*MasterUnits: PAIR(600, 600)\n");
  dir.write("d/same.h", "same");
  dir.write("d/amd64/LABELS.DL_", szddOf(dllOf("STRINGTABLE { 7 \"Tray\" }")));
  for (const char* input : {"d", "d/a.inf", "d/shipped.gpd"}) {
    const Driver one = driver(input);
    EXPECT_THAT(one.package.models, ElementsAre("One"));
    EXPECT_EQ(one.files->strings("LABELS-A.DLL")->at(0x409).at(7), "Tray");
    EXPECT_EQ(textOf(one, "common.gpd"), "*MasterUnits: PAIR(600, 600)\n");
    EXPECT_EQ(textOf(one, "same.h"), "same");
  }
}

TEST_F(Finding, AsksForNoFilesOfAnInfForAnotherKindOfDevice) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/port.inf",
            std::string(kOneModel) + "[Install]\nInclude = modem.inf\n[Version]\nClass = Ports\n");
  EXPECT_THAT(lines({"d"}), ElementsAre("d/a.gpd", HasSubstr("it lists no printer")));
}

TEST_F(Finding, WarnsOfARendererThatIsNotWindowsOwn) {
  dir.write("d/a.gpd", modelGpd("A"));
  const std::string start = std::string(kOneModel) + "[Install]\nDataFile = a.gpd\nDriverFile = ";
  dir.write("d/a.inf", start + "UNIDRV.DLL\n");
  EXPECT_THAT(lines({"d"}), ElementsAre("d/a.gpd"));
  dir.write("d/a.inf", start + "Paint.dll\n");
  EXPECT_THAT(lines({"d"}), ElementsAre("d/a.gpd", HasSubstr("d/a.inf: warning: Windows prints "
                                                             "with the vendor's own Paint.dll")));
  EXPECT_THAT(driver("d").package.renderers, ElementsAre("paint.dll"));
  EXPECT_EQ(driver("d").package.ownRenderer, "Paint.dll");
}

TEST_F(Finding, GathersWhatAV4DriverSaysOfItsLanguageAndScript) {
  dir.write("d/a.inf", R"([Manufacturer]
Example
[Example]
One = Install, USBPRINT\Example0000, 1284_CID_MS_PCL6
[Install]
CopyFiles = @a-manifest.ini, @a-PipelineConfig.xml
)");
  dir.write("d/a-manifest.ini",
            "[DriverConfig]\nDataFile=a.gpd\nRequiredFiles=UNIRES.DLL,STDNAMES.GPD\n"
            "ConstraintScript=more.js\n");
  dir.write("d/a-pipelineconfig.xml",
            encoded("<Filters><!-- <Filter dll=\"old.dll\"/> -->\n"
                    "<Filter name=\"dll=x\"\n dll = 'MSxpsPCL6.dll'/></Filters>",
                    "UTF-16"));
  dir.write("d/a.gpd", modelGpd("A"));
  const PackageInfo info = driver("d").package;
  EXPECT_THAT(info.renderers, ElementsAre("unires.dll", "msxpspcl6.dll"));
  EXPECT_THAT(info.compatibleIds, ElementsAre("1284_CID_MS_PCL6"));
  EXPECT_EQ(info.constraintScript, "more.js");
  EXPECT_EQ(info.ownRenderer, "");
  EXPECT_THAT(lines({"d"}),
              ElementsAre("d/a.gpd", HasSubstr("a-manifest.ini: note: the script more.js is not")));
}

TEST(DeviceId, NamesThePrinterAndNotItsWindowsDriver) {
  for (const std::string driver : {"", " PCL 6", " v4 (PCL6)", " (XPS)", " Class Driver"}) {
    EXPECT_EQ(deriveDeviceId({"Example",
                              "Example Laserjoy 2000dn XL" + driver,
                              {"USBPRINT\\ExampleLaserjoy_20000000"}}),
              "MFG:Example;MDL:Laserjoy 2000dn XL;");
  }
}

TEST(DeviceId, IsCompletedFromTheNameAndProvenByTheChecksum) {
  const auto derive = [](const std::string& name, const std::string& id) {
    return deriveDeviceId({"Example", name, {"{0000}", id}});
  };
  EXPECT_EQ(derive("Example Laserjoy 2000dn PCL6", "USBPRINT\\ExampleLaserjoy_2000524C"),
            "MFG:Example;MDL:Laserjoy 2000dn;");
  EXPECT_EQ(derive("Example Dot 24 Plus", "EXAMPLE_CORP.DOT_24_A5E9"),
            "MFG:EXAMPLE CORP.;MDL:DOT 24 PLUS;");
  EXPECT_EQ(derive("Universal", "USBPRINT\\ExampleLaser_1002874"), "MFG:Example;MDL:Laser 100;");
  EXPECT_EQ(derive("Example Laser 100", "USBPRINT\\ExampleLaser_1000000"),
            "MFG:Example;MDL:Laser 100;");
  EXPECT_EQ(derive("Universal", "USBPRINT\\ExampleLaserjoy_2000524C"), "");
  EXPECT_EQ(derive("Example Laser 2100", "Example_Laser_2100"), "");
  EXPECT_EQ(derive("Example A;CMD:x", "USBPRINT\\ExampleA;CMD:x0000"), "");
}

}  // namespace
}  // namespace gpdconv::gpd::package
