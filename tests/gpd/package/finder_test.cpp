#include <sys/stat.h>

#include "tests/gpd/package/finding.hpp"

namespace gpdconv::gpd::package {
namespace {

TEST_F(Finding, TakesAFileOfAnyNameAsAGpd) {
  dir.write("laser.txt", modelGpd("Laser"));
  const Driver laser = driver("laser.txt");
  EXPECT_EQ(laser.path, dir / "laser.txt");
  EXPECT_EQ(textOf(laser, laser.file), modelGpd("Laser"));
  EXPECT_EQ(find({"laser.txt"}).at(0).modelName, "Laser");
}

TEST_F(Finding, SearchesFoldersInOrderAndLeavesIncludesOut) {
  dir.write("d/z/B.GPD", modelGpd("B", "*Include: \"common.gpd\"\n"));
  dir.write("d/z/Common.GPD", "*MasterUnits: PAIR(600, 600)\n");
  dir.write("d/a.gpd", modelGpd("A", "*% *Include: \"c.gpd\"\n"));
  dir.write("d/c.gpd", modelGpd("C"));
  dir.write("d/._c.gpd", std::string(40, '\0'));
  dir.write("d/readme.txt", modelGpd("No"));
  EXPECT_THAT(lines({"d/"}), ElementsAre("d/a.gpd", "d/c.gpd", "d/z/B.GPD"));
}

TEST_F(Finding, FindsAModelWhoseNameIsInAnInclude) {
  dir.write("d/top.gpd", "*SetPPPrefix: #\n#Include: \"body.gpd\" *% all of it\n");
  dir.write("d/body.gpd", modelGpd("Body"));
  EXPECT_THAT(lines({"d"}), ElementsAre("d/top.gpd"));
  EXPECT_THAT(lines({"d/top.gpd", "d/body.gpd"}), ElementsAre("d/top.gpd", "d/body.gpd"));
}

TEST_F(Finding, SkipsTheIncludesAmongAListOfFiles) {
  dir.write("a.gpd", "*MasterUnits: PAIR(600, 600)\n");
  dir.write("b.gpd", modelGpd("B", "*Include: \"A.GPD\"\n"));
  EXPECT_THAT(lines({"a.gpd", "b.gpd"}),
              ElementsAre("b.gpd", "a.gpd: note: it is an include of b.gpd [skipped-file]"));
  EXPECT_THAT(lines({"a.gpd"}), ElementsAre("a.gpd"));
}

TEST_F(Finding, NamesAnIncludeThatNothingUses) {
  dir.write("d/names.gpd", "*Macros: Names\n{\nA: 1\n}\n");
  EXPECT_THAT(lines({"d"}), testing::Contains(HasSubstr("none describes a printer")));
  dir.write("d/a.gpd", modelGpd("A"));
  EXPECT_THAT(lines({"d"}),
              ElementsAre("d/a.gpd", HasSubstr("d/names.gpd: note: no model includes it")));
}

TEST_F(Finding, LeavesACircleOfIncludesToTheReader) {
  dir.write("d/a.gpd", "*Include: \"b.gpd\"\n");
  dir.write("d/b.gpd", modelGpd("B", "*Include: \"a.gpd\"\n"));
  dir.write("d/c.gpd", modelGpd("C", "*Include: \"c.gpd\"\n"));
  EXPECT_THAT(lines({"d"}), ElementsAre("d/b.gpd", "d/c.gpd"));
}

TEST_F(Finding, FindsAModelOnceHoweverItIsReached) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/A.GP_", szddOf(modelGpd("A")));
  fs::create_symlink("a.gpd", dir / "d/link.gpd");
  EXPECT_THAT(lines({"d", "d/a.gpd", "d/../d"}), ElementsAre("d/a.gpd"));
}

TEST_F(Finding, MergesTheCopiesForEachArchitectureAndNoOthers) {
  for (const char* folder : {"d/amd64", "d/i386", "d/other"}) {
    dir.write(fs::path(folder) / "a.gpd", modelGpd("A"));
  }
  dir.write("d/x64/a.gpd", modelGpd("A", "*MaxCopies: 9\n"));
  EXPECT_THAT(lines({"d"}), ElementsAre("d/amd64/a.gpd",
                                        HasSubstr("d/i386/a.gpd: note: it is the same as d/amd64/"),
                                        "d/other/a.gpd", "d/x64/a.gpd"));
}

TEST_F(Finding, ReadsIncludesInAnyCaseFromTheNearestFolder) {
  dir.write("d/amd64/a.gpd", modelGpd("A"));
  const std::vector<std::string> places{"extra/x64", "extra", "d/i386", "d", "d/amd64"};
  for (const std::string& place : places) {
    dir.write(place + "/Common.GPD", place);
    EXPECT_EQ(textOf(driver("d/amd64/a.gpd", {"extra"}), "cOMMON.gpd"), place);
  }
  dir.write("d/amd64/common.gpd", "exact");
  EXPECT_EQ(textOf(driver("d/amd64/a.gpd"), "common.gpd"), "exact");
  EXPECT_EQ(textOf(driver("d/amd64/a.gpd"), "stdnames.gpd"), "not found");
}

TEST_F(Finding, ReadsNothingOutsideTheDriverWhateverTheName) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/Parts/tray.gpd", "below");
  dir.write("d/near.gpd", "beside");
  dir.write("private/far.gpd", "outside");
  fs::create_directory_symlink("../private", dir / "d/door");
  ASSERT_EQ(mkfifo((dir / "d/pipe.gpd").c_str(), 0600), 0);
  const Driver a = driver("d/a.gpd");
  EXPECT_EQ(textOf(a, "parts\\TRAY.GPD"), "below");
  EXPECT_EQ(textOf(a, "C:\\Drivers\\near.gpd"), "beside");
  for (const std::string& name : std::vector<std::string>{
           "../private/far.gpd", "parts\\..\\..\\private\\far.gpd", dir / "private/far.gpd",
           "door/far.gpd", "pipe.gpd", "Parts", "..", "", std::string("near.gpd\0x", 10)}) {
    EXPECT_EQ(textOf(a, name), "not found") << name;
  }
}

TEST_F(Finding, FollowsALinkOnlyWithinTheDriver) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/sub/real.gpd", "inside");
  dir.write("dd/far.gpd", "outside");
  fs::create_symlink("sub/real.gpd", dir / "d/in.gpd");
  fs::create_symlink("../dd/far.gpd", dir / "d/out.gpd");
  EXPECT_EQ(textOf(driver("d/a.gpd"), "in.gpd"), "inside");
  EXPECT_THAT(failureOf([&] { textOf(driver("d/a.gpd"), "out.gpd"); }),
              HasSubstr("[outside-driver]"));
  EXPECT_EQ(textOf(driver("d/a.gpd", {"dd"}), "out.gpd"), "outside");
}

TEST_F(Finding, TakesAFolderOfLinksToFilesButNotToFolders) {
  dir.write("real/a.gpd", modelGpd("A"));
  fs::create_directory(dir / "d");
  fs::create_symlink("../real/a.gpd", dir / "d/a.gpd");
  fs::create_directory_symlink(".", dir / "d/loop");
  fs::create_directory_symlink("../real", dir / "d/more");
  EXPECT_THAT(lines({"d"}),
              ElementsAre("d/a.gpd", HasSubstr("d/more: warning: a link to a folder")));
  EXPECT_EQ(textOf(driver("d"), "a.gpd"), modelGpd("A"));
}

TEST_F(Finding, SaysWhatAFileIsAndWhatToDo) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "the file is empty; copy or download"},
      {"\xEF\xBB\xBF\r\n\x1A", "the file is empty"},
      {"*PPD-Adobe: \"4.3\"\n", "this is a PPD, which CUPS takes as it is (lpadmin"},
      {"MZ" + std::string(200, '\0'), "not an installer of a kind that gpdconv can read"},
      {dllOf("STRINGTABLE { 1 \"a\" }"), "this is a Windows DLL"},
      {"\xD0\xCF\x11\xE0", "Windows Installer package"},
      {"7z\xBC\xAF", "of a kind that gpdconv can't read; unpack it"},
      {"<!DOCTYPE html>", "this is a web page"},
      {"\1\2\3\4\5\6\7", "this is binary data"},
      {"Dear customer,\n", "this is not a GPD"}};
  for (const auto& [bytes, advice] : cases) {
    dir.write("d/a.gpd", bytes);
    EXPECT_THAT(lines({"d/a.gpd"}), ElementsAre(HasSubstr(advice)));
    EXPECT_THAT(lines({"d"}), ElementsAre(HasSubstr(advice)));
  }
}

TEST_F(Finding, ExplainsAnInputWithoutADriver) {
  EXPECT_THAT(
      lines({"none.gpd"}),
      ElementsAre("none.gpd: error: can't read it: No such file or directory [unreadable-file]"));
  dir.write("d/readme.txt", "");
  EXPECT_THAT(lines({"d"}), ElementsAre(HasSubstr("d: error: there is no GPD in it; only")));
  dir.write("d/Setup.exe", "MZ");
  EXPECT_THAT(lines({"d"}), ElementsAre(HasSubstr("if d/Setup.exe is the driver's installer")));
  dir.write("d/a.ppd", "");
  EXPECT_THAT(lines({"d"}), ElementsAre(HasSubstr("which CUPS takes as it is: d/a.ppd")));
}

}  // namespace
}  // namespace gpdconv::gpd::package
