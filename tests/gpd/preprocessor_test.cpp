#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;

constexpr const char* kBranches = R"(*Ifdef: ONE
*Command: CmdA: "one"
*Elseifdef: TWO
*Ifdef: WINNT_60
*Command: CmdA: "two"
*Endif: WINNT_60
*Else:
*Command: CmdA: "neither"
*Endif:
)";

Converted withIncludes(const std::string& body, std::map<std::string, std::string> includes) {
  MemoryFiles files;
  files.texts = std::move(includes);
  return Converted(driverOf(withBasics(body), std::move(files)));
}

TEST(Preprocessor, TakesOneBranch) {
  EXPECT_EQ(Converted(kBranches).command("CmdA"), R"("neither")");
  EXPECT_EQ(Converted(kBranches, {.symbols = {"TWO"}}).command("CmdA"), R"("two")");
  EXPECT_EQ(
      Converted(std::string("*Define: ONE\n") + kBranches, {.symbols = {"TWO"}}).command("CmdA"),
      R"("one")");
  EXPECT_EQ(
      Converted(std::string("*Undefine: ONE\n") + kBranches, {.symbols = {"ONE"}}).command("CmdA"),
      R"("neither")");
}

TEST(Preprocessor, ThePrefixCanChange) {
  const Converted converted(
      "*SetPPPrefix: #P#\n#P#Ifdef: NO\n*Command: CmdA: \"no\"\n#P#Else:\n*Command: CmdA: "
      "\"yes\"\n#P#Endif:");
  EXPECT_EQ(converted.command("CmdA"), R"("yes")");
  EXPECT_THAT(converted.diagnostics(), testing::IsEmpty());
}

TEST(Preprocessor, AFaultInAnIncludeNamesThatFile) {
  const Converted converted = withIncludes(
      "*Include: \"PART.GPD\"", {{"part.gpd", "\n*MaxCopies: x\n*Command: CmdA: \"a\""}});
  EXPECT_EQ(converted.command("CmdA"), R"("a")");
  EXPECT_THAT(converted.diagnostics(), ElementsAre(testing::StartsWith("part.gpd:2:1: warning")));
}

TEST(Preprocessor, ARealCopyBeatsTheStandIn) {
  const std::string body = "*Include: \"Pjl.gpd\"\n*Command: CmdA: =PJL_ECONOMODE_ON";
  EXPECT_EQ(Converted(body).command("CmdA"), R"("@PJL SET ECONOMODE=ON<0A>")");
  EXPECT_EQ(
      withIncludes(body, {{"pjl.gpd", "*Macros: { PJL_ECONOMODE_ON: \"own\" }"}}).command("CmdA"),
      R"("own")");
}

TEST(Preprocessor, RefusesIncludesThatItCannotHave) {
  EXPECT_THAT(Converted("*Include: \"vendor.gpd\"").diagnostics(),
              ElementsAre("test.gpd:1:1: error: the include 'vendor.gpd' can't be found; put it "
                          "beside the GPD, or name its folder with -I [missing-include]"));
  EXPECT_THAT(withIncludes("*Include: \"a.gpd\"", {{"a.gpd", "*Include: \"TEST.gpd\""}}).codes(),
              ElementsAre("include-cycle"));
  EXPECT_THAT(Converted("*Include: \"..\\x.gpd\"").codes(), ElementsAre("include-outside"));
  EXPECT_THAT(Converted("*Ifdef: NO").codes(), ElementsAre("unclosed-ifdef"));
}

}  // namespace
}  // namespace gpdconv::test
