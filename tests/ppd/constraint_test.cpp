#include "tests/harness/converted.hpp"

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
  Converted converted(feature("K", {"A", "B"}, "*ConflictPriority: 2") + feature("G", {"A", "B"}) +
                      feature("J", {"A", "B"}, "*ConflictPriority: 1") +
                      "*InvalidCombination: LIST(K.B, G.B, J.B)");
  PpdFile& ppd = converted.ppd();
  EXPECT_FALSE(ppd.conflicts({{"K", "B"}, {"G", "B"}}));
  EXPECT_TRUE(ppd.conflicts({{"K", "B"}, {"G", "B"}, {"J", "B"}}));
  EXPECT_EQ(ppd.resolve({{"K", "B"}, {"G", "B"}}, "J", "B"), (Marks{{"G", "A"}}));
  EXPECT_EQ(ppd.resolve({{"K", "B"}, {"J", "B"}}, "G", "B"), (Marks{{"K", "A"}}));
  EXPECT_EQ(ppd.complaints(), "");
}

TEST(PpdConstraints, APairThatLibcupsCannotResolveAloneGetsAResolver) {
  // To leave A, G must become B, which needs J changed first.
  Converted converted(feature("K", {"A", "B *Constraints: G.A"}) +
                      feature("G", {"A", "B *Constraints: J.A"}) + feature("J", {"A", "B"}));
  EXPECT_EQ(converted.ppd().resolve({}, "K", "B"), (Marks{{"G", "B"}, {"J", "B"}}));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdConstraints, CustomSizesTakePart) {
  Converted converted(
      feature(
          "PaperSize",
          {"A4",
           "CUSTOMSIZE *MinSize: PAIR(600, 600) *MaxSize: PAIR(6000, 6000) *Constraints: K.B"}) +
      feature("K", {"A", "B"}));
  EXPECT_TRUE(converted.ppd().conflicts({{"PageSize", "Custom.3x5in"}, {"K", "B"}}));
  EXPECT_FALSE(converted.ppd().conflicts({{"K", "B"}}));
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
  Converted converted(text + "*InvalidCombination: LIST(" + support::join(terms, ", ") + ")");
  EXPECT_TRUE(converted.ppd().conflicts(all));
  all.erase("RatherLongNameZ");
  EXPECT_FALSE(converted.ppd().conflicts(all));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

}  // namespace
}  // namespace gpdconv::test
