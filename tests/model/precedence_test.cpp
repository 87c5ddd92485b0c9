// What gives way in a conflict, and which defaults come of it.
#include "model/solver.hpp"
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string labelsAgainstDuplex(const std::string& duplexEntries) {
  return feature("Duplex", {"NONE", "VERTICAL *Constraints: MediaType.Labels"}, duplexEntries) +
         feature("MediaType", {"STANDARD", "Labels"});
}

/// The choices that a job keeps, of two that it names.
std::string keptOf(const model::Printer& printer, const std::string& one,
                   const std::string& other) {
  const std::vector choices{model::findChoice(printer, one).value(),
                            model::findChoice(printer, other).value()};
  const std::vector first{choices[0].feature, choices[1].feature};
  const auto changes = model::Solver(printer).resolveFromDefaults(choices, first).value();
  return model::describe(printer, changes);
}

TEST(Precedence, LabelsTurnDuplexOffEverywhere) {
  Converted converted(labelsAgainstDuplex(""));
  EXPECT_EQ(keptOf(converted.printer(), "Duplex.VERTICAL", "MediaType.Labels"), "MediaType.Labels");
  EXPECT_EQ(converted.ppd().resolve({{"Duplex", "DuplexNoTumble"}, {"MediaType", "Labels"}},
                                    "PageSize", "A4"),
            (Marks{{"Duplex", "None"}}));
  EXPECT_EQ(converted.ipp("job-resolvers-supported"), "{resolver-name=rule-1 sides=one-sided}");
}

TEST(Precedence, TheDriversOwnPriorityComesFirst) {
  const Converted converted(labelsAgainstDuplex("*ConflictPriority: 1"));
  EXPECT_EQ(keptOf(converted.printer(), "Duplex.VERTICAL", "MediaType.Labels"), "Duplex.VERTICAL");
}

TEST(Precedence, TheMediaTypeGivesWayToThePaper) {
  const Converted converted(
      feature("MediaType", {"STANDARD", "Labels *Constraints: PaperSize.A4"}));
  EXPECT_EQ(keptOf(converted.printer(), "MediaType.Labels", "PaperSize.A4"), "PaperSize.A4");
}

std::string customSizeFirst() {
  const std::string area = " *PrintableOrigin: PAIR(100, 100) *PrintableArea: PAIR(4700, 6300)";
  return feature("PaperSize",
                 {"CUSTOMSIZE *MinSize: PAIR(600, 600) *MaxSize: PAIR(6000, 9000)", "LETTER" + area,
                  "A4" + area},
                 "*DefaultOption: LETTER");
}

TEST(RepairedDefaults, PassOverTheCustomSize) {
  Converted converted(
      customSizeFirst() + feature("InputBin", {"UPPER", "LOWER *Constraints: PaperSize.LETTER"}),
      {.settings = {{"InputBin", "LOWER"}}});
  EXPECT_EQ(converted.defaultOf("PaperSize"), "A4");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(RepairedDefaults, GiveUpATrayThatTakesOnlyCustomSizes) {
  const std::string text =
      customSizeFirst() +
      feature("InputBin", {"LOWER *Constraints: LIST(PaperSize.LETTER, PaperSize.A4)", "UPPER"},
              "*ConflictPriority: 1");
  Converted converted(text);
  EXPECT_EQ(converted.defaultOf("PaperSize"), "LETTER");
  EXPECT_THAT(converted.diagnostics(), ElementsAre(HasSubstr("InputBin becomes UPPER")));
  EXPECT_FALSE(converted.ppd().conflicts({{"PageSize", "Custom.3x5in"}, {"InputSlot", "Lower"}}));

  Converted insisted(text, {.settings = {{"InputBin", "LOWER"}}});
  EXPECT_EQ(insisted.defaultOf("InputBin"), "LOWER");
  EXPECT_FALSE(insisted.ppd().conflicts({}));
  EXPECT_EQ(insisted.ppd().complaints(), "");
}

TEST(RepairedDefaults, GetAFixedSheetWhereTheRulesAllowNone) {
  Converted converted(customSizeFirst() +
                      "*InvalidCombination: LIST(Resolution.Only, PaperSize.LETTER)\n"
                      "*InvalidCombination: LIST(Resolution.Only, PaperSize.A4)");
  EXPECT_EQ(converted.defaultOf("PaperSize"), "Option0");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

std::string bestByDefault(const std::string& entry = "*DefaultQuality: BESTQUALITY") {
  return feature("Ink", {"Thin", "Rich"}) +
         feature("Passes", {"One", "Two *Constraints: Dry.Fast"}) +
         feature("Dry", {"Fast", "Slow"}) +
         "*DraftQualitySettings: LIST(Ink.Thin, Passes.One)\n"
         "*BestQualitySettings: LIST(Ink.Rich, Passes.Two)\n" +
         entry;
}

Strings qualityDefaults(const Converted& converted) {
  return {converted.defaultOf("Ink"), converted.defaultOf("Passes"), converted.defaultOf("Dry")};
}

TEST(DefaultQuality, IsWhatAJobGetsByDefault) {
  Converted converted(bestByDefault());
  EXPECT_THAT(qualityDefaults(converted), ElementsAre("Rich", "Two", "Slow"));
  EXPECT_EQ(converted.ipp("print-quality-default"), "high");
  EXPECT_THAT(converted.diagnostics(), testing::IsEmpty());
  EXPECT_THAT(qualityDefaults(Converted(bestByDefault(""))), ElementsAre("Thin", "One", "Fast"));
}

TEST(DefaultQuality, GivesWayToASetting) {
  EXPECT_THAT(qualityDefaults(Converted(bestByDefault(), {.settings = {{"Ink", "Thin"}}})),
              ElementsAre("Thin", "Two", "Slow"));
  EXPECT_THAT(qualityDefaults(Converted(bestByDefault(), {.settings = {{"Dry", "Fast"}}})),
              ElementsAre("Rich", "One", "Fast"));
}

}  // namespace
}  // namespace gpdconv::test
