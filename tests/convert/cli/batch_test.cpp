#include <fcntl.h>
#include <nlohmann/json.hpp>
#include <unistd.h>

#include "convert/cli/output_files.hpp"
#include "convert/cli/output_names.hpp"
#include "tests/convert/cli/program.hpp"

namespace gpdconv::test {
namespace {

using nlohmann::json;

class Batch : public Program {
 protected:
  void writeGoodWarnedAndBad() {
    dir.write("d/bad.gpd", laserGpd("Bad") + "*Feature: Open\n{\n");
    dir.write("d/good.gpd", laserGpd("Good"));
    dir.write("d/warned.gpd", "*MaxCopys: 9\n" + laserGpd("Warned"));
  }

  void writeMany(int count) {
    for (int i = 0; i < count; ++i) {
      const std::string number = std::to_string(i);
      dir.write("d/" + number + "/laser.gpd",
                laserGpd("Laser " + number) + (i % 5 == 1   ? "*Odd: 1\n"
                                               : i % 7 == 2 ? "{"
                                                            : ""));
    }
  }

  json printers(const std::string& file = "r.json") {
    const json report = json::parse(readFile(dir / file));
    EXPECT_EQ(report.size(), 2);
    EXPECT_EQ(report["schema"], 1);
    return report["printers"];
  }
};

TEST_F(Batch, GoesOnAfterABadDriver) {
  writeGoodWarnedAndBad();
  const RunResult result = gpdconv({"convert", "none.gpd", "d", "-o", "out", "--to", "ppd"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("\nd/warned.gpd:1:1: warning: "));
  EXPECT_THAT(result.err,
              testing::EndsWith("\n2 converted, 1 with warnings, 2 failed, 2 able to print\n"));
  EXPECT_THAT(names("out"), ElementsAre("good.ppd", "warned.ppd"));
}

TEST_F(Batch, FailsOnAWarningOnlyWhenStrict) {
  writeGoodWarnedAndBad();
  for (const char* command : {"convert", "check"}) {
    EXPECT_EQ(gpdconv({command, "d/warned.gpd"}).status, 0);
    EXPECT_EQ(gpdconv({command, "d/warned.gpd", "--strict"}).status, 1);
    EXPECT_EQ(gpdconv({command, "d/good.gpd", "--strict"}).status, 0);
  }
}

TEST_F(Batch, ChecksWithoutWritingAndPrintsTheNotes) {
  dir.write("a.gpd", replaced(laserGpd(), "DOC_SETUP.20", "DOC_SETUP.10"));
  const RunResult checked = gpdconv({"check", "a.gpd"});
  EXPECT_THAT(checked.err, HasSubstr("[order-clash]\n1 checked, "));
  EXPECT_THAT(names("."), ElementsAre("a.gpd"));
  EXPECT_THAT(gpdconv({"convert", "a.gpd", "--report", "r.json"}).err, Not(HasSubstr("note:")));
  EXPECT_THAT(readFile(dir / "r.json"), HasSubstr(R"({"level":"note","code":"order-clash")"));
}

TEST_F(Batch, ReportsEachDriver) {
  writeGoodWarnedAndBad();
  gpdconv({"convert", "d", "-o", "out", "--report", "new/r.json"});
  const json all = printers("new/r.json");
  ASSERT_EQ(all.size(), 3);
  json good = all[1];
  good.erase("features");
  good.erase("diagnostics");
  EXPECT_EQ(good, json::parse(R"({"source": "d/good.gpd", "model": "Good", "status": "ok",
    "outputs": {"ppd": "out/good.ppd", "ipp": "out/good.conf"},
    "printing": {"language": "raster", "reason": ""}})"));
  EXPECT_EQ(all[1]["features"][2], json::parse(R"({"gpd": "InputBin", "ppd": "InputSlot",
    "ipp": "media-source", "options": [{"gpd": "UPPER", "ppd": "Upper", "ipp": "top"},
                                       {"gpd": "LOWER", "ppd": "Lower", "ipp": "bottom"}]})"));
  EXPECT_EQ(all[0]["status"], "failed");
  EXPECT_EQ(all[0]["outputs"], json::object());
  EXPECT_EQ(all[0]["printing"]["language"], "none");
  EXPECT_EQ(all[2]["status"], "warnings");
  json warning = all[2]["diagnostics"][0];
  EXPECT_THAT(warning["message"].get<std::string>(), HasSubstr("MaxCopies"));
  warning.erase("message");
  EXPECT_EQ(warning, json::parse(R"({"level": "warning", "code": "unknown-keyword",
                                     "file": "d/warned.gpd", "line": 1})"));
}

TEST_F(Batch, GivesAReasonForWhateverHasNoName) {
  dir.write("a.gpd", laserGpd());
  const json features =
      json::parse(gpdconv({"check", "a.gpd", "--report", "-"}).out)["printers"][0]["features"];
  int unnamed = 0;
  for (const json& feature : features) {
    json items = feature["options"];
    items.push_back(feature);
    for (const json& item : items) {
      const bool lacksName = item["ppd"].is_null() || item["ipp"].is_null();
      EXPECT_EQ(!item.value("reason", "").empty(), lacksName) << item;
      unnamed += lacksName ? 1 : 0;
    }
  }
  EXPECT_GE(unnamed, 5);  // Orientation, the duplexer, and their options
}

TEST_F(Batch, ReplacesAnOldReportWhenNothingCanStart) {
  dir.write("r.json", "old");
  EXPECT_EQ(gpdconv({"convert", "a.gpd", "--mappings", "none.yaml", "--report", "r.json"}).status,
            1);
  EXPECT_EQ(printers()[0]["diagnostics"][0]["file"], "none.yaml");
}

TEST_F(Batch, GivesTheSameBytesAtAnyNumberOfJobs) {
  writeMany(24);
  const auto convertWith = [&](const char* jobs) {
    fs::remove_all(dir / "out");
    const RunResult result =
        gpdconv({"convert", "d", "-o", "out", "--report", "out/r", "-j", jobs});
    return std::pair(result.err, contents("out"));
  };
  const auto serial = convertWith("1");
  EXPECT_EQ(serial.second.size(), 21 * 3 + 1);
  EXPECT_THAT(serial.first, HasSubstr("d/1/laser.gpd: its outputs are named laser-2, as another"));
  EXPECT_THAT(serial.second.at("laser-2.ppd"), HasSubstr("\"Laser 1\""));
  EXPECT_TRUE(convertWith("2") == serial);
  EXPECT_TRUE(convertWith("9") == serial);
}

TEST(OutputNames, NeverClash) {
  EXPECT_THAT(convert::outputNames({"a/x.gpd", "", "b/X.GP_", "x-2.gpd", "c/x.gpd", "x.de.gpd",
                                    "v1.2.gpd", "b/v1.2.gpd", ".gpd", "-a\nb.gpd"}),
              ElementsAre("x", "", "X-3", "x-2", "x-4", "x_de", "v1.2", "v1_2", "printer", "a b"));
}

TEST_F(Batch, KeepsTheOldFilesWhenTheDiskIsFull) {
  dir.write("a.gpd", laserGpd());
  dir.write("out/a.ppd", "old");
  const RunResult result = gpdconv({"convert", "a.gpd", "-o", "out"}, "ulimit -f 2");
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("out/a.ppd: error: can't write it: File too large"));
  EXPECT_THAT(contents("out"), ElementsAre(testing::Pair("a.ppd", "old")));
  EXPECT_EQ(gpdconv({"convert", "a.gpd", "-o", "-", "--to", "ppd"}, "exec >/dev/full").status, 1);
  EXPECT_EQ(gpdconv({"show", "a.gpd"}, "exec >/dev/full").status, 1);
}

TEST_F(Batch, WritesNoneOfAPrintersFilesIfOneCannotBeWritten) {
  dir.write("a.gpd", laserGpd());
  fs::create_directories(dir / "out/a.conf");
  EXPECT_EQ(gpdconv({"convert", "a.gpd", "-o", "out", "--report", "r.json"}).status, 1);
  EXPECT_THAT(names("out"), ElementsAre("a.conf"));
  EXPECT_EQ(printers()[0]["outputs"], json::object());
  EXPECT_THAT(gpdconv({"convert", "a.gpd", "--to", "json", "--report", "./a.json"}).err,
              HasSubstr("--report names the same file"));
}

TEST_F(Batch, FinishesTheFilesInHandOnAnInterrupt) {
  const auto interrupted = [&] {
    {
      convert::OutputFiles files;
      files.add(dir / "a.ppd", "first");
      raise(SIGTERM);
      files.add(dir / "a.conf", "second");
      files.commit();
    }
    _exit(0);
  };
  EXPECT_EXIT(interrupted(), testing::KilledBySignal(SIGTERM), "");
  EXPECT_THAT(contents("."),
              ElementsAre(testing::Pair("a.conf", "second"), testing::Pair("a.ppd", "first")));
}

TEST_F(Batch, LeavesOnlyWholePrintersWhenInterrupted) {
  // Slow enough that the signal comes well before the end.
  const std::string gpd = laserGpd() + repeated("*MaxCopies: 1\n", 2000);
  for (int i = 0; i < 500; ++i) dir.write("d/" + std::to_string(i) + "/a.gpd", gpd);
  gpdconv({"convert", "d/0", "-o", "whole"});
  Process batch({program("gpdconv"), "convert", "d", "-j2", "-o", "out", "--report", "r.json"},
                {.folder = dir.path()});
  ASSERT_TRUE(eventually([&] { return fs::exists(dir / "out/a-3.ppd"); }));
  batch.signal(SIGTERM);
  EXPECT_EQ(batch.wait().status, 128 + SIGTERM);
  const auto whole = contents("whole");
  const auto written = contents("out");
  EXPECT_EQ(written.size() % whole.size(), 0);
  for (const auto& [name, bytes] : written) {
    EXPECT_EQ(bytes, whole.at("a" + fs::path(name).extension().string())) << name;
  }
  EXPECT_THAT(names("."), ElementsAre("d", "out", "whole"));
}

TEST_F(Batch, DrawsAProgressBarOnATerminalOnly) {
  dir.write("d/a.gpd", laserGpd("A"));
  dir.write("d/b.gpd", laserGpd("B"));
  EXPECT_EQ(gpdconv({"convert", "d"}).err,
            "2 converted, 0 with warnings, 0 failed, 2 able to print\n");
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  ASSERT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
  gpdconv({"convert", "d"}, std::string("export TERM=xterm && exec 2>") + ptsname(terminal));
  std::string screen;
  for (char c = 0; read(terminal, &c, 1) == 1;) screen += c;
  close(terminal);
  EXPECT_THAT(screen, HasSubstr("#] 2/2\r\x1B[K2 converted"));
}

TEST_F(Batch, NeverOverwritesAnInput) {
  dir.write("laser.ppd", laserGpd());
  dir.write("my.yaml", "version: 1\n");
  EXPECT_EQ(gpdconv({"convert", "laser.ppd"}).status, 1);
  EXPECT_EQ(
      gpdconv({"check", "laser.ppd", "--mappings", "my.yaml", "--report", "./my.yaml"}).status, 2);
  EXPECT_EQ(readFile(dir / "laser.ppd"), laserGpd());
  EXPECT_EQ(readFile(dir / "my.yaml"), "version: 1\n");
}

TEST_F(Batch, KeepsMessagesOutOfTheReportWhenStandardErrorIsClosed) {
  writeGoodWarnedAndBad();
  gpdconv({"check", "d", "--report", "r.json"}, "exec 2>&-");
  EXPECT_EQ(printers().size(), 3);
}

TEST_F(Batch, NamesTheOutputsForTheModelOrInfThatWasAskedFor) {
  const auto inf = [](const std::string& models) {
    return "[Version]\nClass=Printer\n[Manufacturer]\nAcme=Acme\n[Acme]\n" + models +
           "[L]\nDataFile=laser.gpd\n";
  };
  dir.write("d/laser.gpd", laserGpd());
  dir.write("d/a.inf", inf("\"Acme 100\"=L,USBPRINT\\AcmeAcme_1000000\n\"Acme "
                           "200\"=L,USBPRINT\\AcmeAcme_2000000\n"));
  dir.write("d/b.inf", inf("\"Acme 300\"=L\n"));
  const std::string chosen =
      gpdconv({"convert", "d", "--model", "200", "--to", "ppd", "-o", "-"}).out;
  EXPECT_THAT(chosen, HasSubstr("*NickName: \"Acme 200, gpdconv\""));
  EXPECT_THAT(chosen, HasSubstr("MDL:Acme 200;"));
  EXPECT_THAT(gpdconv({"convert", "d/b.inf", "--to", "ppd", "-o", "-"}).out,
              HasSubstr("*NickName: \"Acme 300, gpdconv\""));
}

TEST_F(Batch, RefusesAnUnknownLocaleOnce) {
  writeGoodWarnedAndBad();
  const RunResult result = gpdconv({"check", "d", "--locale", "xx_YY"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, testing::MatchesRegex("[^\n]*'xx_YY' is unknown[^\n]*\n"));
}

TEST_F(Batch, AQueryNamesTheFileThatItCouldNotRead) {
  dir.write("d/good.gpd", laserGpd());
  dir.write("d/empty.gpd", "");
  EXPECT_THAT(gpdconv({"query", "d"}).err, HasSubstr("d/empty.gpd: error:"));
}

}  // namespace
}  // namespace gpdconv::test
