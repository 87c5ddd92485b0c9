// `gpdconv install` against a private cupsd, whose only backend is a mock.
#include <fmt/core.h>
#include <sys/socket.h>

#include <set>

#include "support/text.hpp"
#include "tests/device/office.hpp"
#include "tests/harness/cupsd.hpp"
#include "tests/print/pages.hpp"

namespace gpdconv::test {
namespace {

/// Lists the devices of a file, and keeps each job's bytes beside the URI that it was for.
constexpr std::string_view kMockBackend = R"(#!/bin/sh
[ $# = 0 ] && exec cat {0}/devices
cat $6 >{0}/part && mv {0}/part {0}/job-for-"${{DEVICE_URI##*/}}"
)";

constexpr double kMillimetre = 1 / 25.4;

/// Whether the side has a dot within a quarter of a millimetre of this place.
bool hasDotAt(const Side& side, Point place) {
  return std::any_of(side.dots.begin(), side.dots.end(), [&](const Dot& dot) {
    return std::abs(dot.at.x - place.x) < kMillimetre / 4 &&
           std::abs(dot.at.y - place.y) < kMillimetre / 4;
  });
}

/// The long ticks of the top ruler stand at each centimetre, and nothing stands between them.
void expectRuler(const Side& side, Point corner, int centimetres) {
  for (const int centimetre : {1, centimetres}) {
    const Point tick{corner.x + centimetre * 10 * kMillimetre, corner.y + 2.6 * kMillimetre};
    EXPECT_TRUE(hasDotAt(side, tick)) << centimetre;
    EXPECT_FALSE(hasDotAt(side, {tick.x - 2.5 * kMillimetre, tick.y})) << centimetre;
  }
}

/// How many runs of inked rows the side has.
int textLines(const Side& side) {
  std::set<long> rows;
  for (const Dot& dot : side.dots) rows.insert(std::lround(dot.at.y * 203));
  return static_cast<int>(
      std::count_if(rows.begin(), rows.end(), [&](long row) { return !rows.contains(row - 1); }));
}

class Install : public testing::Test {
 protected:
  void start(const std::string& configuration = "") {
    cupsd.emplace(std::vector<fs::path>{program("rastertogpd")}, configuration);
    const fs::path bin = cupsd->serverBin();
    fs::rename(bin / "backend/ipp", dir / "ipp");
    fs::create_symlink("/usr/lib/cups/daemon/cups-deviced", bin / "daemon/cups-deviced");
    fs::rename(dir.write("mock", fmt::format(kMockBackend, dir.path().string())),
               bin / "backend/mock");
    fs::permissions(bin / "backend/mock", fs::perms::owner_all);
    dir.write("office.zip", zipOf(officeFiles()));
  }

  /// Each device is named after its model: mock://printers/200.
  void connect(const Words& models) const {
    std::string lines = "network mock \"Unknown\" \"Mock\"\n";
    for (const std::string& model : models) {
      lines += fmt::format(
                   R"(network mock://printers/{0} "Example {1}" "Mock" "MFG:Example;MDL:{1};" "")",
                   support::split(model, ' ').back(), model) +
               '\n';
    }
    dir.write("devices", lines);
  }

  /// Without a terminal, on which libcups would ask for a password.
  RunResult inSession(const Words& command, const fs::path& input = "/dev/null") const {
    RunOptions options{cupsd->environment(), dir.path(), input};
    options.environment["PAPERSIZE"] = paper;
    options.environment["PAPERCONF"] = dir / "papersize";
    return run(Words{"setsid", "-w"} + command, options);
  }

  RunResult install(const Words& arguments) const {
    return inSession(Words{program("gpdconv"), "install"} + arguments);
  }

  RunResult installLaser(const Words& flags = {}) const {
    return install(Words{"office.zip", "--device", "mock://printers/a", "--model", "Laser 20 ",
                         "--name", "q"} +
                   flags);
  }

  std::string queues() const { return cupsd->run({"lpstat", "-v"}).out; }
  std::string optionsOf(const std::string& queue) const {
    return cupsd->run({"lpoptions", "-p", queue, "-l"}).out;
  }

  std::string jobFor(const std::string& device) const {
    const fs::path file = dir / ("job-for-" + device);
    if (!eventually([&] { return fs::exists(file); })) throw std::runtime_error(cupsd->errorLog());
    std::string bytes = readFile(file);
    fs::remove(file);
    return bytes;
  }

  /// An ESC/POS printer with this paper, in dots of 203 to the inch.
  static std::string thermalGpd(const std::string& model, const std::string& paperName, int width,
                                int length) {
    std::string gpd = readFile(sourcePath("tests/device/thermal.gpd"));
    gpd = replaced(replaced(gpd, "MODEL", model), "PAPER", paperName);
    const std::string size = fmt::format("PAIR({}, {})", width, length);
    return replaced(replaced(gpd, "DIMENSIONS", size), "AREA", size);
  }

  TempDir dir;
  std::optional<Cupsd> cupsd;
  std::string paper = "a4";
};

TEST_F(Install, TakesAZipOfManyModelsToATestPageOnAnOfficePrinter) {
  start();
  connect({"Jet 9", "Laser 200"});
  const Snmpd agent(officePrinter());
  const RunResult result = install({"office.zip", "--snmp", agent.address(), "--test-page"});
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_EQ(result.err, "");
  EXPECT_THAT(result.out, HasSubstr("Hardware   Duplex Unit, Third Feeder, Mailbox: Ten Bins"));
  EXPECT_THAT(result.out, HasSubstr("Unknown    500-Sheet Lower Tray\n"));
  EXPECT_THAT(result.out, testing::EndsWith("Print with: lp -d Example_Laser_200_PCL5 FILE\n"));
  EXPECT_EQ(queues(), "device for Example_Laser_200_PCL5: mock://printers/200\n");
  const std::string options = optionsOf("Example_Laser_200_PCL5");
  for (const char* line : {"Duplex Unit: [^\n]*\\*True", "Third Feeder: [^\n]*\\*True",
                           "Fourth Feeder: [^\n]*\\*False", "Disk: [^\n]*\\*False", "\\*A4"}) {
    EXPECT_THAT(options, testing::ContainsRegex(line));
  }
  const std::string state = cupsd->run({"lpoptions", "-p", "Example_Laser_200_PCL5"}).out;
  EXPECT_THAT(state, HasSubstr("printer-is-shared=false"));
  EXPECT_THAT(state, Not(HasSubstr("cpi=")));

  const Printout printout = decodePcl5(jobFor("200"));
  ASSERT_EQ(printout.sides.size(), 1U);
  const Point corner{142.0 / 600, 100.0 / 600};
  EXPECT_TRUE(
      spans(printout.sides[0], corner, {corner.x + 4676.0 / 600, corner.y + 6814.0 / 600}, 0.01));
  expectRuler(printout.sides[0], corner, 19);
}

TEST_F(Install, TakesAZipToAShortTestPageAndFullLinesOnAReceiptPrinter) {
  start();
  connect({"Receipt 80"});
  dir.write("receipt.zip",
            zipOf({{"r58.gpd", thermalGpd("Example Receipt 58", "Roll", 384, 16240)},
                   {"r80.gpd", thermalGpd("Example Receipt 80", "Roll", 576, 16240)}}));
  const RunResult result = install({"receipt.zip", "--name", "till", "--test-page"});
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_THAT(result.out, HasSubstr("Model      Example Receipt 80\n"));
  EXPECT_THAT(result.out, HasSubstr("with 48 columns of text\n"));
  const Printout printout = decodeEscposThermal(jobFor("80"));
  ASSERT_EQ(printout.sides.size(), 1U);
  EXPECT_TRUE(spans(printout.sides[0], {0, 0}, {576.0 / 203, 60 * kMillimetre}, 0.012));
  EXPECT_LT(printout.fed, 3);
  expectRuler(printout.sides[0], {0, 0}, 7);

  const std::string text = std::string(48, 'H') + '\n' + std::string(49, 'H') + '\n';
  cupsd->run({"lp", "-d", "till", dir.write("bill.txt", text)});
  const Side lines = decodeEscposThermal(jobFor("80")).sides.at(0);
  EXPECT_EQ(textLines(lines), 3);
  EXPECT_TRUE(std::any_of(lines.dots.begin(), lines.dots.end(),
                          [](const Dot& dot) { return dot.at.x > 565.0 / 203; }));
}

TEST_F(Install, FitsTheTestPageToALabelAndTurnsNoPage) {
  start();
  dir.write("label.gpd", thermalGpd("Example Label", "Address Label", 400, 200));
  const RunResult result = install({"label.gpd", "--device", "mock://printers/a", "--test-page"});
  ASSERT_EQ(result.status, 0) << result.err;
  EXPECT_TRUE(spans(decodeEscposThermal(jobFor("a")).sides.at(0), {0, 0},
                    {400.0 / 203, 200.0 / 203}, 0.012));

  // An upright bar on an upright page, which CUPS would otherwise turn to fit the wide label.
  const std::string bar =
      "%!PS\n<< /PageSize [36 60] >> setpagedevice 10 10 4 40 rectfill showpage\n";
  cupsd->run({"lp", "-d", "Example_Label", dir.write("bar.ps", bar)});
  std::set<double> columns;
  std::set<double> rows;
  const Printout printout = decodeEscposThermal(jobFor("a"));
  for (const Dot& dot : printout.sides.at(0).dots) {
    columns.insert(dot.at.x);
    rows.insert(dot.at.y);
  }
  EXPECT_GT(rows.size(), 5 * columns.size());
}

/// A page of this size in points, with a bar across all of its width.
std::string barAcross(int width, int length) {
  return fmt::format(
      "%!PS\n<< /PageSize [{0} {1}] >> setpagedevice 0 20 {0} 4 rectfill "
      "0 30 4 4 rectfill showpage\n",
      width, length);
}

/// The width and the length of the ink, in inches.
Point inkExtent(const Side& side) {
  const auto [left, right] =
      std::ranges::minmax(side.dots, {}, [](const Dot& dot) { return dot.at.x; });
  const auto [top, bottom] =
      std::ranges::minmax(side.dots, {}, [](const Dot& dot) { return dot.at.y; });
  return {right.at.x - left.at.x, bottom.at.y - top.at.y};
}

TEST_F(Install, FitsAWideSlipToTheRollAndTurnsAnAddressAlongItsLabel) {
  start();
  dir.write("roll.gpd", thermalGpd("Till", "Roll", 384, 16240));
  install({"roll.gpd", "--device", "mock://printers/a"});
  cupsd->run({"lp", "-d", "Till", dir.write("slip.ps", barAcross(164, 85))});
  // The square above the bar's left end would be lost if the sides were cut off.
  const Point slip = inkExtent(decodeEscposThermal(jobFor("a")).sides.at(0));
  EXPECT_NEAR(slip.x, 384.0 / 203, 0.03);
  EXPECT_NEAR(slip.y, 14.0 / 164 * 384 / 203, 0.02);

  dir.write("label.gpd", thermalGpd("Labels", "Address Label", 224, 712));
  install({"label.gpd", "--device", "mock://printers/b"});
  cupsd->run({"lp", "-d", "Labels", dir.write("address.ps", barAcross(252, 79))});
  EXPECT_NEAR(inkExtent(decodeEscposThermal(jobFor("b")).sides.at(0)).y, 3.5, 0.05);
}

TEST_F(Install, SharesARollSoThatAClientsTextFillsIt) {
  const std::string address = LoopbackSocket(SOCK_STREAM).address();
  start("Listen " + address + "\n");
  dir.write("roll.gpd", thermalGpd("Till", "Roll", 384, 4060));
  install({"roll.gpd", "--device", "mock://printers/a", "--share"});
  const Cupsd client;
  client.run({"lpadmin", "-p", "far", "-E", "-v", "ipp://" + address + "/printers/Till", "-m",
              "everywhere"});
  ASSERT_TRUE(eventually([&] {
    return client.run({"lpoptions", "-p", "far", "-l"}).out.find("PageSize") != std::string::npos;
  }));
  client.run({"lp", "-d", "far", dir.write("bill.txt", std::string(32, 'H') + '\n')});
  EXPECT_GT(inkExtent(decodeEscposThermal(jobFor("a")).sides.at(0)).x, 1.7);
}

TEST_F(Install, TakesTheFullerOfTwoDriversWithOneName) {
  start();
  const std::string gpd = thermalGpd("Till 80", "Roll", 576, 16240);
  dir.write("two.zip",
            zipOf({{"a/t.gpd", gpd},
                   {"b/t.gpd", gpd + "*Feature: Bell { *Option: A {} *Option: B {} }"}}));
  for (const char* device : {"usb://Printer/Till%2080", "mock://printers/a"}) {
    const RunResult result = install({"two.zip", "--device", device, "--dry-run"});
    EXPECT_EQ(result.status, 0) << result.err;
    EXPECT_THAT(result.err,
                testing::ContainsRegex(
                    "two.zip/b/t.gpd: warning: 2 drivers .*add --model two.zip/a/t.gpd"));
  }
  const RunResult other =
      install({"two.zip", "--device", "mock://printers/a", "--model", "two.zip/a/t.gpd"});
  EXPECT_EQ(other.err, "");
  EXPECT_THAT(optionsOf("Till_80"), testing::AllOf(HasSubstr("PageSize"), Not(HasSubstr("Bell"))));
}

TEST_F(Install, SharesAQueueOnWhichAClientPrintsTwoSidedFromAnOptionalTray) {
  const std::string address = LoopbackSocket(SOCK_STREAM).address();
  start("Listen " + address + "\n");
  connect({"Laser 200"});
  const Snmpd agent(officePrinter());
  const RunResult result =
      install({"office.zip", "--snmp", agent.address(), "--name", "q", "--share"});
  EXPECT_THAT(result.out,
              HasSubstr("sudo cupsctl --share-printers"));  // this server announces nothing
  EXPECT_THAT(cupsd->run({"lpoptions", "-p", "q"}).out, HasSubstr("printer-is-shared=true"));

  // The client's PPD turns the SNMP of its ipp backend off.
  const Cupsd client;
  client.run(
      {"lpadmin", "-p", "far", "-E", "-v", "ipp://" + address + "/printers/q", "-m", "everywhere"});
  ASSERT_TRUE(eventually([&] {
    return client.run({"lpoptions", "-p", "far", "-l"}).out.find("Tray3") != std::string::npos;
  }));
  const std::string pages = "%!PS\n72 72 9 9 rectfill showpage 72 72 9 9 rectfill showpage\n";
  client.run({"lp", "-d", "far", "-o", "sides=two-sided-long-edge", "-o", "InputSlot=Tray3",
              dir.write("two.ps", pages)});
  const Printout printout = decodePcl5(jobFor("200"));
  ASSERT_EQ(printout.sides.size(), 2U);
  EXPECT_EQ(printout.sides[0].settings.at("source"), 5);
  EXPECT_EQ(printout.sides[0].settings.at("duplex"), 1);
}

TEST_F(Install, ListsSeveralCandidatesOrAsksOnATerminal) {
  start();
  connect({"Jet 9"});
  const RunResult none = install({"office.zip"});
  EXPECT_THAT(none.err, HasSubstr("\"Example Jet 9\"  --device mock://printers/9\n"));
  EXPECT_THAT(none.err, HasSubstr("[no-device]"));

  connect({"Laser 2000", "Jet 9", "Laser 20"});
  const RunResult several = install({"office.zip"});
  EXPECT_EQ(several.status, 1);
  EXPECT_THAT(several.err,
              HasSubstr("  1  \"Example Laser 20\"  --device mock://printers/20\n"
                        "  2  \"Example Laser 2000\"  --device mock://printers/2000\n"));
  EXPECT_THAT(several.err, HasSubstr("[several-devices]"));
  EXPECT_EQ(queues(), "");

  const RunResult asked =
      inSession({"script", "-qec", "'" + program("gpdconv") + "' install office.zip --no-detect",
                 "/dev/null"},
                dir.write("keys", "3\n2\n"));
  EXPECT_EQ(asked.status, 0) << asked.out;
  EXPECT_EQ(queues(), "device for Example_Laser_2000_PCL5: mock://printers/2000\n");
}

TEST_F(Install, TouchesAnExistingQueueOnlyUnderReplace) {
  start();
  dir.write("roll.gpd", thermalGpd("Example Receipt", "Roll", 384, 16240));
  EXPECT_THAT(
      install({"roll.gpd", "--device", "mock://printers/old", "--name", "q", "--share"}).out,
      HasSubstr("with 32 columns"));
  EXPECT_THAT(cupsd->run({"lpoptions", "-p", "q"}).out, HasSubstr("cpi="));
  EXPECT_THAT(installLaser().err,
              HasSubstr("add --replace, or choose another --name [queue-exists]"));
  EXPECT_THAT(installLaser({"--replace", "--dry-run"}).out,
              testing::StartsWith("Would replace the queue q\n"));
  EXPECT_THAT(installLaser({"--replace", "--filter", "application/vnd.cups-raster:absent"}).err,
              HasSubstr("CUPS lacks the filter absent"));
  EXPECT_EQ(queues(), "device for q: mock://printers/old\n");

  EXPECT_THAT(installLaser({"--replace"}).out, testing::StartsWith("Replaced the queue q\n"));
  EXPECT_EQ(queues(), "device for q: mock://printers/a\n");
  EXPECT_THAT(cupsd->run({"lpoptions", "-p", "q"}).out,
              testing::AllOf(Not(HasSubstr("cpi=")), HasSubstr("printer-is-shared=true")));
}

TEST_F(Install, TakesTheSystemsPaperUnlessTheUserNamesOne) {
  start();
  const auto paperWith = [&](const Words& flags) {
    return installLaser(flags + Words{"--dry-run"}).out;
  };
  EXPECT_THAT(paperWith({"--set", "PageSize=Letter"}), HasSubstr("Paper      Letter\n"));
  paper = "a3";  // which the printer lacks
  EXPECT_THAT(paperWith({}), HasSubstr("Paper      Letter\n"));
  paper = "";
  dir.write("papersize", "# A comment\nA4\n");
  EXPECT_THAT(paperWith({}), HasSubstr("Paper      A4\n"));
  EXPECT_EQ(queues(), "");
}

TEST_F(Install, LeavesNothingBehindWhenItFails) {
  start();
  const std::string gpd = thermalGpd("Example Receipt", "Roll", 384, 16240);
  dir.write("mute.gpd", replaced(gpd, "CmdSendBlockData", "CmdUnknown"));
  EXPECT_THAT(
      install({"mute.gpd", "--device", "mock://printers/a", "--printer-language", "none"}).err,
      testing::ContainsRegex("this driver can't print, so no queue is made: .*--printer-language"));
  EXPECT_THAT(installLaser({"--device", "absent://printers/a"}).err,
              HasSubstr("Bad device-uri scheme"));
  fs::remove(cupsd->serverBin() / "filter/rastertogpd");
  const RunResult result = installLaser();
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("CUPS lacks the filter rastertogpd"));
  EXPECT_EQ(queues(), "");
  EXPECT_TRUE(fs::is_empty(cupsd->serverBin() / "../etc/ppd"));
}

/// A policy that allows this operation to one user, who doesn't exist.
std::string policyDenying(const std::string& operation) {
  return "DefaultPolicy strict\n<Policy strict>\n<Limit " + operation +
         ">\nAuthType Basic\nRequire user gpdconv-nobody\n</Limit>\n<Limit All>\nOrder "
         "deny,allow\n</Limit>\n</Policy>\n";
}

TEST_F(Install, SaysThatPermissionIsLacking) {
  start(policyDenying("CUPS-Add-Modify-Printer"));
  EXPECT_THAT(installLaser().err, HasSubstr("to add a queue; use sudo, or join the group"));
  EXPECT_EQ(queues(), "");
}

TEST_F(Install, RemovesANewQueueThatRefusesTheTestPage) {
  start(policyDenying("Print-Job"));
  EXPECT_THAT(installLaser({"--test-page"}).err, HasSubstr("to print on q"));
  EXPECT_EQ(queues(), "");
}

TEST_F(Install, SaysThatCupsIsNotRunning) {
  dir.write("roll.gpd", thermalGpd("Example Receipt", "Roll", 384, 16240));
  const RunResult result = run({program("gpdconv"), "install", dir / "roll.gpd"},
                               {.environment = {{"CUPS_SERVER", dir / "no-socket"}}});
  EXPECT_THAT(result.err, HasSubstr("no-socket: error: can't reach CUPS"));
}

// cups-driverd reads /usr/local/share/ppd as it does this folder, which a test may write to.
TEST_F(Install, ConvertedModelsAppearInTheListOfDrivers) {
  dir.write("office.zip", zipOf(officeFiles()));
  run({program("gpdconv"), "convert", dir / "office.zip", "--to", "ppd", "-o",
       dir / "model/example"});
  const RunOptions options{.environment = {{"CUPS_DATADIR", dir.path()},
                                           {"CUPS_CACHEDIR", dir.path()},
                                           {"CUPS_SERVERBIN", dir.path()}}};
  const std::string list =
      run({"/usr/lib/cups/daemon/cups-driverd", "list", "1", "0", "ppd-make=Example"}, options).out;
  for (const std::string number : {"20", "200", "200c", "2000"}) {
    EXPECT_THAT(list, HasSubstr("Example Laser " + number + " PCL5"));
    EXPECT_THAT(list, HasSubstr("example/l" + number + ".ppd"));
  }
  EXPECT_THAT(list, HasSubstr("Example Laser 210"));  // as a product of the 200's PPD
}

}  // namespace
}  // namespace gpdconv::test
