#include "gpd/package/folder_names.hpp"
#include "tests/gpd/package/finding.hpp"

namespace gpdconv::gpd::package {
namespace {

class Copies : public Finding {
 protected:
  std::vector<std::string> converted() {
    std::vector<std::string> paths = lines({"d"});
    std::erase_if(paths, [](const std::string& line) { return line.ends_with("[skipped-file]"); });
    return paths;
  }
};

TEST_F(Copies, AreOneHoweverTheirPlatformsAreSpelt) {
  for (const char* folder : {"Vista_Win7", "Win10 64-bit", "Windows NT x86", "Windows x64"}) {
    dir.write(fs::path("d") / folder / "a.gpd", modelGpd("A"));
  }
  dir.write("d/SETUP/b.gpd", modelGpd("B"));
  dir.write("d/SETUP64/b.gpd", modelGpd("B"));
  EXPECT_THAT(converted(), ElementsAre("d/SETUP/b.gpd", "d/Vista_Win7/a.gpd"));
}

TEST_F(Copies, InLanguageFoldersAreChosenByTheLocale) {
  for (const std::string language : {"CHN", "DEU", "ENG"}) {
    dir.write(fs::path("d") / language / ("SLIP" + language + ".GPD"),
              modelGpd("A", "*Name: \"" + language + "\"\n"));
  }
  EXPECT_THAT(converted(), ElementsAre("d/ENG/SLIPENG.GPD"));
  options.language = 0x0C07;  // Austria
  EXPECT_THAT(converted(), ElementsAre("d/DEU/SLIPDEU.GPD"));
  options.language = 0x040C;  // France
  EXPECT_THAT(converted(), ElementsAre("d/ENG/SLIPENG.GPD"));
  EXPECT_THAT(lines({"d/CHN/SLIPCHN.GPD", "d/ENG/SLIPENG.GPD"}), testing::SizeIs(2));
}

TEST_F(Copies, StayApartIfTheyPrintDifferently) {
  dir.write("d/de/a.gpd", modelGpd("A", "*Cmd: \"<1B>a\"\n"));
  dir.write("d/en/a.gpd", modelGpd("A", "*Cmd: \"<1B>b\"\n"));
  dir.write("d/fr/x64/b.gpd", modelGpd("B", "*DefaultOption: A4\n"));
  dir.write("d/fr/x86/b.gpd", modelGpd("B", "*DefaultOption: A5\n"));
  EXPECT_THAT(converted(), testing::SizeIs(4));
}

TEST_F(Copies, StayApartIfTheirInfsListOtherPrinters) {
  for (const std::string folder : {"Win7", "Win10"}) {
    dir.write("d/" + folder + "/a.gpd", modelGpd("A"));
    dir.write("d/" + folder + "/a.inf", "[Manufacturer]\nM\n[M]\nA = a.gpd, USBPRINT\\" + folder);
  }
  EXPECT_THAT(converted(), ElementsAre("d/Win10/a.gpd", "d/Win7/a.gpd"));
}

TEST(FolderNames, TellTheirLanguage) {
  for (const char* name : {"de", "de-DE", "de_AT", "DEU", "German", "Deutsch", "1031", "0407"}) {
    EXPECT_EQ(languageOfFolder(name), 0x0407) << name;
  }
  for (const char* name : {"", "driver", "de-200", "2000", "Laser"}) {
    EXPECT_EQ(languageOfFolder(name), std::nullopt) << name;
  }
}

}  // namespace
}  // namespace gpdconv::gpd::package
