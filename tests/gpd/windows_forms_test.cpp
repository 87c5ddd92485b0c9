// Forms that Microsoft's pages allow, and forms that only gpdconv reads as they were meant.
#include <filesystem>

#include "tests/harness/converted.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Strings trapsIn(const std::string& gpd) {
  Strings notes = Converted(driverOf(gpd)).diagnostics(support::Level::Note);
  std::erase_if(notes, [](const std::string& note) { return !note.ends_with("[windows-trap]"); });
  return notes;
}

TEST(WindowsForms, TheResourceDllMayDependOnTheLocale) {
  const Converted converted(R"(*Include: locale.gpd
*Switch: Locale { *Case: French_Standard { *ResourceDLL: mots.dll }
  *Default { *ResourceDLL: words.dll } })",
                            {.locale = "fr_FR"});
  EXPECT_THAT(converted.diagnostics(), IsEmpty());
  const model::Printer& printer = converted.printer();
  EXPECT_EQ(printer.attributes.value(attr::kResourceDLL, printer.defaults), "mots.dll");
  EXPECT_THAT(Converted("*Switch: PaperSize { *Case: A4 { *ResourceDLL: a.dll } }").codes(),
              ElementsAre("misplaced-entry"));
}

TEST(WindowsForms, AttributesOfLaterWindowsReleases) {
  const Converted converted(R"(*NoPunctuationCharSubstitute?: TRUE
*HardwareCopies: OFF
*Switch: PaperSize { *Case: LETTER { *PrintProcDuplexOptions: 2 } })");
  EXPECT_THAT(converted.diagnostics(), IsEmpty());
  const model::Printer& printer = converted.printer();
  EXPECT_EQ(printer.attributes.value(attr::kPrintProcDuplexOptions, printer.defaults), 2);
}

TEST(WindowsForms, FormSourceNeedsNoDeclaration) {
  const std::string uses = R"(*Switch: InputBin { *Case: FORMSOURCE { *MaxLineSpacing: 1 } }
*InvalidCombination: LIST(InputBin.FORMSOURCE, PaperSize.A4)
*DraftQualitySettings: LIST(InputBin.FORMSOURCE))";
  for (const auto& [options, chosen] :
       std::vector<std::pair<Strings, std::string>>{{{"UPPER", "LOWER"}, "UPPER"},
                                                    {{"UPPER", "AUTO"}, "AUTO"},
                                                    {{"AUTO", "FORMSOURCE"}, "FORMSOURCE"}}) {
    const Converted converted(feature("InputBin", options, "*DefaultOption: FORMSOURCE") + uses);
    EXPECT_THAT(converted.diagnostics(), IsEmpty());
    EXPECT_EQ(converted.defaultOf("InputBin"), chosen);
  }
  EXPECT_THAT(Converted(feature("Mode", {"A"}, "*DefaultOption: FORMSOURCE")).codes(),
              ElementsAre("dangling-reference"));
}

TEST(WindowsForms, EachTrapGetsANoteAtItsPlace) {
  const auto noted = [](const char* place, const char* words) {
    return ElementsAre(testing::AllOf(HasSubstr(place), HasSubstr(": note: "), HasSubstr(words)));
  };
  EXPECT_THAT(trapsIn("*MaxCopies: 2 *PrintRatePPM: 3"), noted(":1:15", "a line of its own"));
  EXPECT_THAT(trapsIn(R"(*Command: CmdA: "<1B25>0A")"), noted(":1:1", "percent byte twice"));
  EXPECT_THAT(trapsIn(R"(*Command: CmdA: "%%%-1")"), noted(":1:1", "percent byte twice"));
  EXPECT_THAT(trapsIn(R"(*ModelName: "100%")"), noted(":1:13", "final percent sign"));
  EXPECT_THAT(trapsIn("*StripBlanks: LIST(LEADING,\n TRAILING)"), noted(":2:2", "needs a +"));
  std::string pieces;
  for (int i = 0; i < 7; ++i) pieces += R"("a" %d{DestX} )";
  EXPECT_THAT(trapsIn("*Command: CmdA: " + pieces), IsEmpty());
  EXPECT_THAT(trapsIn("*Command: CmdA: " + pieces + R"("z")"), noted(":1:1", "at most 14"));
}

TEST(WindowsForms, AllowedFormsAndStandInsGetNoNote) {
  EXPECT_THAT(trapsIn(R"(*Include: "stdnames.gpd"
*Include: "locale.gpd"
*Feature: F { *Option: A { *Name: "50<25>" } *Option: B { *Name: "%"B%"" } }
*Command: CmdA: "%%-1<2525>" *% a comment
*StripBlanks: LIST(LEADING,
+ TRAILING))"),
              IsEmpty());
}

TEST(WindowsForms, OurOwnDriversHaveNoTraps) {
  std::size_t files = 0;
  for (const char* folder : {"docs", "tests"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath(folder))) {
      if (file.path().extension() != ".gpd") continue;
      EXPECT_THAT(trapsIn(readFile(file.path())), IsEmpty()) << file.path();
      ++files;
    }
  }
  EXPECT_GE(files, 7U);
}

}  // namespace
}  // namespace gpdconv::test
