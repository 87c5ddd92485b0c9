#include "tests/support/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;

TEST(PpdConstraints, APairIsWrittenBothWaysAndTheLowerGivesWay) {
  Converted converted(feature("Low", {"A", "B *Constraints: High.Y"}) +
                      feature("High", {"X", "Y"}, "*ConflictPriority: 1"));
  EXPECT_THAT(converted.result.ppd,
              HasSubstr("*UIConstraints: *High Y *Low B\n*UIConstraints: *Low B *High Y\n"));
  EXPECT_EQ(converted.ppd().resolve({{"Low", "B"}, {"High", "Y"}}, "PageSize", "A4"),
            (Marks{{"Low", "A"}}));
}

TEST(PpdConstraints, ALongerRuleResolvesInUnidrvsOrderAndKeepsThePick) {
  Converted converted(feature("F", {"A", "B"}, "*ConflictPriority: 2") + feature("G", {"A", "B"}) +
                      feature("H", {"A", "B"}, "*ConflictPriority: 1") +
                      "*InvalidCombination: LIST(F.B, G.B, H.B)");
  PpdFile& ppd = converted.ppd();
  EXPECT_FALSE(ppd.conflicts({{"F", "B"}, {"G", "B"}}));
  EXPECT_TRUE(ppd.conflicts({{"F", "B"}, {"G", "B"}, {"H", "B"}}));
  EXPECT_EQ(ppd.resolve({{"F", "B"}, {"G", "B"}}, "H", "B"), (Marks{{"G", "A"}}));
  EXPECT_EQ(ppd.resolve({{"F", "B"}, {"H", "B"}}, "G", "B"), (Marks{{"F", "A"}}));
  EXPECT_EQ(ppd.complaints(), "");
}

TEST(PpdConstraints, APairThatLibcupsCannotResolveAloneGetsAResolver) {
  // To leave A, G must become B, which needs H changed first.
  Converted converted(feature("F", {"A", "B *Constraints: G.A"}) +
                      feature("G", {"A", "B *Constraints: H.A"}) + feature("H", {"A", "B"}));
  EXPECT_EQ(converted.ppd().resolve({}, "F", "B"), (Marks{{"G", "B"}, {"H", "B"}}));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdConstraints, CustomSizesTakePart) {
  Converted converted(
      feature(
          "PaperSize",
          {"A4",
           "CUSTOMSIZE *MinSize: PAIR(600, 600) *MaxSize: PAIR(6000, 6000) *Constraints: F.B"}) +
      feature("F", {"A", "B"}));
  EXPECT_TRUE(converted.ppd().conflicts({{"PageSize", "Custom.3x5in"}, {"F", "B"}}));
  EXPECT_FALSE(converted.ppd().conflicts({{"F", "B"}}));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdConstraints, ARuleLongerThanALineStillHolds) {
  std::string text;
  Strings terms;
  Marks all;
  for (char letter = 'A'; letter <= 'Z'; ++letter) {
    const std::string name = std::string("RatherLongName") + letter;
    text += feature(name, {"Off", "On"});
    terms.push_back(name + ".On");
    all[name] = "On";
  }
  Converted converted(text + "*InvalidCombination: LIST(" + model::join(terms, ", ") + ")");
  EXPECT_TRUE(converted.ppd().conflicts(all));
  all.erase("RatherLongNameZ");
  EXPECT_FALSE(converted.ppd().conflicts(all));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

}  // namespace
}  // namespace gpdconv::test
