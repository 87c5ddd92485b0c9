#include "tests/gpd/package/unpacking.hpp"

namespace gpdconv::gpd::package {
namespace {

/// A driver whose files must find each other by name.
std::vector<Packed> laserFiles() {
  static const std::string kLabels = dllOf("STRINGTABLE { 7 \"Tray\" }");
  return {{"Laser printer.gpd", modelGpd("A", "*Include: \"parts.gpd\"\n")},
          {"PARTS.GP_", szddOf("*MaxCopies: 9\n")},
          {"labels.dll", kLabels},
          {"laser.inf",
           "[Manufacturer]\nExample\n[Example]\nExample Laser = Install\n"
           "[Install]\nDataFile = \"Laser printer.gpd\"\n"}};
}

void expectLaser(const Driver& laser) {
  EXPECT_THAT(laser.package.models, ElementsAre("Example Laser"));
  EXPECT_EQ(laser.files->read("parts.gpd").value().text, "*MaxCopies: 9\n");
  const auto labels = laser.files->strings("labels.dll");
  ASSERT_TRUE(labels);
  EXPECT_EQ(labels->at(0x409).at(7), "Tray");
}

TEST_F(Unpacking, ReadsArchivesAndSelfExtractorsWithoutAnyUnpacker) {
  options.runUnpackers = false;
  for (const auto& archive :
       {zipOf(laserFiles()), cabOf(laserFiles()), sevenZipOf(laserFiles()), rarOf(laserFiles())}) {
    for (const std::string& bytes : {archive, selfExtracting(archive)}) {
      dir.write("download", bytes);
      ASSERT_THAT(lines({"download"}), ElementsAre("download/Laser printer.gpd"));
      expectLaser(driver("download"));
    }
  }
}

TEST_F(Unpacking, ReadsASelfExtractorWithARealProgramInFront) {
  dir.write("windows.exe", withSignature(nsisOf({}).substr(0, 30'000) + sevenZipOf(laserFiles())));
  expectLaser(driver("windows.exe"));
  dir.write("linux.run", readFile("/bin/true") + zipOf(laserFiles()));
  expectLaser(driver("linux.run"));
}

TEST_F(Unpacking, ReadsAZipWhoseDirectoryHasAnotherOrder) {
  std::string zip = zipOf({{"a.gpd", modelGpd("A")}, {"b.gpd", modelGpd("B")}});
  const auto at = [&](std::size_t place) { return zip.begin() + static_cast<long>(place); };
  std::rotate(at(zip.find("PK\1\2")), at(zip.rfind("PK\1\2")), at(zip.rfind("PK\5\6")));
  dir.write("a.exe", selfExtracting(zip));
  EXPECT_THAT(lines({"a.exe"}), ElementsAre("a.exe/a.gpd", "a.exe/b.gpd"));
}

TEST_F(Unpacking, ReadsNsisInEachCompressionAndSigned) {
  for (const char* compressor : {"zlib", "bzip2", "/SOLID lzma"}) {
    dir.write("setup.exe", withSignature(nsisOf(laserFiles(), compressor)));
    ASSERT_THAT(lines({"setup.exe"}), ElementsAre("setup.exe/Laser printer.gpd")) << compressor;
    expectLaser(driver("setup.exe"));
  }
}

TEST_F(Unpacking, TakesFilesThatNsisWritesTwiceAsOne) {
  const Packed model{"a.gpd", modelGpd("A", "*Include: \"base.gpd\"\n")};
  const Packed base{"base.gpd", "*MasterUnits: PAIR(600, 600)\n"};
  dir.write("setup.exe", nsisOf({model, base, {"gap.txt", "-"}, model, base},
                                "/SOLID lzma\nSetDatablockOptimize off"));
  EXPECT_THAT(lines({"setup.exe"}),
              ElementsAre("setup.exe/a.gpd", HasSubstr("note: it is the same as setup.exe/a.gpd")));
}

TEST_F(Unpacking, GivesFilesThatNsisWritesUnderOneNameThatNameBack) {
  dir.write("s.exe", nsisOf({{"a.gpd", modelGpd("A")},
                             {"a.gpd", modelGpd("B")},
                             {"c.gpd", modelGpd("C")},
                             {"c_1.gpd", modelGpd("D")}}));
  EXPECT_THAT(lines({"s.exe"}), testing::UnorderedElementsAre("s.exe/a.gpd", "s.exe/2/a.gpd",
                                                              "s.exe/c.gpd", "s.exe/c_1.gpd"));
}

TEST_F(Unpacking, ReadsNsisThatInstallsOnADrive) {
  dir.write("s.exe", nsisOf({{"C:/Driver/a.gpd", modelGpd("A")}}));
  EXPECT_THAT(lines({"s.exe"}), ElementsAre("s.exe/C/Driver/a.gpd"));
}

TEST_F(Unpacking, TellsASplitOrLockedDownloadFromADamagedOne) {
  dir.write("a.gpd", modelGpd("A"));
  runTool({"7z", "a", "-v100b", "split.7z", "a.gpd"}, dir);
  runTool({"7z", "a", "-psecret", "locked.zip", "a.gpd"}, dir);
  const std::string msi = msiOf(laserFiles()).package;
  dir.write("cut.msi", msi.substr(0, msi.size() - 600));
  EXPECT_THAT(lines({"split.7z.001"}), ElementsAre(HasSubstr("one part of a split archive")));
  EXPECT_THAT(lines({"locked.zip"}), ElementsAre(HasSubstr("has a password")));
  EXPECT_THAT(lines({"cut.msi"}), ElementsAre(HasSubstr("is cut off; download it again")));
}

TEST_F(Unpacking, GivesTheFilesOfAnMsiTheirNames) {
  dir.write("a.msi", msiOf(laserFiles()).package);
  ASSERT_THAT(lines({"a.msi"}), ElementsAre("a.msi/Driver/Laser printer.gpd"));
  expectLaser(driver("a.msi"));
}

TEST_F(Unpacking, FindsTheCabinetBesideAnMsi) {
  const Msi msi = msiOf(laserFiles(), CabinetPlace::Beside);
  dir.write("a.zip", zipOf({{"a.msi", msi.package}, {"data.cab", msi.cabinet}}));
  expectLaser(driver("a.zip"));
  dir.write("a.msi", msi.package);
  EXPECT_THAT(lines({"a.msi"}),
              ElementsAre(AllOf(HasSubstr("a.msi: error: "),
                                HasSubstr("its files are in data.cab, which must lie beside it"))));
  dir.write("data.cab", msi.cabinet);
  expectLaser(driver("a.msi"));
}

TEST_F(Unpacking, OpensInstallersWithinInstallersWhateverTheirNames) {
  const std::string launcher = selfExtracting(msiOf(laserFiles()).package);
  const std::string bundle = selfExtracting(cabOf({{"a0", launcher}}));
  dir.write("d/pack.zip", zipOf({{"-x $(setup).exe", nsisOf({{"sub/bundle.exe", bundle}})}}));
  const Driver laser = driver("d");
  EXPECT_EQ(laser.path,
            dir / "d/pack.zip/-x $(setup).exe/sub/bundle.exe/a0/Driver/Laser printer.gpd");
  expectLaser(laser);
}

TEST_F(Unpacking, ReadsEachArchiveOfAProgramThatHasSeveral) {
  dir.write("a.exe",
            selfExtracting(cabOf({{"a.gpd", modelGpd("A")}}) + zipOf({{"b.gpd", modelGpd("B")}})));
  EXPECT_THAT(lines({"a.exe"}), ElementsAre("a.exe/1/a.gpd", "a.exe/2/b.gpd"));
}

TEST_F(Unpacking, HandsAZipInDeflate64ToAnUnpacker) {
  dir.write("a.gpd", modelGpd("A", repeated("*% filler\n", 100)));
  runTool({"7z", "a", "-mm=Deflate64", "a.zip", "a.gpd"}, dir);
  const Driver a = driver("a.zip");
  EXPECT_EQ(textOf(a, "a.gpd"), readFile(dir / "a.gpd"));
}

TEST_F(Unpacking, PrefersLooseFilesToTheSameInAnInstaller) {
  dir.write("d/files/a.gpd", modelGpd("A"));
  dir.write("d/setup.exe", selfExtracting(zipOf({{"a.gpd", modelGpd("A")}})));
  EXPECT_THAT(lines({"d"}), ElementsAre("d/files/a.gpd", HasSubstr("same as d/files/a.gpd")));
}

TEST_F(Unpacking, SortsTheVariantsOfInnoSetup) {
  dir.write("setup.exe", innoSetupLoader());
  dir.write("Setup-1.bin", "slice");
  standIn("innoextract", R"(mkdir app; cd -P app
for name in a.gpd@default@32bit a.gpd@default@64bit; do echo '*ModelName: "A"' >$name; done
printf '*ModelName: "A"\n*CodePage: 1252\n' >a.gpd@german
echo English >names.dll@default; echo Deutsch >names.dll@german
cp ../../installer-1.bin 'parts.h#driver$0')");
  const Driver english = driver("setup.exe");
  EXPECT_EQ(english.path, dir / "setup.exe/app/a.gpd");
  EXPECT_EQ(textOf(english, "names.dll"), "English\n");
  options.language = 0x0407;
  const Driver german = driver("setup.exe");
  EXPECT_EQ(textOf(german, "names.dll"), "Deutsch\n");
  EXPECT_EQ(textOf(german, "parts.h"), "slice");
}

TEST_F(Unpacking, NamesThePackageOfAMissingUnpacker) {
  dir.write("nsis.exe", nsisOf(laserFiles()));
  dir.write("a.msi", msiOf(laserFiles()).package);
  dir.write("inno.exe", innoSetupLoader());
  dir.write("rar.exe", selfExtracting(rarOf(laserFiles(), 0)));
  keepOnly({});
  const auto needs = [](const std::string& package) {
    return EndsWith("install the package " + package + " [missing-unpacker]");
  };
  EXPECT_THAT(
      lines({"nsis.exe", "a.msi", "inno.exe", "rar.exe"}),
      ElementsAre(needs("p7zip-full"), needs("msitools"), needs("innoextract"), needs("unar")));
}

TEST_F(Unpacking, TakesNoEmptyFilesFrom7zForARar) {
  dir.write("rar.exe", selfExtracting(rarOf(laserFiles(), 0)));
  dir.write("a.msi", msiOf(laserFiles()).package);
  keepOnly({"7z"});
  EXPECT_THAT(lines({"rar.exe", "a.msi"}),
              ElementsAre(EndsWith("install the package unar [missing-unpacker]"),
                          EndsWith("install the package msitools [missing-unpacker]")));
}

TEST_F(Unpacking, TriesTheNextUnpackerAfterOneThatLeavesEmptyFiles) {
  dir.write("a.rar", rarOf(laserFiles(), 0));
  standIn("unar", ": >a.gpd");
  standIn("7z", "echo '*ModelName: \"B\"' >b.gpd");
  EXPECT_THAT(lines({"a.rar"}), ElementsAre("a.rar/b.gpd"));
}

TEST_F(Unpacking, ConvertsWhatCameOutAndSaysSo) {
  dir.write("a.rar", rarOf({{"a.gpd", modelGpd("A")}, {"b.gpd", modelGpd("B")}}, 1));
  EXPECT_THAT(lines({"a.rar"}),
              ElementsAre("a.rar/a.gpd", AllOf(StartsWith("a.rar: warning: only some of its files"),
                                               testing::Not(HasSubstr("download")))));
}

TEST_F(Unpacking, BlamesOnlyAFileThatIsCutOff) {
  const std::string cab = selfExtracting("").substr(0, 1024) + cabOf(laserFiles());
  const std::string nsis = nsisOf(laserFiles(), "/SOLID lzma");
  dir.write("cab.exe", cab.substr(0, cab.size() - 200));
  dir.write("nsis.exe", nsis.substr(0, nsis.size() - 700));
  dir.write("a.rar", rarOf(laserFiles()).substr(0, 80));
  dir.write("inno.exe", innoSetupLoader());
  const auto cutOff = EndsWith("is cut off; download it again [damaged-archive]");
  EXPECT_THAT(lines({"cab.exe", "nsis.exe", "a.rar", "inno.exe"}),
              ElementsAre(cutOff, cutOff, cutOff,
                          AllOf(HasSubstr("the unpackers here can't read (innoextract failed"),
                                EndsWith("[unpack-failed]"))));
}

TEST_F(Unpacking, NeverTakesAMemberWhoseChecksumIsWrong) {
  dir.write("a.rar", replaced(rarOf({{"a.gpd", modelGpd("A")}, {"b.gpd", modelGpd("Laser")}}),
                              "Laser", "Loser"));
  EXPECT_THAT(lines({"a.rar"}), ElementsAre("a.rar/a.gpd", EndsWith("[partly-unpacked]")));
}

TEST_F(Unpacking, AsksForNoPassword) {
  dir.write("a.gpd", modelGpd("A"));
  runTool({"7z", "a", "-psecret", "a.7z", "a.gpd"}, dir);
  EXPECT_THAT(lines({"a.7z"}),
              ElementsAre(AllOf(HasSubstr("password"), EndsWith("[unpack-failed]"))));
}

TEST_F(Unpacking, OnlyNotesAnUnreadableUtilityBesideADriver) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/tool.exe", innoSetupLoader());
  EXPECT_THAT(lines({"d"}), ElementsAre("d/a.gpd", StartsWith("d/tool.exe: note: ")));
}

TEST_F(Unpacking, FailsTheOneDownloadOfAFolderThatGivesNothing) {
  dir.write("d/a.zip", zipOf({{"a.gpd", modelGpd("A")}}));
  dir.write("d/b.zip", zipOf({{"setup.exe", innoSetupLoader()}}));
  keepOnly({});
  EXPECT_THAT(lines({"d"}), ElementsAre("d/a.zip/a.gpd", StartsWith("d/b.zip/setup.exe: error: ")));
}

TEST_F(Unpacking, RunsNoUnpackerUnlessAllowed) {
  dir.write("setup.exe", innoSetupLoader());
  standIn("innoextract", "echo '*ModelName: \"A\"' >a.gpd");
  EXPECT_THAT(lines({"setup.exe"}), ElementsAre("setup.exe/a.gpd"));
  options.runUnpackers = false;
  EXPECT_THAT(lines({"setup.exe"}), ElementsAre(HasSubstr("allow unpackers to run")));
}

TEST_F(Unpacking, NeedsTheTemporaryFolderOnlyForUnpackers) {
  dir.write("inno.exe", innoSetupLoader());
  dir.write("zip.exe", selfExtracting(zipOf({{"a.gpd", modelGpd("A")}})));
  const Variable missing("TMPDIR", dir / "none");
  EXPECT_THAT(lines({"zip.exe", "inno.exe"}),
              ElementsAre("zip.exe/a.gpd", HasSubstr("TMPDIR names another folder")));
}

TEST_F(Unpacking, RefusesASelfExtractorWhoseMemberLeavesIt) {
  dir.write("a.exe", selfExtracting(rarOf({{"a.gpd", modelGpd("A")}, {"../b.gpd", "x"}})));
  EXPECT_THAT(lines({"a.exe"}), ElementsAre(EndsWith("[outside-driver]")));
}

}  // namespace
}  // namespace gpdconv::gpd::package
