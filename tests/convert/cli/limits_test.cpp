#include "support/limits.hpp"

#include <fmt/core.h>

#include "tests/convert/cli/program.hpp"
#include "tests/gpd/package/installers.hpp"

namespace gpdconv::test {
namespace {

using namespace support::limits;

/// `pattern` for each number below `count`; {0} is the number and {1} the next.
std::string numbered(std::size_t count, std::string_view pattern) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += fmt::format(fmt::runtime(pattern), i, i + 1);
  return text;
}

/// Each case runs under a cap on memory and time, beside a driver that must still convert.
class Limits : public Program {
 protected:
  void expectRefused(const std::string& input, const std::string& words,
                     const std::string& code = "limit-exceeded") {
    dir.write("good.gpd", laserGpd());
    const RunResult result =
        capped({"convert", input, "good.gpd", "-j1", "-o", "out", "--to", "ppd"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(
        result.err.substr(result.err.size() - std::min<std::size_t>(result.err.size(), 3000)),
        testing::ContainsRegex("error: [^\n]*" + words + "[^\n]*\\[" + code + "\\]"));
    EXPECT_THAT(names("out"), ElementsAre("good.ppd"));
  }

  void expectGpdRefused(const std::string& more, const std::string& words,
                        const std::string& code = "limit-exceeded") {
    dir.write("a.gpd", laserGpd() + more);
    expectRefused("a.gpd", words, code);
  }
};

TEST_F(Limits, FileSize) {
  fs::resize_file(dir.write("a.gpd", laserGpd() + std::string(5000, '\n')), 4096 * kMegabyte);
  expectRefused("a.gpd", "16 MB");
  expectRefused("/dev/zero", "16 MB");
  EXPECT_THAT(capped({"check", "good.gpd", "--mappings", "a.gpd"}).err, HasSubstr("16 MB"));
}

TEST_F(Limits, IncludedBytes) {
  dir.write("b.gpd", "*% " + std::string(kMegabyte, 'x') + "\n");
  expectGpdRefused(repeated("*Include: \"b.gpd\"\n", 900), "32 MB");
}

TEST_F(Limits, IncludeDepth) {
  for (std::size_t i = 0; i <= kIncludeDepth; ++i) {
    dir.write(fmt::format("{}.gpd", i), fmt::format("*Include: \"{}.gpd\"\n", i + 1));
  }
  expectGpdRefused("*Include: \"0.gpd\"\n", "32");
}

TEST_F(Limits, IncludesThatDouble) {
  for (int i = 0; i < 30; ++i) {
    dir.write(fmt::format("{}.gpd", i), repeated(fmt::format("*Include: \"{}.gpd\"\n", i + 1), 2));
  }
  dir.write("30.gpd", "");
  expectGpdRefused("*Include: \"0.gpd\"\n", "1000");
}

TEST_F(Limits, IncludeCycle) {
  dir.write("b.gpd", "*Include: \"A.GPD\"\n");
  expectGpdRefused("*Include: \"b.gpd\"\n", "", "include-cycle");
}

TEST_F(Limits, IncludeOutsideTheDriver) {
  const fs::path outside = dir.write("private.gpd", "*MaxCopies: 9\n");
  for (const std::string& name : Words{"../private.gpd", "..\\private.gpd", outside}) {
    dir.write("d/a.gpd", laserGpd() + "*Include: \"" + name + "\"\n");
    expectRefused("d", "", "include-outside");
  }
  fs::create_symlink(outside, dir / "d/link.gpd");
  dir.write("d/a.gpd", laserGpd() + "*Include: \"link.gpd\"\n");
  expectRefused("d", "a link to a file outside", "outside-driver");
}

TEST_F(Limits, Nesting) {
  expectGpdRefused(repeated("*Switch: Duplex {\n*Case: NONE {\n", 100'000), "64");
  expectGpdRefused("*Command: CmdCR: %d{" + std::string(1'000'000, '(') + "1}\n", "64");
}

TEST_F(Limits, ValueMacrosThatDouble) {
  expectGpdRefused("*Macros: M\n{\nM0: \"ha\"\n" + numbered(60, "M{1}: =M{0} =M{0}\n") +
                       "}\n*Personality: =M60\n",
                   "macro");
}

TEST_F(Limits, BlockMacrosThatDouble) {
  expectGpdRefused(
      "*BlockMacro: B0\n{\n*MaxCopies: 1\n}\n" +
          numbered(60, "*BlockMacro: B{1}\n{{\n*InsertBlock: =B{0}\n*InsertBlock: =B{0}\n}}\n") +
          "*InsertBlock: =B60\n",
      "macro");
}

TEST_F(Limits, Features) {
  expectGpdRefused(numbered(kFeatures + 1, "*Feature: F{0}\n{{\n*Option: A\n}}\n"), "10000");
}

TEST_F(Limits, Options) {
  expectGpdRefused("*Feature: F\n{\n" + numbered(kOptions + 1, "*Option: O{0}\n") + "}\n", "5000");
}

TEST_F(Limits, Rules) {
  const std::string options = "{\n" + numbered(100, "*Option: O{0}\n") + "}\n";
  expectGpdRefused("*Feature: A\n" + options + "*Feature: B\n" + options + "*Feature: C\n" +
                       options + "*Feature: D\n" + options +
                       "*InvalidCombination: LIST(A, B, C, D)\n",
                   "200000");
}

TEST_F(Limits, RulesTooHardToSolve) {
  // Thirteen features that must all differ, with twelve options each.
  std::string gpd;
  for (std::size_t feature = 0; feature < 13; ++feature) {
    gpd += fmt::format("*Feature: F{}\n{{\n{}}}\n", feature, numbered(12, "*Option: O{0}\n"));
    for (std::size_t other = 0; other < feature; ++other) {
      gpd += numbered(
          12, fmt::format("*InvalidCombination: LIST(F{}.O{{0}}, F{}.O{{0}})\n", feature, other));
    }
  }
  expectGpdRefused(gpd, "too tangled");
}

TEST_F(Limits, Diagnostics) {
  dir.write("a.gpd", laserGpd() + numbered(10 * kDiagnostics, "*Odd{0}: 1\n"));
  const RunResult result = capped({"check", "a.gpd"});
  EXPECT_THAT(result.err.substr(result.err.size() - 300), HasSubstr("[too-many-diagnostics]"));
  EXPECT_LE(std::count(result.err.begin(), result.err.end(), '\n'), kDiagnostics + 2);
}

TEST_F(Limits, ZeroUnitsAndOverflowingNumbers) {
  expectGpdRefused("*MasterUnits: PAIR(0, 600)\n", "", "bad-units");
  expectGpdRefused("*MaxCopies: 99999999999999999999\n", "", "number-overflow");
}

TEST_F(Limits, UnpackedSize) {
  const std::string spaces(kTextFileBytes + 1, ' ');
  dir.write("a.zip", zipOf({{"a.gpd", spaces}}));
  expectRefused("a.zip", "16 MB");
  dir.write("a.gp_", cabOf({{"a.gpd", spaces}}));
  expectRefused("a.gp_", "16 MB");
  dir.write("b.zip", claimingSize(zipOf({{"a.gpd", "x"}, {"b.bin", "x"}}), 1100 * kMegabyte));
  expectRefused("b.zip", "2048 MB");
  dir.write("c.exe", selfExtracting(claimingSize(zipOf({{"a.gpd", "x"}}), 2100 * kMegabyte)));
  expectRefused("c.exe", "2048 MB");
  dir.write("d.zip", claimingSize(zipOf({{"a.gpd", spaces}}), 100));
  expectRefused("d.zip", "longer than it claims", "damaged-archive");
}

TEST_F(Limits, GpdsInOneArchive) {
  std::vector<Packed> members;
  for (std::size_t i = 0; i <= kHeldBytes / kTextFileBytes; ++i) {
    members.push_back({fmt::format("{}.gpd", i), "x"});
  }
  dir.write("a.zip", claimingSize(zipOf(members), kTextFileBytes));
  expectRefused("a.zip", "256 MB");
}

TEST_F(Limits, ArchivesWithinArchives) {
  std::string zip = zipOf({{"a.gpd", laserGpd()}});
  for (std::size_t depth = 0; depth < kArchiveDepth; ++depth) {
    zip = zipOf({{"1.zip", zip}, {"2.zip", zip}, {"3.zip", zip}});
  }
  dir.write("a.zip", zip);
  expectRefused("a.zip", "4 archives within archives");
}

TEST_F(Limits, InstallersWithinInstallers) {
  std::string installer = nsisOf({{"a.gpd", laserGpd()}});
  for (std::size_t depth = 0; depth < kArchiveDepth; ++depth) {
    installer = selfExtracting(zipOf({{"1.exe", installer}, {"2.exe", installer}}));
  }
  dir.write("a.exe", installer);
  expectRefused("a.exe", "4 archives within archives");
}

TEST_F(Limits, LeaveRoomForAnUnpacker) {
  dir.write("a.exe", nsisOf({{"a.gpd", laserGpd()}}));
  EXPECT_EQ(capped({"convert", "a.exe", "-o", "out", "--to", "ppd"}).status, 0);
  EXPECT_THAT(dir / "out/a.ppd", testing::ResultOf(readFile, HasSubstr("Example Laser")));
}

TEST_F(Limits, ArchiveMembers) {
  std::vector<Packed> members(400, {"readme.txt", ""});
  members.assign(kArchiveMembers / members.size(), {"inner.zip", zipOf(members)});
  dir.write("a.zip", zipOf(members));
  expectRefused("a.zip", "100000 members");
}

TEST_F(Limits, FolderDepth) {
  const std::string deep = repeated("d/", kFolderDepth + 2) + "a.gpd";
  dir.write(deep, laserGpd());
  expectRefused("d", "64 folders");
  dir.write("a.zip", zipOf({{deep, laserGpd()}}));
  expectRefused("a.zip", "64 folders");
}

TEST_F(Limits, InfSize) {
  dir.write("a.inf", repeated("a\n", 8 * kInfFields));
  expectRefused("a.inf", "1000000 keys");
  dir.write("a.inf", repeated("%a%", 100'000) + "\n[Strings]\na=" + std::string(100'000, 'x'));
  expectRefused("a.inf", "16 MB");
  dir.write("a.inf", "[Manufacturer]\nM\n[M]\n" + numbered(kInfModels + 1, "M{0} = a.gpd\n"));
  expectRefused("a.inf", "20000 models");
}

TEST_F(Limits, DllSize) {
  fs::resize_file(dir.write("labels.dll", "MZ"), kBinaryFileBytes + 1);
  expectGpdRefused("*ResourceDLL: \"labels.dll\"\n" + stampFeature("*rcNameID: 600"), "128 MB");
}

}  // namespace
}  // namespace gpdconv::test
