// `gpdconv detect`, and --device on `convert` and `show`, against snmpd.
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "tests/device/office.hpp"

namespace gpdconv::test {
namespace {

using States = std::map<std::string, std::string>;

class Detect : public testing::Test {
 protected:
  Detect() {
    for (const Packed& file : officeFiles()) dir.write("office/" + file.name, file.bytes);
  }

  RunResult gpdconv(const Words& arguments) const {
    return run(Words{program("gpdconv")} + arguments, {.folder = dir.path()});
  }

  /// The scheme has no default address, so nothing but --snmp is ever asked.
  static Words at(const std::string& address) { return {"--device", "mock:/a", "--snmp", address}; }

  /// Also reads the report.
  RunResult detectAt(const std::string& address, const Words& flags = {}) {
    RunResult result = gpdconv(Words{"detect", input, "--report", "r.json"} + at(address) + flags);
    report = nlohmann::json::parse(readFile(dir / "r.json"));
    return result;
  }

  RunResult detect(const Words& flags = {}) { return detectAt(Snmpd(printer).address(), flags); }

  States states() const {
    States all;
    for (const auto& one : report.at("hardware")) all[one.at("gpd")] = one.at("state");
    return all;
  }

  void edit(const std::string& file, std::string_view from, std::string_view to) const {
    dir.write("office/" + file, replaced(readFile(dir / "office" / file), from, to));
  }

  void removeTable(const std::string& oid) {
    std::erase_if(printer, [&](const auto& one) { return one.first.starts_with(oid + "."); });
  }

  TempDir dir;
  std::string input = "office";
  SnmpObjects printer = officePrinter();
  nlohmann::json report;
};

TEST_F(Detect, FindsTheModelAndEachPieceOfHardware) {
  input = dir.write("office.zip", zipOf(officeFiles()));
  const RunResult result = detect();
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_EQ(result.err, "");
  EXPECT_EQ(report["model"], "Example Laser 200 PCL5");
  EXPECT_EQ(states(), (States{{"DuplexUnit", "fitted"},
                              {"Feeder3", "fitted"},
                              {"Feeder4", "not fitted"},
                              {"Disk", "not fitted"},
                              {"Mailbox", "fitted"},
                              {"Memory", "fitted"},
                              {"Installed.InputBin.LOWER", "unknown"}}));
  for (const char* line :
       {"Third Feeder +fitted +1.3.6.1.2.1.43.8.2.1.13.7.2 is \"Tray 3\"\n",
        "Disk +not fitted +1.3.6.1.2.1.25.2.3.1.2 has no 1.3.6.1.2.1.25.2.1.4\n",
        "Mailbox: Ten Bins +fitted +1.3.6.1.4.1.32473.2.0 is 10\n",
        "Lower Tray +unknown +the driver doesn't say how to ask\n",
        "--model 'Example Laser 200 PCL5' --installed DuplexUnit --installed Feeder3 --set "}) {
    EXPECT_THAT(result.out, testing::ContainsRegex(line));
  }
}

TEST_F(Detect, ConvertsAsTheFlagsThatItPrintsDo) {
  printer[kDeviceIdObject] = {"MANUFACTURER:Example;MODEL:Example Laser 210"};
  const Snmpd agent(printer);
  detectAt(agent.address());
  const Words convert{"convert", "office", "--to", "ppd,ipp", "-o"};
  const RunResult result = gpdconv(convert + Words{"asked"} + at(agent.address()));
  EXPECT_THAT(result.err, HasSubstr("Detected: --model 'Example Laser 210 PCL5' --installed"));
  EXPECT_THAT(result.err, HasSubstr("\n1 converted"));
  gpdconv(convert + Words{"told"} + report["flags"].get<Words>());
  const std::string ppd = readFile(dir / "asked/l200.ppd");
  const std::string ipp = readFile(dir / "asked/l200.conf");
  EXPECT_TRUE(ppd == readFile(dir / "told/l200.ppd"));
  EXPECT_TRUE(ipp == readFile(dir / "told/l200.conf"));
  EXPECT_THAT(ppd, HasSubstr("*NickName: \"Example Laser 210 PCL5, gpdconv\""));
  EXPECT_THAT(ppd, HasSubstr("*DefaultHasDuplexer: True"));
  EXPECT_THAT(ipp, testing::ContainsRegex("media-source-supported top,manual,tray-3\n"));
  EXPECT_THAT(gpdconv(Words{"show", "office"} + at(agent.address())).out,
              testing::StartsWith("Example Laser 210 PCL5\n"));
}

TEST_F(Detect, SpeaksVersionOneWithAnotherCommunity) {
  const Snmpd agent(printer, "v1", "office");
  EXPECT_EQ(detectAt(agent.address(), {"--community", "office"}).err, "");
  EXPECT_EQ(states()["Mailbox"], "fitted");  // the last object, after which version 1 has an error
  EXPECT_EQ(states()["Disk"], "not fitted");
}

TEST_F(Detect, GoesByTheDescriptionWithoutADeviceId) {
  printer.erase(kDeviceIdObject);
  printer["1.3.6.1.2.1.25.3.2.1.3.7"] = {"Example Laser-2000"};
  detect();
  EXPECT_EQ(report["model"], "Example Laser 2000 PCL5");
  printer["1.3.6.1.2.1.25.3.2.1.3.7"] = {"Example Laser 20 PCL5 SN12345 V1.0"};
  detect();
  EXPECT_EQ(report["model"], "Example Laser 20 PCL5");
}

TEST_F(Detect, TakesNoOtherModelUnlessToldOrCompatible) {
  printer = {{kDeviceIdObject, {"MFG:Rival;MDL:Laser 200;"}}};
  const RunResult result = detect();
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("no model matches the printer, which is \"Rival Laser 200\""));
  EXPECT_EQ(report["diagnostics"][0]["code"], "no-such-model");

  EXPECT_THAT(detect({"--model", "Example Laser 20 PCL5"}).err, HasSubstr("[other-model]"));
  EXPECT_EQ(report["model"], "Example Laser 20 PCL5");

  printer = {{kDeviceIdObject, {"MFG:Rival;MDL:Jet 9;CID:EX PCL5;"}}};
  EXPECT_EQ(detect().err, "");
  EXPECT_EQ(report["source"], "office/l200.gpd");
}

TEST_F(Detect, KeepsTheDefaultsOfAPrinterThatLacksTheTables) {
  printer = {{kDeviceIdObject, printer[kDeviceIdObject]}};
  const RunResult result = detect();
  EXPECT_EQ(result.err, "");
  EXPECT_THAT(states(), testing::Each(testing::Pair(testing::_, "unknown")));
  EXPECT_THAT(result.out, HasSubstr("the printer lacks 1.3.6.1.2.1.43.13.4.1.9.1\n"));
  EXPECT_EQ(report["flags"], (Words{"--model", "Example Laser 200 PCL5"}));
}

TEST_F(Detect, ShowsAnAnswerThatTheDriverDoesNotKnowAndChangesNothing) {
  printer["1.3.6.1.4.1.32473.1.7.2"] = {"F-9000"};
  printer["1.3.6.1.4.1.32473.2.0"] = snmpNumber(20);
  const RunResult result = detect();
  EXPECT_THAT(result.out, HasSubstr("7.2 is \"F-9000\", which the driver doesn't know\n"));
  EXPECT_THAT(result.out, HasSubstr("2.0 is 20, for which the driver has no option\n"));
  EXPECT_EQ(states()["Feeder4"], "unknown");
  EXPECT_THAT(report["flags"].dump(), Not(HasSubstr("Mailbox")));
}

TEST_F(Detect, ChecksTheAnswersAgainstTheRules) {
  printer["1.3.6.1.4.1.32473.1.7.2"] = {"F-500"};
  printer.erase("1.3.6.1.2.1.43.8.2.1.13.7.2");
  const RunResult result = detect();
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, HasSubstr("forbids Feeder3.NotInstalled with Feeder4.Installed; Feeder4 "
                                    "becomes NotInstalled [hardware-conflict]"));
  EXPECT_EQ(states()["Feeder4"], "not fitted");

  removeTable("1.3.6.1.2.1.43.8");
  EXPECT_EQ(detect().err, "");
  EXPECT_EQ(states()["Feeder3"], "fitted");
  EXPECT_EQ(states()["Feeder4"], "fitted");
}

TEST_F(Detect, LetsTheUserWinAndUseWhatIsDetected) {
  const RunResult result =
      detect({"--installed", "Disk", "--set", "Mailbox=None", "--set", "Duplex=DuplexTumble"});
  EXPECT_EQ(result.err, "");
  EXPECT_EQ(states()["Disk"], "fitted");
  EXPECT_EQ(states()["Mailbox"], "not fitted");
  EXPECT_THAT(result.out, HasSubstr("the command line says so, although 1.3.6.1.4.1.32473.2.0 is"));
  const RunResult refused = detect({"--set", "InputBin=TRAY4"});
  EXPECT_EQ(refused.status, 1);
  EXPECT_THAT(refused.err, HasSubstr("add --installed Feeder4 if it is fitted"));
}

TEST_F(Detect, NamesWrongTypesAndControlCharacters) {
  printer[kDeviceIdObject] = {"MFG:Example;MDL:Laser 200;DES:\033]0;title\a;"};
  removeTable("1.3.6.1.2.1.43.13");
  printer["1.3.6.1.2.1.43.13.4.1.9.7.1"] = {"duplex"};
  printer["1.3.6.1.2.1.43.8.2.1.13.7.2"] = {"\033[2JTray 3\x9B"};
  const RunResult result = detect();
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err,
              HasSubstr("9.7.1 has the wrong type: it should be a number, not \"duplex\""));
  EXPECT_THAT(result.err, HasSubstr(R"(has control characters: "\x1B[2JTray 3\x9B" [bad-answer])"));
  EXPECT_EQ(states()["DuplexUnit"], "unknown");
  EXPECT_EQ(states()["Feeder3"], "unknown");
  EXPECT_EQ((result.out + result.err + readFile(dir / "r.json")).find_first_of("\033\a\x9B"),
            std::string::npos);
}

TEST_F(Detect, EndsAnEndlessWalk) {
  for (int row = 1; row < 1100; ++row) {
    printer[fmt::format("1.3.6.1.2.1.43.13.4.1.9.7.{}", row)] = snmpNumber(5);
  }
  EXPECT_THAT(detect().err,
              HasSubstr("table 1.3.6.1.2.1.43.13.4.1.9.7 has no end after 1000 rows"));
  EXPECT_EQ(states()["DuplexUnit"], "unknown");
  EXPECT_EQ(states()["Feeder3"], "fitted");
}

TEST_F(Detect, EndsAWalkThatRunsInACircleAndOnlyReads) {
  input = "office/l200.gpd";
  const StuckAgent agent(1000);
  EXPECT_THAT(detectAt(agent.address()).err, HasSubstr("runs in a circle [bad-answer]"));
  EXPECT_THAT(states(), testing::Each(testing::Pair(testing::_, "unknown")));
  EXPECT_LT(agent.requests(), 20);
  EXPECT_FALSE(agent.sawOtherRequest());
}

// Each packet is waited for one second, so the count of them bounds the time.
TEST_F(Detect, GivesUpOnASilentPrinterAfterFourPackets) {
  const StuckAgent silent(0);
  const StuckAgent stopping(1);
  Process halfway(Words{program("gpdconv"), "detect", "office/l20.gpd"} + at(stopping.address()),
                  {.folder = dir.path()});
  const RunResult result = gpdconv(Words{"convert", "office", "-o", "out"} + at(silent.address()));
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err,
              HasSubstr(silent.address() + ": error: the printer doesn't answer; check"));
  EXPECT_FALSE(fs::exists(dir / "out"));
  EXPECT_EQ(silent.requests(), 4);
  EXPECT_THAT(halfway.wait().out,
              testing::ContainsRegex("Duplex Unit +unknown +the printer stopped answering"));
  EXPECT_EQ(stopping.requests(), 1 + 4);
}

TEST_F(Detect, TakesNothingButNumbersAsADriversObject) {
  edit("office.xml", "1.3.6.1.4.1.32473.2", "SOME-MIB::mailbox");
  EXPECT_THAT(detect().err,
              testing::ContainsRegex("office.xml:18:10: warning: the oid 'SOME-MIB::"));
  EXPECT_EQ(states()["Mailbox"], "unknown");
}

TEST_F(Detect, GoesOnWithTheStandardPathsWhereTheDriversFilesFail) {
  edit("office.xml", "</bidi:Schema>", "");
  EXPECT_THAT(detect().err, HasSubstr("this is not XML"));
  EXPECT_EQ(states()["Disk"], "not fitted");
  EXPECT_EQ(states()["Feeder3"], "unknown");
  fs::remove(dir / "office/office.gdl");
  EXPECT_THAT(detect().err,
              HasSubstr("'OFFICE.GDL', which says how to ask for the hardware, can't"));
  EXPECT_EQ(states()["DuplexUnit"], "fitted");
}

TEST_F(Detect, FindsTheXmlOfAnOlderDriverThroughItsIniFile) {
  input = "office/l200.gpd";
  fs::remove(dir / "office/office.inf");
  fs::remove(dir / "office/l200-manifest.ini");
  dir.write("office/L200.INI", "[BidiFiles]\nBidiSPMFile = office.xml\n");
  detect();
  EXPECT_EQ(states()["Feeder3"], "fitted");
}

TEST_F(Detect, TakesTheModelFromAUsbUri) {
  const RunResult result =
      gpdconv({"detect", "office", "--device", "usb://Example/Laser%20200c?serial=1"});
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.out, testing::StartsWith("Example Laser 200c PCL5\n"));
  EXPECT_THAT(result.err, HasSubstr("no network address"));
}

}  // namespace
}  // namespace gpdconv::test
