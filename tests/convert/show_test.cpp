#include "convert/show.hpp"

#include <gmock/gmock.h>

#include <sstream>

#include "convert/inputs.hpp"
#include "convert/show_screen.hpp"
#include "model/text.hpp"
#include "tests/convert/query_fixture.hpp"
#include "tests/support/process.hpp"

namespace gpdconv::test {
namespace {

RunResult runShow(const std::string& input, std::vector<std::string> flags = {}) {
  flags.insert(flags.begin(), {program("gpdconv"), "show", input});
  return run(flags);
}

/// From one heading to the next, with each run of blanks made one.
std::string sectionOf(const std::string& screen, const std::string& heading) {
  const std::size_t start = screen.find('\n', screen.find("\n" + heading) + 1) + 1;
  std::string section = screen.substr(start, screen.find("\n\n", start) - start + 1);
  const auto bothBlank = [](char a, char b) { return a == ' ' && b == ' '; };
  section.erase(std::unique(section.begin(), section.end(), bothBlank), section.end());
  return section;
}

/// A piece of hardware with the options No and Yes, and these entries in No.
std::string unitGpd(const std::string& name, const std::string& whenAbsent) {
  return "*Feature: " + name + " {\n*Name: \"" + name + "\"\n*FeatureType: PRINTER_PROPERTY\n" +
         "*Option: No {\n*Name: \"Not installed\"\n" + whenAbsent +
         "\n}\n*Option: Yes { *Name: \"Installed\" }\n}\n";
}

TEST(Show, OneScreen) {
  const OfficeDriver driver;
  const RunResult result = runShow("office.gpd");
  EXPECT_EQ(result.status, 1);
}

TEST(Show, TheFlagsTakeEffect) {
  const std::string screen =
      runShow(OfficeDriver().path, {"--installed", "InputBin.ENVFEED", "--installed", "DuplexUnit",
                                    "--set", "Feeders=One"})
          .out;
  EXPECT_THAT(screen, testing::HasSubstr("Envelope feeder: Fitted"));
  EXPECT_THAT(screen, testing::HasSubstr("Extra trays: One tray"));
  EXPECT_THAT(screen, testing::HasSubstr("*None, DuplexNoTumble, DuplexTumble\n"));
  EXPECT_THAT(screen, testing::HasSubstr("*Upper, Middle, Envelope, [Lower]\n"));
}

TEST(Show, AChoiceMayNeedTwoPiecesOrEitherOfTwo) {
  const OfficeDriver driver(unitGpd("Fuser", "*Constraints: Duplex.VERTICAL") +
                            unitGpd("Left", "") + unitGpd("Right", "") +
                            "*InvalidCombination: LIST(Left.No, Right.No, Resolution.Coarse)\n");
  const std::string hardware = sectionOf(runShow(driver.path).out, "Hardware");
  EXPECT_THAT(hardware, testing::HasSubstr("--installed Fuser\n unlocks Two-sided (Long edge)\n"));
  EXPECT_THAT(hardware, testing::HasSubstr("--installed Left\n unlocks Auflösung (Coarse)\n"));
  EXPECT_THAT(hardware, testing::HasSubstr("--installed Right\n unlocks Auflösung (Coarse)\n"));
}

TEST(Show, NamesTheHardwareThatAPieceNeeds) {
  const OfficeDriver driver(unitGpd("Bridge", "*Constraints: Sorter.Yes") + unitGpd("Sorter", ""));
  EXPECT_THAT(runShow(driver.path).out,
              testing::HasSubstr("--installed Sorter --installed Bridge\n"));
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
  for (const std::string& line : model::split(result.out, '\n'))
    EXPECT_EQ(line, model::printable(line));
}

TEST(Show, ListsWrapAndCountWhatIsLeft) {
  const std::vector<std::string> items(10, std::string(20, 'x'));
  const std::string x = items.front();
  convert::Screen screen;
  screen.list("ab ", items, 2);
  screen.line("\x1b[2J");
  EXPECT_EQ(screen.text(), "ab " + x + ", " + x + ", " + x + ",\n   " + x + ", " + x + ", " + x +
                               " and 4 more\n [2J\n");
}

/// The flags on one line of the screen.
std::vector<model::Setting> settingsOn(const std::string& line) {
  std::vector<model::Setting> settings;
  std::istringstream words(line);
  for (std::string word, value; words >> word;) {
    if ((word != "--set" && word != "--installed") || !(words >> value)) continue;
    const std::vector<std::string> parts = model::split(value, '=');
    settings.push_back({parts[0], parts.size() > 1 ? std::optional(parts[1]) : std::nullopt});
  }
  return settings;
}

TEST(Show, EveryCorpusModelStaysShortAndItsFlagsWork) {
  SKIP_WITHOUT_CORPUS();
  const convert::Inputs inputs = convert::loadInputs({corpusPath("drivers")}, {});
  std::size_t flagLines = 0;
  for (const gpd::package::Found& found : inputs.found) {
    SCOPED_TRACE(found.path);
    const std::vector drivers{found.driver.value()};
    std::ostringstream out;
    ASSERT_EQ(convert::showDrivers(drivers, inputs.options, inputs.tables, out, out), 0);
    const std::vector<std::string> lines = model::split(out.str(), '\n');
    EXPECT_LE(lines.size(), 100U);

    model::Diagnostics ignored;
    model::Printer printer = gpd::readPrinter(drivers[0], {}, inputs.tables, ignored).value();
    for (const std::string& line : lines) {
      const std::vector<model::Setting> settings = settingsOn(line);
      if (settings.empty()) continue;
      ++flagLines;
      EXPECT_NO_THROW(model::settleDefaults(printer, settings, {}, ignored)) << line;
      EXPECT_EQ(printer.features[findSetting(printer, settings[0]).feature].kind,
                model::Kind::Hardware);
    }
  }
  EXPECT_GT(flagLines, inputs.found.size());
}

}  // namespace
}  // namespace gpdconv::test
