#include "convert/cli/show.hpp"

#include <gmock/gmock.h>

#include <sstream>

#include "convert/cli/show_screen.hpp"
#include "convert/inputs.hpp"
#include "support/text.hpp"
#include "tests/convert/cli/query_fixture.hpp"
#include "tests/harness/process.hpp"

namespace gpdconv::test {
namespace {

RunResult runShow(const std::string& input, std::vector<std::string> flags = {}) {
  flags.insert(flags.begin(), {program("gpdconv"), "show", input});
  return run(flags);
}

/// With each run of blanks and line ends made one blank.
std::string flowing(std::string screen) {
  std::replace(screen.begin(), screen.end(), '\n', ' ');
  const auto bothBlank = [](char a, char b) { return a == ' ' && b == ' '; };
  screen.erase(std::unique(screen.begin(), screen.end(), bothBlank), screen.end());
  return screen;
}

/// A piece of hardware with the options No and Yes, and these entries in No.
std::string unitGpd(const std::string& name, const std::string& whenAbsent) {
  return "*Feature: " + name + " {\n*Name: \"" + name + "\"\n*FeatureType: PRINTER_PROPERTY\n" +
         "*Option: No {\n*Name: \"Not installed\"\n" + whenAbsent +
         "\n}\n*Option: Yes { *Name: \"Installed\" }\n}\n";
}

TEST(Show, OneScreen) {
  const OfficeDriver driver;
  const RunResult result =
      run({program("gpdconv"), "show", "office.gpd"}, {.folder = driver.folder.path()});
  EXPECT_EQ(result.status, 0);
  EXPECT_EQ(result.err, "");
  EXPECT_THAT(result.out,
              testing::StartsWith("Acme Office 1\n  Driver    office.gpd\n  Prints    no: "));
  EXPECT_EQ(result.out.substr(result.out.find("\nHardware")), R"(
Hardware not installed  Flag                          Unlocks
  Duplex unit           --installed DuplexUnit
      unlocks Two-sided: Long edge, Short edge
  Envelope feeder       --installed InputBin.ENVFEED  Source: Envelopes

Hardware settings    Flag               Unlocks
  Extra trays: None
    One tray         --set Feeders=One  Source: Middle tray
    Two trays        --set Feeders=Two  Source: Lower tray, Middle tray

Options (* is the default; [ ] is ruled out by the hardware)
  PageSize    *Letter, A4, Custom
  InputSlot   *Upper, [Lower], [Middle], [Envelope]
  Duplex      *None, [DuplexNoTumble], [DuplexTumble]
  Resolution  *600dpi, 300dpi

'gpdconv query INPUT NAME' lists all the choices of an option.
)");
}

TEST(Show, TheFlagsTakeEffect) {
  const std::string screen = flowing(
      runShow(OfficeDriver().path, {"--installed", "DuplexUnit", "--set", "Feeders=One"}).out);
  EXPECT_THAT(screen, testing::HasSubstr(
                          "Hardware installed Flag Unlocks Duplex unit --installed DuplexUnit"));
  EXPECT_THAT(screen, testing::HasSubstr("like --set DuplexUnit=False"));
  EXPECT_THAT(screen, testing::HasSubstr("Extra trays: One tray --set Feeders=None"));
  EXPECT_THAT(screen, testing::HasSubstr("*None, DuplexNoTumble, DuplexTumble "));
  EXPECT_THAT(screen, testing::HasSubstr("*Upper, Middle, [Lower], [Envelope] "));
}

TEST(Show, AChoiceMayNeedTwoPiecesOrEitherOfTwo) {
  const OfficeDriver driver(unitGpd("Fuser", "*Constraints: Duplex.VERTICAL") +
                            unitGpd("Left", "") + unitGpd("Right", "") +
                            "*InvalidCombination: LIST(Left.No, Right.No, Resolution.Coarse)\n");
  const std::string screen = flowing(runShow(driver.path).out);
  EXPECT_THAT(screen, testing::HasSubstr("--installed DuplexUnit Two-sided: Short edge "));
  EXPECT_THAT(screen, testing::HasSubstr(
                          "--installed Fuser Two-sided: Long edge needs --installed DuplexUnit "));
  EXPECT_THAT(screen, testing::HasSubstr("--installed Left Auflösung: Coarse "));
  EXPECT_THAT(screen, testing::HasSubstr("--installed Right Auflösung: Coarse "));
}

TEST(Show, APieceIsNotCreditedWithWhatItsBaseUnlocks) {
  const OfficeDriver driver(unitGpd("Bridge", "*Constraints: LIST(Sorter.Yes, Resolution.Coarse)") +
                            unitGpd("Sorter", ""));
  EXPECT_THAT(flowing(runShow(driver.path).out),
              testing::HasSubstr("--installed Bridge Auflösung: Coarse Sorter --installed Sorter "
                                 "needs --installed Bridge Envelope"));
}

TEST(Show, ListsAllHardwareWhenTheRulesAreTooManyToExplain) {
  std::string units;
  for (int i = 0; i < 400; ++i)
    units += unitGpd("U" + std::to_string(i), "*Constraints: Duplex.VERTICAL");
  const RunResult result = runShow(OfficeDriver(units).path);
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.out, testing::HasSubstr("--installed U399\n"));
  EXPECT_THAT(result.out, testing::HasSubstr("too many constraints"));
}

TEST(Show, AKeywordThatTellsNothingGetsItsLabel) {
  const OfficeDriver driver(R"(*Feature: Toner {
    *Name: "Toner"
    *FeatureType: DOC_PROPERTY
    *Option: T1 {
      *Name: "Sparing"
      *Command: CmdSelect { *Order: JOB_SETUP.1
                            *Cmd: "save" }
    }
    *Option: TonerFull { *Name: "Full" }
  }
  )");
  EXPECT_THAT(flowing(runShow(driver.path).out),
              testing::HasSubstr("Toner *T1 (Sparing), TonerFull "));
}

TEST(Show, AMistypedNameGetsTheNearest) {
  const RunResult result = runShow(OfficeDriver().path, {"--installed", "DuplexUnti"});
  EXPECT_EQ(result.status, 1);
  EXPECT_EQ(result.out, "");
  EXPECT_THAT(result.err, testing::HasSubstr("did you mean 'DuplexUnit'"));
}

TEST(Show, NoLabelSteersTheTerminal) {
  const OfficeDriver driver(
      "*ModelName: \"A<1B>[2J<0A>B\"\n*Feature: Feeders { *Name: \"C<1B>]0;<07>D\" }\n");
  const RunResult result = runShow(driver.path);
  EXPECT_EQ(result.status, 0);
  for (const std::string& line : support::split(result.out, '\n'))
    EXPECT_EQ(line, support::printable(line));
}

TEST(Show, ListsWrapAndCountWhatIsLeft) {
  const std::vector<std::string> items(10, std::string(20, 'x'));
  const std::string& x = items.front();
  convert::Screen screen;
  screen.list("ab ", items, 2);
  screen.line("\x1b[2J");
  EXPECT_EQ(screen.text(), "ab " + x + ", " + x + ", " + x + ",\n   " + x + ", " + x + ", " + x +
                               " and 4 more\n [2J\n");
}

/// The flags of each row of hardware, with those that it needs.
std::vector<std::vector<model::Setting>> flagsOn(const std::vector<std::string>& lines) {
  std::vector<std::vector<model::Setting>> rows;
  for (const std::string& line : lines) {
    if (line.find(" --set ") == line.npos && line.find(" --installed ") == line.npos) continue;
    if (!line.starts_with("      needs ")) rows.emplace_back();
    std::istringstream words(line);
    for (std::string word, value; words >> word;) {
      if ((word != "--set" && word != "--installed") || !(words >> value)) continue;
      const std::vector<std::string> parts = support::split(value, '=');
      rows.back().push_back({parts[0], parts.size() > 1 ? std::optional(parts[1]) : std::nullopt});
    }
  }
  return rows;
}

TEST(Show, SaysWhichCompletionWasUsedAndWhatItLeftOut) {
  const std::string receipt = sourcePath("tests/print/drivers/plugin-receipt.gpd");
  EXPECT_THAT(flowing(runShow(receipt).out),
              testing::HasSubstr("Prints yes, as raster data Completed with 'escpos', because the "
                                 "GPD initialises, and cuts or sets up the printer, in ESC/POS "
                                 "Left out CmdEndDoc, Buzzer "));
  EXPECT_THAT(flowing(runShow(receipt, {"--printer-language", "none"}).out),
              testing::ContainsRegex("Prints no: CmdSendBlockData .* Advice name its language with "
                                     "--printer-language, or supply commands with --patch "));
}

TEST(Show, SaysWhatThePackageHoldsBesidesTheGpd) {
  const OfficeDriver driver;
  driver.folder.write("office-manifest.ini",
                      "[DriverConfig]\nDataFile=office.gpd\nDriverFile=draw.dll\n"
                      "ConstraintScript=more.js\n");
  EXPECT_THAT(
      flowing(runShow(driver.folder.path()).out),
      testing::ContainsRegex("Not read draw.dll, which Windows .* Not read more.js, a script"));
}

TEST(Show, EveryCorpusModelStaysShortAndItsFlagsWork) {
  SKIP_WITHOUT_CORPUS();
  const convert::Inputs inputs = convert::loadInputs({corpusPath("drivers")}, {});
  std::size_t flagRows = 0;
  for (const gpd::package::Found& found : inputs.found) {
    SCOPED_TRACE(found.path);
    const std::vector drivers{found.driver.value()};
    std::ostringstream out;
    ASSERT_EQ(convert::showDrivers(drivers, inputs.options, inputs.tables, out, out), 0);
    const std::vector<std::string> lines = support::split(out.str(), '\n');
    const auto rows = flagsOn(lines);
    EXPECT_LE(lines.size(), 40 + 2 * rows.size());
    flagRows += rows.size();

    support::Diagnostics ignored;
    model::Printer printer = gpd::readPrinter(drivers[0], {}, inputs.tables, ignored).value();
    for (const std::vector<model::Setting>& settings : rows) {
      SCOPED_TRACE(settings.at(0).feature);
      EXPECT_NO_THROW(model::settleDefaults(printer, settings, {}, ignored));
      EXPECT_EQ(printer.features[findSetting(printer, settings[0]).feature].kind,
                model::Kind::Hardware);
    }
  }
  EXPECT_GT(flagRows, inputs.found.size());
}

}  // namespace
}  // namespace gpdconv::test
