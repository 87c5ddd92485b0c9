#include "tests/convert/cli/program.hpp"

namespace gpdconv::test {
namespace {

constexpr std::string_view kStampScript = R"(
LANGUAGE 9, 1
STRINGTABLE { 600 "Approved" }
LANGUAGE 7, 1
STRINGTABLE { 600 "Geprüft" }
LANGUAGE 17, 1
STRINGTABLE { 600 "承認済み" }
)";

class DllLabels : public Program {
 protected:
  RunResult convert(const std::string& more, const Words& flags = {}) {
    dir.write("d/a.gpd", laserGpd() + more);
    Words command{"convert", "d", "-o", "out"};
    command.insert(command.end(), flags.begin(), flags.end());
    RunResult result = gpdconv(command);
    EXPECT_EQ(result.status, 0) << result.err;
    const RunResult verdict = run({"cupstestppd", "-I", "filters", ppd});
    EXPECT_EQ(verdict.out, ppd.string() + ": PASS\n");
    return result;
  }

  const fs::path ppd = dir / "out/a.ppd";
  const std::string stamp = stampFeature("*rcNameID: 600");
  const std::string library = "*ResourceDLL: \"labels.dll\"\n";
};

TEST_F(DllLabels, BecomeTranslationsAndCatalogues) {
  for (const PeFormat format : {PeFormat::Pe32, PeFormat::Pe32Plus}) {
    dir.write("d/amd64/LABELS.DLL", dllOf(kStampScript, format));
    convert(library + stamp, {"--strict"});
    EXPECT_EQ(stampLabel(ppd), "Approved");
    EXPECT_THAT(readFile(ppd), testing::ContainsRegex("\\*cupsLanguages: \"de (en )?ja\""));
    EXPECT_THAT(readFile(ppd), HasSubstr("\n*de.Stamp On/Geprüft: \"\"\n"));
    EXPECT_THAT(readFile(ppd), HasSubstr("\n*ja.Stamp On/承認済み: \"\"\n"));
    EXPECT_THAT(readFile(dir / "out/a.strings"), HasSubstr("= \"Approved\";"));
    EXPECT_THAT(readFile(dir / "out/a.de.strings"), HasSubstr("= \"Geprüft\";"));
    EXPECT_THAT(readFile(dir / "out/a.ja.strings"), HasSubstr("= \"承認済み\";"));
  }
}

TEST_F(DllLabels, FollowTheLocale) {
  dir.write("d/labels.dl_", szddOf(dllOf(kStampScript)));
  for (const auto& [locale, label] : std::map<std::string, std::string>{
           {"de_AT", "Geprüft"}, {"ja_JP", "承認済み"}, {"fr_FR", "Approved"}}) {
    convert(library + stamp, {"--locale", locale});
    EXPECT_EQ(stampLabel(ppd), label);
    EXPECT_THAT(readFile(dir / "out/a.strings"), HasSubstr(label));
  }
}

TEST_F(DllLabels, ComeThroughTheResdllFeature) {
  dir.write("more/second.dll", dllOf("STRINGTABLE { 600 \"From the second\" }"));
  convert("*Feature: RESDLL\n{\n*Option: Second\n{\n*Name: \"SECOND.DLL\"\n}\n}\n" +
              stampFeature("*rcNameID: RESDLL.Second.600"),
          {"-I", "more"});
  EXPECT_EQ(stampLabel(ppd), "From the second");
  EXPECT_THAT(names("out"), ElementsAre("a.conf", "a.ppd", "a.strings"));
}

TEST_F(DllLabels, ComeThroughTheManifest) {
  dir.write("d/v4.dll", dllOf(kStampScript));
  dir.write("d/a-manifest.ini", "[DriverConfig]\nDataFile=a.gpd\nResourceFile=V4.dll\n");
  convert(stamp);
  EXPECT_EQ(stampLabel(ppd), "Approved");
}

TEST_F(DllLabels, AreReadableWithOneWarningIfTheDllIsMissingOrDamaged) {
  const std::string twoLabels = library + replaced(stamp, "*Name: \"Off\"", "*rcNameID: 601");
  for (int round = 0; round < 2; ++round) {
    const RunResult result = convert(twoLabels);
    EXPECT_THAT(result.err,
                testing::MatchesRegex("[^\n]*warning: labels.dll [^\n]*\n1 converted[^\n]*\n"));
    EXPECT_EQ(stampLabel(ppd), "On");
    dir.write("d/labels.dll", dllOf(kStampScript).substr(0, 700));
  }
}

}  // namespace
}  // namespace gpdconv::test
