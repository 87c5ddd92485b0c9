// --patch, with the examples of docs/completions.md as they stand there.
#include <gmock/gmock.h>

#include "support/text.hpp"
#include "tests/print/completed.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class Patch : public testing::Test {
 protected:
  /// The flags for a patch with this text.
  std::vector<std::string> patch(const std::string& text, const std::string& name = "fix.gpd") {
    return {"--patch", folder.write(name, text)};
  }

  /// The flags for the manual's indented block that opens with a comment of this name.
  std::vector<std::string> example(const std::string& name) {
    std::string text;
    for (const std::string& line :
         support::split(readFile(sourcePath("docs/completions.md")), '\n')) {
      if (!text.empty() && !line.starts_with("    ")) break;
      if (!text.empty() || line == "    *% " + name) text += line + "\n";
    }
    EXPECT_NE(text, "") << "the manual has no " << name;
    return patch(text, name);
  }

  TempDir folder;
};

TEST_F(Patch, SuppliesAMissingRasterCommand) {
  std::vector<std::string> flags = example("raster.gpd");
  flags.insert(flags.end(), {"--printer-language", "none"});
  const Completed driver(ownDriver("plugin-receipt.gpd"),
                         "*Feature: Buzzer { *Option: Short { *Command: CmdSelect: \"\" } }\n"
                         "*Command: CmdEnableTIFF4 { *CallbackID: 7 }",
                         flags);
  EXPECT_EQ(driver.completion(), "");
  const Page page = testPage(driver->header());
  EXPECT_TRUE(shows(decodeEscposThermal(driver.bytes({page})).sides.at(0), page, page.corner()));
}

TEST_F(Patch, SuppliesAPjlLineAndTheChoiceIsThenOffered) {
  const Completed before(ownDriver("plugin-laser.gpd"));
  EXPECT_THAT(before->printNumbered(1, "finishings=20").err, HasSubstr("WARNING"));
  const Completed driver(ownDriver("plugin-laser.gpd"), "", example("staple.gpd"));
  EXPECT_EQ(driver.completion(), "pclxl");
  EXPECT_THAT(readFile(driver->conf()), testing::ContainsRegex("finishings-supported [^\n]*20"));
  const Page page = numberedPage(driver->header(), 5);
  const std::string bytes = driver.bytes({page}, "finishings=20");
  EXPECT_TRUE(inOrder(bytes, {"\033%-12345X", "@PJL SET STAPLE=LEFTTOP\n", "ENTER LANGUAGE"}));
  EXPECT_THAT(pageNumbers(decodePclXl(bytes)), ElementsAre(5));
  EXPECT_THAT(driver.bytes({page}), Not(HasSubstr("STAPLE")));
}

TEST_F(Patch, EndsWhatTheReportSaysOfAChoiceWithoutACommand) {
  const std::string stapler = "*Feature: Stapling { *Option: TopLeft { *Installable?: TRUE } }";
  const auto features = [&](const std::vector<std::string>& flags) {
    return Completed(ownDriver("plugin-laser.gpd"), stapler, flags).features();
  };
  const auto withheld = testing::ContainsRegex(R"("gpd":"TopLeft"[^}]*"withheld":"the GPD has no)");
  const auto useless = HasSubstr(R"("unlocks_nothing_that_works":true)");
  EXPECT_THAT(features({}), testing::AllOf(withheld, useless));
  EXPECT_THAT(features(example("staple.gpd")), Not(testing::AnyOf(withheld, useless)));
}

TEST_F(Patch, MendsAMargin) {
  const Completed driver(sourcePath("docs/examples/laser.gpd"), "", example("margin.gpd"));
  const Page page = testPage(driver->header("PageSize=A4"));
  EXPECT_NEAR(page.corner().y, 0.25, 0.001);
  EXPECT_NEAR(page.header.cupsImagingBBox[1], 18, 0.25);
  EXPECT_TRUE(shows(decodePcl5(driver.bytes({page}, "PageSize=A4")).sides.at(0), page));
}

TEST_F(Patch, WinsOverACompletionAndALaterOneOverAnEarlier) {
  const std::string start = "*Feature: InputBin { *Option: AUTO { *Command: CmdSelect { *Cmd: ";
  auto flags = patch(start + "\"<C007F826>\"\n*Order: PAGE_SETUP.1 } } }\n", "first.gpd");
  const auto source = [&] {
    const Completed driver(ownDriver("plugin-laser.gpd"), "", flags);
    return decodePclXl(driver->printNumbered(1).out).sides.at(0).settings.at("source");
  };
  EXPECT_EQ(source(), 7);
  flags.insert(flags.end(),
               {"--patch", folder.write("second.gpd", start + "\"<C008F826>\" } } }")});
  EXPECT_EQ(source(), 8);
}

TEST_F(Patch, SeesTheDriversMacrosButNotItsPrefix) {
  const Completed driver(
      ownDriver("escpos.gpd"), "*Macros: { Drawer: \"<1B>p<001020>\" }\n*SetPPPrefix: #",
      patch("*Ifdef: WINNT_50\n*Command: CmdStartDoc { *Cmd: =Drawer }\n*Endif:\n"));
  EXPECT_THAT(driver->printNumbered(1).out, testing::StartsWith(std::string("\033p\0\x10\x20", 5)));
}

TEST_F(Patch, HasDiagnosticsInItsOwnLines) {
  const auto check = [&](const std::string& text) {
    const std::vector<std::string> flags = patch(text);
    return run({program("gpdconv"), "check", ownDriver("plugin-laser.gpd"), flags[0], flags[1]});
  };
  EXPECT_THAT(
      check("\n*Feature: Stapling {\n*Option: TopLefts {\n*Cmmand: CmdSelect\n} }").err,
      testing::AllOf(HasSubstr("fix.gpd:3:1: warning: the driver has no *Option TopLefts, so "
                               "the patch adds one without a *Name; did you mean 'TopLeft'?"),
                     HasSubstr("fix.gpd:4:1: warning: *Cmmand is not a GPD keyword")));
  const RunResult unclosed = check("\n\n*Feature: Stapling {\n");
  EXPECT_EQ(unclosed.status, 1);
  EXPECT_THAT(unclosed.err, HasSubstr("fix.gpd:3:20: error: this '{' is never closed"));
}

}  // namespace
}  // namespace gpdconv::test
