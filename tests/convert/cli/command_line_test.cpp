#include "support/text.hpp"
#include "tests/convert/cli/program.hpp"

namespace gpdconv::test {
namespace {

class CommandLine : public Program {
 protected:
  CommandLine() { dir.write("laser.gpd", laserGpd()); }

  std::string ppdWith(Words flags, const std::string& input = "laser.gpd") {
    flags.insert(flags.begin(), "convert");
    flags.insert(flags.end(), {input, "--to", "ppd", "-o", "-"});
    const RunResult result = gpdconv(flags);
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out;
  }
};

TEST_F(CommandLine, PrintsItsVersionAndHelpWithExamples) {
  EXPECT_EQ(gpdconv({"--version"}).out, "gpdconv " GPDCONV_VERSION "\n");
  EXPECT_THAT(gpdconv({"--help"}).out, HasSubstr("Examples:\n  gpdconv show"));
  for (const std::string command : {"convert", "check", "show", "query", "detect", "install"}) {
    const RunResult help = gpdconv({command, "--help"});
    EXPECT_EQ(help.status, 0);
    EXPECT_THAT(help.out, HasSubstr("Examples:\n  gpdconv " + command));
    for (const char* flag :
         {"--set", "--installed", "--model", "--locale", "-I", "-D", "--mappings", "--filter"}) {
      EXPECT_THAT(help.out, HasSubstr(std::string("  ") + flag + " "));
    }
  }
}

/// Those at the start of a line of --help: "-o,--output DIR" gives both.
Words flagsIn(const std::string& help) {
  Words flags;
  for (const std::string& line : support::split(help, '\n')) {
    if (!line.starts_with("  -")) continue;
    for (const std::string& flag : support::split(line.substr(2, line.find(' ', 2) - 2), ',')) {
      flags.push_back(flag);
    }
  }
  return flags;
}

TEST_F(CommandLine, HasEveryFlagInItsManPageAndItsCompletion) {
  std::string page = readFile(sourcePath("docs/man/gpdconv.1"));
  std::erase(page, '\\');
  const std::string complete = R"(source "$0"; COMP_WORDS=(gpdconv "$1" -); COMP_CWORD=2; _gpdconv
                                  printf '%s\n' "${COMPREPLY[@]}")";
  for (const std::string command : {"convert", "check", "show", "query", "detect", "install"}) {
    const Words flags = flagsIn(gpdconv({command, "--help"}).out);
    const std::string offered =
        run({"bash", "-c", complete, sourcePath("convert/cli/completion.bash"), command}).out;
    EXPECT_THAT(support::split(support::trimmed(offered), '\n'),
                testing::UnorderedElementsAreArray(flags));
    for (const std::string& flag : flags) {
      EXPECT_THAT(page, testing::ContainsRegex("\n\\.B[IR]?( .*)? " + flag + "[ \n]"));
    }
  }
}

TEST_F(CommandLine, ExitsWithTwoOnWrongUsage) {
  dir.write("other.gpd", laserGpd("Other"));
  const std::vector<std::pair<Words, std::string>> cases{
      {{}, "Usage:"},
      {{"covert"}, "did you mean 'convert'?"},
      {{"laser.gpd"}, "run: gpdconv convert laser.gpd"},
      {{"convert"}, "INPUT is required"},
      {{"convert", "laser.gpd", "--fast"}, "--fast"},
      {{"convert", "laser.gpd", "--to", "ppd,pdf"}, "--to takes ppd, ipp or json, not 'pdf'"},
      {{"convert", "laser.gpd", "-j", "0"}, "-j takes a number from 1"},
      {{"convert", "laser.gpd", "--set", "Duplex"}, "--set takes FEATURE=CHOICE"},
      {{"convert", "laser.gpd", "--locale", "German"}, "--locale takes a name such as de_DE"},
      {{"convert", "laser.gpd", "--filter", "rastertohp"}, "--filter takes MIME:PROGRAM"},
      {{"convert", "laser.gpd", "--filter", "a/b:c\"\n*X"}, "--filter takes MIME:PROGRAM"},
      {{"convert", "laser.gpd", "-o", "-"}, "-o - writes one output"},
      {{"convert", ".", "-o", "-", "--to", "ppd"}, "-o - takes one model, and there are 2"},
      {{"check", "--report", "laser.gpd", "other.gpd"}, "--report takes the name of the JSON file"},
      {{"check", "laser.gpd", "-o", "out"}, "-o"},
      {{"query", "laser.gpd", "Duplex", "--global"}, "--global"},
      {{"detect", "laser.gpd"}, "--device is required"},
      {{"show", "laser.gpd", "--device", "printer.example"}, "--device takes a URI such as"},
      {{"convert", "laser.gpd", "--community", "office"}, "--community requires --device"},
      {{"detect", "laser.gpd", "--device", "mock:/a", "--snmp", "a:b"}, "--snmp takes HOST or"},
      {{"detect", "laser.gpd", "--device", "mock:/a", "--report", "other.gpd"}, "--report takes"},
      {{"install", "absent.gpd", "--name", "my queue"}, "--name takes up to 127 bytes"},
      {{"install", "absent.gpd", "--no-detect", "--community", "a"}, "excludes"}};
  for (const auto& [arguments, message] : cases) {
    const RunResult result = gpdconv(arguments);
    EXPECT_EQ(result.status, 2) << message;
    EXPECT_THAT(result.err, HasSubstr(message));
    EXPECT_EQ(result.out, "");
  }
  EXPECT_THAT(names("."), ElementsAre("laser.gpd", "other.gpd"));
}

TEST_F(CommandLine, WritesThePpdAndIppFilesHereByDefault) {
  const RunResult result = gpdconv({"convert", "laser.gpd"});
  EXPECT_EQ(result.status, 0);
  EXPECT_EQ(result.err, "1 converted, 0 with warnings, 0 failed, 1 able to print\n");
  EXPECT_THAT(names("."), ElementsAre("laser.conf", "laser.gpd", "laser.ppd", "laser.strings"));
}

TEST_F(CommandLine, WritesTheSameBytesToStandardOutput) {
  ASSERT_EQ(
      gpdconv({"convert", "laser.gpd", "-o", "a/b", "--to", "json,ppd", "--to", "ipp"}).status, 0);
  for (const auto& [format, file] : std::map<std::string, std::string>{
           {"ppd", "laser.ppd"}, {"ipp", "laser.conf"}, {"json", "laser.json"}}) {
    const RunResult result = gpdconv({"convert", "laser.gpd", "-o", "-", "--to", format});
    EXPECT_EQ(result.out, readFile(dir / "a/b" / file));
    EXPECT_EQ(result.err, "");
  }
}

TEST_F(CommandLine, ReadsAGpdFromAPipe) {
  const RunResult result = run(
      {"sh", "-c", R"(cat laser.gpd | "$0" convert /dev/stdin --to ppd -o -)", program("gpdconv")},
      {.folder = dir.path()});
  EXPECT_THAT(result.out, HasSubstr("*ModelName: \"Example Laser\""));
}

TEST_F(CommandLine, SetsDefaultsAndHardware) {
  const std::string ppd =
      ppdWith({"--set", "InputBin=LOWER", "--installed", "Duplex", "--set", "Duplex=DuplexTumble"});
  EXPECT_THAT(ppd, HasSubstr("*DefaultInputSlot: Lower\n"));
  EXPECT_THAT(ppd, HasSubstr("*DefaultDuplex: DuplexTumble\n"));
  const RunResult slip = gpdconv({"convert", "laser.gpd", "--set", "InputSlot=Lowr"});
  EXPECT_EQ(slip.status, 1);
  EXPECT_THAT(slip.err, HasSubstr("did you mean"));
}

TEST_F(CommandLine, TakesALocaleAsPeopleSpellIt) {
  EXPECT_THAT(ppdWith({}), HasSubstr("*DefaultPageSize: Letter\n"));
  for (const char* locale : {"de_DE", "de-de", "de_DE.UTF-8", "de_DE@euro"}) {
    EXPECT_THAT(ppdWith({"--locale", locale}), HasSubstr("*DefaultPageSize: A4\n"));
  }
}

TEST_F(CommandLine, PassesOnSymbolsFoldersAndTheFilter) {
  dir.write("plus.gpd", laserGpd() + "*Ifdef: PLUS\n*Include: \"stamp.gpd\"\n*Endif:\n");
  dir.write("parts/STAMP.GPD", stampFeature("*Name: \"Paid\""));
  EXPECT_THAT(ppdWith({"-I", "parts"}, "plus.gpd"), Not(HasSubstr("Paid")));
  EXPECT_THAT(ppdWith({"-Iparts", "-D", "OTHER", "-DPLUS"}, "plus.gpd"), HasSubstr("Paid"));
  EXPECT_THAT(ppdWith({"--filter", "application/vnd.cups-raster:rastertohp"}),
              HasSubstr(" rastertohp\""));
  EXPECT_EQ(gpdconv({"check", "laser.gpd", "-I", "prts"}).err,
            "prts: error: there is no such folder [unreadable-file]\n");
}

TEST_F(CommandLine, SelectsModelsByAnyOfTheirNames) {
  dir.write("d/a.gpd", laserGpd("Example Alpha"));
  dir.write("d/b.gpd", replaced(laserGpd("B"), "*ModelName: \"B\"",
                                "*Macros: M\n{\nNAME: \"Example Beta\"\n}\n*ModelName: =NAME"));
  dir.write("d/a.inf",
            "[Manufacturer]\nExample\n[Example]\nExample Alpha = a.gpd\nExample Gamma = a.gpd\n");
  EXPECT_THAT(ppdWith({"--model", "BETA"}, "d"), HasSubstr("*ModelName: \"Example Beta\""));
  const std::string shared = ppdWith({"--model", "gamma"}, "d");
  EXPECT_THAT(shared, HasSubstr("*Product: \"(Example Alpha)\"\n*Product: \"(Example Gamma)\"\n"));
  const RunResult none = gpdconv({"convert", "d", "--model", "Omega 9"});
  EXPECT_EQ(none.status, 1);
  EXPECT_THAT(none.err,
              HasSubstr("contains 'Omega 9'; the models are 'Example Alpha', 'Example Beta'"));
}

TEST_F(CommandLine, WritesTheDeviceIdOfTheModelThatNamesThePrinter) {
  dir.write("a.inf",
            "[Manufacturer]\nExample\n[Example]\n"
            "Example Jet = laser.gpd, USBPRINT\\ExampleJet1234\n"
            "Example Laser = laser.gpd, USBPRINT\\ExampleLaser5678\n");
  EXPECT_THAT(ppdWith({}), HasSubstr("*1284DeviceID: \"MFG:Example;MDL:Laser;"));
}

TEST_F(CommandLine, PrefersAWholeNameWhereOneModelIsWanted) {
  dir.write("d/a.gpd", laserGpd("Laser 2000"));
  dir.write("d/b.gpd", laserGpd("Laser 200"));
  EXPECT_THAT(ppdWith({"--model", "laser 200"}, "d"), HasSubstr("Laser 200\"\n"));
  EXPECT_EQ(gpdconv({"query", "d", "--model", "Laser 200"}).status, 0);
  EXPECT_THAT(gpdconv({"check", "d", "--model", "Laser 200"}).err, HasSubstr("2 checked"));
}

TEST_F(CommandLine, ReachesShowAndQuery) {
  EXPECT_THAT(gpdconv({"show", "laser.gpd"}).out, HasSubstr("Example Laser"));
  const Words query{"query",         "laser.gpd", "InputSlot",     "--attribute",
                    "DefaultOption", "--set",     "InputBin=LOWER"};
  EXPECT_EQ(gpdconv(query).out, "Lower\n");
  dir.write("laser.ppd", ppdWith({}));
  EXPECT_EQ(gpdconv({"query", "laser.ppd", "InputSlot", "Upper", "--attribute", "DisplayName"}).out,
            "Upper Tray\n");
  EXPECT_EQ(gpdconv({"show", "laser.ppd"}).status, 1);
  dir.write("other.gpd", laserGpd("Other"));
  EXPECT_THAT(gpdconv({"query", "."}).err,
              HasSubstr("'Example Laser', 'Other'; choose one with --model"));
}

}  // namespace
}  // namespace gpdconv::test
