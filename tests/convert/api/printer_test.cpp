#include "gpdconv/printer.hpp"

#include <gmock/gmock.h>

#include <future>

#include "tests/convert/api/error_of.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::IsSupersetOf;

using Spellings = std::vector<std::string>;

/// The fuser is concealed. Labels need it hot, and it can't be hot while toner is saved.
constexpr std::string_view kFuser = R"(
*Feature: MediaType
{
  *Name: "Media Type"
  *Option: STANDARD
  {
    *Name: "Plain"
  }
  *Option: Labels
  {
    *Name: "Labels"
    *Constraints: Fuser.Cool
  }
}
*Feature: Fuser
{
  *ConcealFromUI?: TRUE
  *Option: Cool
  {
    *Name: "Cool"
  }
  *Option: Hot
  {
    *Name: "Hot"
    *Constraints: TonerSave.On
  }
}
)";

std::string exampleText() { return readFile(sourcePath("docs/examples/laser.gpd")); }

Printer openLaser(const Options& options = {}, std::string_view more = "") {
  const TempDir folder;
  return Printer::open(folder.write("laser.gpd", exampleText() + std::string(more)), options);
}

Spellings spelled(const std::vector<Choice>& choices) {
  Spellings words;
  for (const Choice& one : choices) words.push_back(one.feature().gpdName() + "." + one.gpdName());
  return words;
}

Spellings threeNames(const Named& item) { return {item.gpdName(), item.ppdName(), item.ippName()}; }

TEST(PrinterApi, ListsFeaturesAndChoicesUnderAllTheirNames) {
  const Printer printer = openLaser(Options().installed("InputBin.LOWER"));
  EXPECT_EQ(printer.model(), "Example Laser");
  const Feature source = printer.feature("InputBin");
  EXPECT_THAT(printer.features(), testing::Contains(source));
  EXPECT_THAT(threeNames(source), ElementsAre("InputBin", "InputSlot", "media-source"));
  EXPECT_EQ(source.label(), "Paper Source");
  EXPECT_THAT(spelled(source.choices()),
              ElementsAre("InputBin.UPPER", "InputBin.MANUAL", "InputBin.LOWER"));
  EXPECT_EQ(source.defaultChoice().gpdName(), "UPPER");
  const Choice lower = source.choices().back();
  EXPECT_THAT(threeNames(lower), ElementsAre("LOWER", "Lower", "bottom"));
  EXPECT_EQ(lower.label("xx"), "Lower Tray");
  EXPECT_EQ(lower.whyNotInPpd() + lower.whyNotInIpp(), "");
  EXPECT_EQ(lower.feature(), source);
}

TEST(PrinterApi, SaysWhyAnOutputLacksAName) {
  const Printer printer = openLaser({}, kFuser);
  const Choice lower = printer.choice("InputBin", "LOWER");
  EXPECT_THAT(threeNames(lower), ElementsAre("LOWER", "Lower", ""));
  EXPECT_THAT(lower.whyNotInIpp(), HasSubstr("InputBin.LOWER"));
  const Choice hot = printer.choice("Fuser", "Hot");
  EXPECT_THAT(threeNames(hot), ElementsAre("Hot", "", ""));
  EXPECT_THAT(hot.whyNotInPpd(), HasSubstr("ConcealFromUI"));
  EXPECT_FALSE(hot.feature().isSelectable());
}

TEST(PrinterApi, ListsTheHardware) {
  const Printer printer = openLaser(Options().installed("DuplexUnit"));
  const std::vector<Feature> hardware = printer.hardware();
  ASSERT_EQ(hardware.size(), 2U);
  EXPECT_EQ(hardware[0].gpdName(), "DuplexUnit");
  EXPECT_EQ(hardware[0].installedChoice(), hardware[0].defaultChoice());
  EXPECT_EQ(hardware[1].label(), "500-Sheet Lower Tray");
  ASSERT_TRUE(hardware[1].installedChoice());
  EXPECT_NE(hardware[1].installedChoice(), hardware[1].defaultChoice());
  EXPECT_FALSE(printer.feature("Duplex").isHardware());
  EXPECT_FALSE(printer.feature("Duplex").installedChoice());
}

TEST(PrinterApi, FindsByAnyName) {
  const Printer printer = openLaser(Options().installed("DuplexUnit"));
  const Choice edge = printer.choice("Duplex", "VERTICAL");
  EXPECT_EQ(printer.choice("Duplex", "DuplexNoTumble"), edge);
  EXPECT_EQ(printer.choice("sides", "two-sided-long-edge"), edge);
  EXPECT_EQ(printer.choice("ipp:sides", "gpd:VERTICAL"), edge);
  EXPECT_NE(printer.choice("Duplex", "NONE"), edge);
  EXPECT_EQ(errorOf([&] { printer.feature("Duplx"); }),
            "there is no feature 'Duplx'; did you mean 'Duplex'?");
  EXPECT_THAT(errorOf([&] { printer.choice("PageSize", "A44"); }),
              testing::StartsWith("PageSize has no choice 'A44'"));
  EXPECT_THAT(errorOf([&] { printer.feature("gpd:PageSize"); }), HasSubstr("no feature"));
  EXPECT_THAT(errorOf([&] { printer.feature(""); }), HasSubstr("no feature"));
}

TEST(PrinterApi, CheckGivesTheBrokenRulesWithTheirPlaces) {
  const Printer printer = openLaser(Options().installed("DuplexUnit"));
  const Choice envelope = printer.choice("PaperSize", "ENV_DL");
  const Choice twoSided = printer.choice("Duplex", "VERTICAL");
  EXPECT_THAT(printer.check({}), IsEmpty());
  EXPECT_THAT(printer.check({envelope}), IsEmpty());
  EXPECT_THAT(printer.check({envelope, twoSided, printer.choice("Duplex", "NONE")}), IsEmpty());
  const std::vector<Rule> broken = printer.check({twoSided, envelope});
  ASSERT_EQ(broken.size(), 1U);
  EXPECT_THAT(broken[0].choices(), ElementsAre(envelope, twoSided));
  EXPECT_THAT(printer.rules(), testing::Contains(broken[0]));
  EXPECT_THAT(broken[0].file(), testing::EndsWith("/laser.gpd"));
  const std::string before = exampleText().substr(0, exampleText().find("*Constraints"));
  EXPECT_EQ(broken[0].line(), std::count(before.begin(), before.end(), '\n') + 1);
}

TEST(PrinterApi, RulesSeeThroughConcealedFeatures) {
  const Printer printer = openLaser({}, kFuser);
  const Choice labels = printer.choice("MediaType", "Labels");
  EXPECT_THAT(printer.check({labels}), IsEmpty());
  const std::vector<Rule> broken = printer.check({labels, printer.choice("TonerSave", "On")});
  ASSERT_EQ(broken.size(), 1U);
  EXPECT_THAT(spelled(broken[0].choices()), ElementsAre("TonerSave.On", "MediaType.Labels"));
}

TEST(PrinterApi, ResolveNeverClaimsHardware) {
  const Printer printer = openLaser();
  const Choice twoSided = printer.choice("Duplex", "VERTICAL");
  EXPECT_THAT(spelled(printer.resolve({twoSided})),
              IsSupersetOf({"DuplexUnit.NotInstalled", "Duplex.NONE"}));
  EXPECT_THAT(spelled(printer.resolve({twoSided, printer.choice("DuplexUnit", "Installed")})),
              IsSupersetOf({"DuplexUnit.Installed", "Duplex.VERTICAL"}));
}

TEST(PrinterApi, ResolveKeepsWhatIsWantedOverWhatIsCurrent) {
  const Printer printer = openLaser(Options().installed("DuplexUnit"));
  const Choice envelope = printer.choice("PaperSize", "ENV_DL");
  const Choice twoSided = printer.choice("Duplex", "VERTICAL");
  Selection current = printer.resolve({envelope, printer.choice("TonerSave", "On")});
  current = printer.resolve({twoSided}, current);
  EXPECT_THAT(spelled(current),
              IsSupersetOf({"PaperSize.LETTER", "Duplex.VERTICAL", "TonerSave.On"}));
  EXPECT_THAT(spelled(printer.resolve({envelope}, current)),
              IsSupersetOf({"PaperSize.ENV_DL", "Duplex.NONE", "TonerSave.On"}));
}

TEST(PrinterApi, ResolveChangesExactlyTheSelectionsThatCheckRefuses) {
  const Printer printer = openLaser({}, kFuser);
  std::vector<Selection> all(1);
  for (const Feature& feature : printer.features()) {
    if (!feature.isSelectable()) continue;
    for (Selection& shorter : std::exchange(all, {})) {
      for (const Choice& choice : feature.choices()) all.emplace_back(shorter).push_back(choice);
    }
  }
  ASSERT_EQ(all.size(), 1728U);
  int valid = 0;
  for (const Selection& selection : all) {
    const Selection resolved = printer.resolve(selection);
    ASSERT_THAT(printer.check(resolved), IsEmpty());
    ASSERT_EQ(resolved == selection, printer.check(selection).empty());
    valid += resolved == selection ? 1 : 0;
  }
  // Two shadings, two resolutions and three pairs of media type and toner, times the 48 ways to
  // feed paper: 2 sheets, 5 pairs of tray and fitting, 4 of sides and duplexer; and 4 × 2 for the
  // envelope.
  EXPECT_EQ(valid, 2 * 2 * 3 * 48);
}

TEST(PrinterApi, RefusesChoicesThatCannotBeSelected) {
  const Printer printer = openLaser({}, kFuser);
  EXPECT_THAT(errorOf([&] { printer.check({printer.choice("Fuser", "Hot")}); }),
              testing::StartsWith("Fuser can't be selected: "));
  EXPECT_EQ(errorOf([&] { printer.resolve({openLaser().choice("Duplex", "NONE")}); }),
            "Duplex.NONE is a choice of another Printer");
}

TEST(PrinterApi, OpenNamesTheFaultOrTheModels) {
  EXPECT_THAT(errorOf([] { openLaser({}, "}\n"); }), HasSubstr("[unbalanced-braces]"));
  EXPECT_EQ(openLaser({}, "*Defualt: 1\n").messages().at(0).code, "unknown-keyword");
  const TempDir folder;
  folder.write("a.gpd", exampleText());
  folder.write("b.gpd",
               readFile(sourcePath("tests/convert/laser.gpd")) + "*ModelName: \"Other\"\n");
  EXPECT_THAT(errorOf([&] { Printer::open(folder.path()); }), HasSubstr("there are 2 models"));
  EXPECT_EQ(Printer::open(folder.path(), Options().model("Other")).model(), "Other");
}

TEST(PrinterApi, HandlesOutliveTheirPrinterAndServeSeveralThreads) {
  const Rule rule = openLaser().rules().back();
  const Choice a4 = openLaser().choice("PaperSize", "A4");
  EXPECT_EQ(a4.feature().choices().at(0).label(), "Letter");
  EXPECT_EQ(rule.choices().size(), 2U);
  const Printer printer = openLaser();
  const auto work = [&] { return printer.resolve({printer.choice("Duplex", "VERTICAL")}); };
  std::array<std::future<Selection>, 4> results;
  for (auto& result : results) result = std::async(std::launch::async, work);
  for (auto& result : results) EXPECT_EQ(result.get(), work());
}

}  // namespace
}  // namespace gpdconv::test
