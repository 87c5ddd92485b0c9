#include "convert/cli/digest.hpp"

#include <fmt/core.h>

#include <sstream>

#include "tests/convert/cli/program.hpp"

namespace gpdconv::test {
namespace {

using testing::StartsWith;

/// Five warnings, of which none changes an output.
constexpr std::string_view kHarmlessSlips = R"(
*AcmeWizardPage: 3
*Feature: InputBin
{
  *Option: Manual
  {
    *Name: "Hand"
    *Constraints: Stapler.Left
    *MaxCopies: 9
    *Command: CmdSelect
    {
      *Order: DOC_SETUP.5
      *Cmd: "<1B>&l2H"
    }
  }
}
*Switch: InputBin
{
  *Case: TRACTOR { *XMoveThreshold: 0 }
}
)";

Words linesOf(const std::string& text) {
  std::istringstream stream(text);
  Words lines;
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

using Quiet = Program;

TEST_F(Quiet, OnlyCountsTheSlipsThatChangeNothing) {
  dir.write("a.gpd", laserGpd() + std::string(kHarmlessSlips));
  const RunResult quiet = gpdconv({"convert", "a.gpd", "--report", "r.json"});
  EXPECT_EQ(quiet.status, 0);
  EXPECT_THAT(linesOf(quiet.err),
              ElementsAre("'gpdconv check' lists 5 more warnings, and so does -v",
                          "1 converted, 1 with warnings, 0 failed, 1 able to print"));
  EXPECT_THAT(readFile(dir / "r.json"), HasSubstr("wrong-case"));

  const RunResult verbose = gpdconv({"convert", "a.gpd", "-v"});
  EXPECT_EQ(linesOf(verbose.err).size(), 5 + 1);
  EXPECT_THAT(verbose.err, Not(HasSubstr("gpdconv check")));
  const RunResult strict = gpdconv({"convert", "a.gpd", "--strict"});
  EXPECT_EQ(strict.status, 1);
  EXPECT_EQ(strict.err, verbose.err);
  const std::string checked = gpdconv({"check", "a.gpd"}).err;
  for (const std::string& line : linesOf(verbose.err)) {
    EXPECT_TRUE(line.starts_with("1 converted") || checked.find(line) != std::string::npos) << line;
  }
}

TEST_F(Quiet, PrintsWhatCostsSomethingWithItsPlace) {
  const std::map<std::string, std::string> faults{
      {"*MaxCopys: 9", "did you mean 'MaxCopies'"},
      {"*MaxCopies: =MOST", "the macro 'MOST' is not defined"},
      {"*MaxCopies: many", "needs a number"},
      {"*InsertBlock: =Finisher", "nothing is inserted"},
      {"*InvalidCombination: LIST(InputBin.Lower, PaperSize.A4)", "did you mean 'LOWER'"},
      {"*Feature: InputBin { *DefaultOption: TRACTOR }", "the default InputBin.TRACTOR"}};
  for (const auto& [entry, words] : faults) {
    dir.write("a.gpd", laserGpd() + "*Include: \"b.gpd\"\n");
    dir.write("b.gpd", entry + "\n");
    EXPECT_THAT(gpdconv({"convert", "a.gpd"}).err,
                testing::AllOf(StartsWith("b.gpd:1:"), HasSubstr(words)));
  }
}

TEST_F(Quiet, NamesAMacroOnlyWithTheCommandThatItCosts) {
  dir.write("a.gpd",
            laserGpd() + replaced(stampFeature("*Name: \"On\""), "\"<1B>&f1y4X\"", "=STAMP"));
  const std::string said = gpdconv({"convert", "a.gpd"}).err;
  EXPECT_THAT(said, testing::ContainsRegex("Stamp.On.*'STAMP'"));
  EXPECT_THAT(said, Not(HasSubstr("[undefined-macro]")));
}

TEST_F(Quiet, PrintsAnUnreadableMacroOnlyWhereItIsUsed) {
  const std::string macro = "*Macros: Counts\n{\n  MOST: 9;\n}\n";
  dir.write("a.gpd", macro + laserGpd());
  EXPECT_THAT(gpdconv({"convert", "a.gpd"}).err,
              StartsWith("'gpdconv check' lists 1 more warning"));
  dir.write("a.gpd", macro + "*MaxCopies: =MOST\n" + laserGpd());
  EXPECT_THAT(gpdconv({"convert", "a.gpd"}).err,
              StartsWith("a.gpd:5:1: warning: the macro 'MOST' is not defined"));
}

TEST_F(Quiet, PrintsAWarningOnceForABatch) {
  for (const char* name : {"a", "b", "c"}) {
    dir.write(fmt::format("d/{}.gpd", name),
              "*MaxCopies: many\n" + laserGpd(name) + std::string(kHarmlessSlips));
  }
  dir.write("d/d.gpd", "*MaxCopys: 9\n" + laserGpd("d"));
  dir.write("d/e.gpd", "");
  EXPECT_THAT(
      linesOf(gpdconv({"convert", "d", "-o", "out"}).err),
      ElementsAre(StartsWith("d/e.gpd: error: "),
                  "d/a.gpd:1:1: warning: *MaxCopies needs a number; the entry is ignored (in 3 "
                  "drivers) [bad-value]",
                  testing::MatchesRegex("d/d.gpd:1:1: warning: .*'MaxCopies'. .unknown-keyword."),
                  "'gpdconv check' lists 15 more warnings, and so does -v",
                  "4 converted, 4 with warnings, 1 failed, 4 able to print"));
}

TEST(Digest, PrintsACodeThatItDoesNotKnowButNotWithoutEnd) {
  constexpr support::Code kNovel{"novel", support::Level::Warning};
  std::vector<support::Diagnostic> many;
  many.reserve(11);
  for (int i = 0; i < 11; ++i) many.push_back(support::diagnose(kNovel, "a", std::to_string(i)));

  convert::Digest single(convert::Digest::Detail::WhatMatters, 1);
  EXPECT_EQ(linesOf(single.add(many)).size(), 10);
  EXPECT_EQ(single.finish(), "'gpdconv check' lists 1 more warning, and so does -v\n");

  convert::Digest batch(convert::Digest::Detail::WhatMatters, 2);
  EXPECT_EQ(batch.add(many), "");
  EXPECT_EQ(batch.add({many.back()}), "");
  EXPECT_THAT(linesOf(batch.finish()),
              ElementsAre("a: warning: 0 [novel]", "a: warning: 1 [novel]", "a: warning: 2 [novel]",
                          "a: warning: 10 (in 2 drivers) [novel]",
                          "'gpdconv check' lists 7 more warnings, and so does -v"));
}

TEST_F(Quiet, PrintsAtMostALineForEachPrinterOfTheCorpus) {
  SKIP_WITHOUT_CORPUS();
  const Words lines = linesOf(gpdconv({"convert", corpusPath("drivers"), "--to", "ppd"}).err);
  ASSERT_EQ(names(".").size(), 90);
  EXPECT_LE(lines.size(), 90);
  EXPECT_THAT(lines, testing::Contains(HasSubstr("[cannot-print]")));
}

}  // namespace
}  // namespace gpdconv::test
