#include "tests/gpd/package/finding.hpp"

namespace gpdconv::gpd::package {
namespace {

TEST_F(Finding, ReadsAZipWithACabInIt) {
  const std::string cab = cabOf({{"x64/LASER.GPD", modelGpd("Laser", "*Include: \"parts.h\"\n")},
                                 {"x64/PARTS.H", "parts"},
                                 {"x64/LABELS.DLL", dllOf("STRINGTABLE { 7 \"Tray\" }")}});
  dir.write("pack.zip", zipOf({{"Treiber für Drucker\\data.cab", cab}, {"readme.txt", "hello"}}));
  const Driver laser = driver("pack.zip");
  EXPECT_EQ(laser.path, dir / "pack.zip/Treiber für Drucker/data.cab/x64/LASER.GPD");
  EXPECT_EQ(textOf(laser, "parts.h"), "parts");
  EXPECT_EQ(laser.files->strings("labels.dll")->at(0x409).at(7), "Tray");
  EXPECT_EQ(std::distance(fs::directory_iterator(dir.path()), {}), 1);
}

TEST_F(Finding, KnowsAnArchiveByItsContent) {
  dir.write("download", zipOf({{"./a.gpd", modelGpd("A")}}));
  EXPECT_THAT(lines({"download"}), ElementsAre("download/a.gpd"));
}

TEST_F(Finding, ExpandsCompressedFiles) {
  const std::string text = modelGpd("A", "*Include: \"b.gpd\"\n");
  const std::string dll = dllOf("STRINGTABLE { 7 \"Tray\" }");
  const auto oneFileCab = [](std::string_view bytes) { return cabOf({{"f", std::string(bytes)}}); };
  for (const auto compress : {szddOf, kwajOf, +oneFileCab}) {
    dir.write("d/A.GP_", compress(text));
    dir.write("d/B.GP_", compress("*MaxCopies: 9\n"));
    dir.write("d/LABELS.DL_", compress(dll));
    dir.write("z.zip", zipOf({{"A.GP_", compress(text)},
                              {"B.GP_", compress("*MaxCopies: 9\n")},
                              {"LABELS.DL_", compress(dll)}}));
    for (const char* input : {"d", "d/A.GP_", "z.zip"}) {
      const Driver a = driver(input);
      EXPECT_EQ(textOf(a, a.file), text);
      EXPECT_EQ(textOf(a, "b.gpd"), "*MaxCopies: 9\n");
      EXPECT_EQ(a.files->strings("labels.dll")->at(0x409).at(7), "Tray");
    }
  }
}

TEST_F(Finding, GoesOnAfterADamagedArchive) {
  const std::string zip = zipOf({{"a.gpd", modelGpd("A")}, {"b.gpd", modelGpd("B")}});
  const std::string cab = cabOf({{"a.gpd", modelGpd("A")}, {"b.gpd", modelGpd("B")}});
  dir.write("d/1.zip", zip.substr(0, zip.size() / 2));
  dir.write("d/2.cab", cab.substr(0, cab.size() - 9));
  dir.write("d/3.gp_", szddOf(modelGpd("A")).substr(0, 40));
  dir.write("d/4.zip", claimingSize(zip, 5));
  dir.write("d/5.gpd", modelGpd("Good"));
  const auto damaged = [](const char* path) {
    return testing::AllOf(testing::StartsWith(path), testing::EndsWith("[damaged-archive]"));
  };
  EXPECT_THAT(lines({"d"}), ElementsAre(damaged("d/1.zip:"), damaged("d/2.cab:"),
                                        damaged("d/3.gp_:"), damaged("d/4.zip:"), "d/5.gpd"));
}

TEST_F(Finding, RefusesAKwajFileWithHalfItsSignature) {
  dir.write("a.gp_", "KWAJ\x88\xF0" + std::string(40, '\1'));
  EXPECT_THAT(lines({"a.gp_"}), ElementsAre(testing::EndsWith("[damaged-archive]")));
}

TEST_F(Finding, PassesOverAnInstallShieldCabinet) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/data1.cab", "ISc(....");
  EXPECT_THAT(lines({"d"}), ElementsAre("d/a.gpd", HasSubstr("note: this is an InstallShield")));
}

TEST_F(Finding, RefusesAnArchiveWhoseMemberLeavesIt) {
  for (const Packed& member : std::vector<Packed>{{"../b.gpd", "x"},
                                                  {"a\\..\\..\\b.txt", "x"},
                                                  {dir / "b.gpd", "x"},
                                                  {"C:\\b.gpd", "x"},
                                                  {"a/b.gpd", "../../b.gpd", true}}) {
    dir.write("z.zip", zipOf({{"a.gpd", modelGpd("A")}, member}));
    EXPECT_THAT(lines({"z.zip"}), ElementsAre(HasSubstr("a path outside the archive")));
  }
}

TEST_F(Finding, FindsFilesInACabinetThatTheInfNames) {
  dir.write("d/a.inf", R"([Manufacturer]
Example = Models
[Models]
"Example A" = A.GPD
[SourceDisksNames]
1 = "Disk", files.cab, , \data
)");
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/Data/Files.cab", cabOf({{"parts.h", "parts"}}));
  EXPECT_EQ(textOf(driver("d/a.inf"), "parts.h"), "parts");
}

}  // namespace
}  // namespace gpdconv::gpd::package
