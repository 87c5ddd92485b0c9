#include "model/json.hpp"
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::string generalValue(const Converted& converted, const std::string& keyword) {
  const model::Printer& printer = converted.printer();
  const model::Value* value = printer.attributes.entries.at(keyword).at(printer.defaults);
  return value != nullptr ? model::toText(*value) : "none";
}

TEST(Syntax, TheBasicsConvertWithoutAWarning) {
  EXPECT_THAT(Converted("").diagnostics(), IsEmpty());
}

TEST(Syntax, CommentsAndContinuationLines) {
  const Converted converted(R"(*% a comment { with "odd things
*Command: CmdA: "one *% no comment" *% a comment
+ "two"
*% between
+ "three")");
  EXPECT_EQ(converted.command("CmdA"), R"("one *<2525> no commenttwothree")");
  EXPECT_THAT(converted.diagnostics(), IsEmpty());
}

TEST(Syntax, HexAndPercentEscapes) {
  const Converted converted(R"(*Command: CmdA: "<1B 0a>%"%<%%<2525><>x" )");
  const auto& pieces = converted.printer().commands.at("CmdA").cases.front().value.text.pieces;
  EXPECT_EQ(std::get<std::string>(pieces.at(0)), "\x1B\n\"<%%x");
}

TEST(Syntax, ArgumentsKeepTypeRangeAndPrecedence) {
  const Converted converted(R"(*Macros: { Step: 0x10 }
*Command: CmdA: %3d[1,99]{NumOfCopies + 2 * (DestX - =Step) MOD 7} %l{max_repeat(min(DestY, 5) / 2)})");
  EXPECT_EQ(
      converted.command("CmdA"),
      "%3d[1,99]{(NumOfCopies + ((2 * (DestX - 16)) MOD 7))} %l{max_repeat((min(DestY, 5) / 2))}");
}

TEST(Syntax, SpacesAndCaseThatRealDriversHave) {
  const Converted converted(feature("Mode", {"A", "2-B"}, "*DefaultOption : 2-B") + R"(
* StripBlanks : LIST (LEADING,
+ TRAILING)
*switch Mode { *Case 2-B { *MaxLineSpacing: 7 } *default: { *MaxLineSpacing: 8 } })");
  EXPECT_EQ(generalValue(converted, "StripBlanks"), "LIST(LEADING, TRAILING)");
  EXPECT_EQ(generalValue(converted, "MaxLineSpacing"), "7");
  EXPECT_THAT(converted.diagnostics(), IsEmpty());
}

TEST(Syntax, MacrosEndWithTheirBraces) {
  const Converted converted(R"(*Macros: Outer { Start: "a" }
*Feature: F { *Macros: { Start: =Start "b" }
  *Option: O { *Command: CmdInner: =Start "c" } }
*Command: CmdOuter: =Start)");
  EXPECT_EQ(converted.command("CmdInner"), R"("abc")");
  EXPECT_EQ(converted.command("CmdOuter"), R"("a")");
}

TEST(Syntax, BlockMacrosNestAndIgnoredBlocksVanish) {
  const Converted converted(R"(*BlockMacro: Inner { *MaxLineSpacing: 5 }
*BlockMacro: Outer { *InsertBlock: =Inner
  *MaxCopies: 9 }
*InsertBlock: =Outer
*IgnoreBlock { *MaxCopies: 1 *Nonsense { "}" } })");
  EXPECT_EQ(generalValue(converted, "MaxLineSpacing"), "5");
  EXPECT_EQ(generalValue(converted, "MaxCopies"), "9");
  EXPECT_THAT(converted.diagnostics(), IsEmpty());
}

TEST(Syntax, NestedSwitchesAndExternGlobalStayConditional) {
  const std::string text = feature("A", {"X", "Y EXTERN_GLOBAL: *XMoveThreshold: 3"}) +
                           feature("B", {"P", "Q", "R"}) + R"(
*Switch: A { *Case: X { *Switch: B { *Case: P { *MaxLineSpacing: 1 } *Default { *MaxLineSpacing: 2 } } }
             *Default { *MaxLineSpacing: 3 } })";
  EXPECT_EQ(generalValue(Converted(text), "MaxLineSpacing"), "1");
  EXPECT_EQ(generalValue(Converted(text), "XMoveThreshold"), "none");
  EXPECT_EQ(generalValue(Converted(text, {.settings = {{"B", "R"}}}), "MaxLineSpacing"), "2");
  const Converted other(text, {.settings = {{"A", "Y"}}});
  EXPECT_EQ(generalValue(other, "MaxLineSpacing"), "3");
  EXPECT_EQ(generalValue(other, "XMoveThreshold"), "3");
}

TEST(Syntax, RepeatedEntriesMergeAndTheLaterWins) {
  const Converted converted(R"(*Feature: F { *Name: "First" *Option: A
  *Option: B }
*Feature: F { *Name: "Second" *Option: B { *Name: "Bee" } *Option: C { } }
*Command: CmdA { *Order: JOB_SETUP.1 *Cmd: "old" }
*Command: CmdA { *Cmd: "new" })");
  EXPECT_EQ(converted.feature("F").label.text, "Second");
  EXPECT_EQ(converted.feature("F").options.size(), 3U);
  EXPECT_EQ(converted.option("F.B").label.text, "Bee");
  EXPECT_EQ(converted.command("CmdA"), R"("new")");
  EXPECT_TRUE(converted.printer().commands.at("CmdA").cases.front().value.order);
}

TEST(Syntax, GoesOnAfterAFaultAndShowsEachPlace) {
  const Converted converted(
      "*MaxCopies: many\n  *Command: CmdA: \"<1G>\"\n*MaxCopyes: 2\n*PrintRatePPM: 7");
  EXPECT_THAT(
      converted.diagnostics(),
      testing::UnorderedElementsAre(
          "test.gpd:1:1: warning: *MaxCopies needs a number; the entry is ignored [bad-value]",
          "test.gpd:2:22: warning: expected a hexadecimal digit or '>'; the entry is ignored "
          "[syntax]",
          "test.gpd:3:1: warning: *MaxCopyes is not a GPD keyword, and is ignored; did you mean "
          "'MaxCopies'? [unknown-keyword]"));
  EXPECT_THAT(support::format(converted.result.diagnostics.all().front()),
              testing::EndsWith("\n    *Command: CmdA: \"<1G>\"\n                       ^"));
  EXPECT_EQ(generalValue(converted, "PrintRatePPM"), "7");
}

TEST(Syntax, FailsWhereNoHonestDescriptionIsPossible) {
  EXPECT_THAT(Converted("*Feature: F {").diagnostics(),
              ElementsAre("test.gpd:1:13: error: this '{' is never closed [unbalanced-braces]"));
  EXPECT_THAT(Converted("}").codes(), ElementsAre("unbalanced-braces"));
  EXPECT_THAT(Converted("*MasterUnits: PAIR(0, 600)").codes(), ElementsAre("bad-units"));
  EXPECT_THAT(Converted("*MaxCopies: 99999999999").codes(), ElementsAre("number-overflow"));
  const Converted noPaper("*Feature: PaperSize { *Option: Odd { } }");
  EXPECT_TRUE(noPaper.failed());
  EXPECT_THAT(noPaper.codes(support::Level::Error), ElementsAre("no-paper-size"));
  EXPECT_EQ(noPaper.result.ppd, "");
}

TEST(Syntax, MistakesThatShipCostLittle) {
  const Converted converted(
      feature("F", {"A *Constraints: LIST(G.Gone, G.Y)", "B"}, "*DefaultOption: Z") +
      feature("G", {"X", "Y"}) + feature("InputBin", {"Manual"}) + "*Command: CmdA: =Missing");
  EXPECT_THAT(converted.codes(),
              testing::UnorderedElementsAre("wrong-case", "undefined-macro", "dangling-reference",
                                            "dangling-reference"));
  EXPECT_EQ(converted.defaultOf("F"), "A");
  EXPECT_THAT(converted.rules(), ElementsAre("F.A with G.Y"));
}

}  // namespace
}  // namespace gpdconv::test
