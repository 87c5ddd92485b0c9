// ippevegpd, by itself and behind a real ippeveprinter.
#include <gmock/gmock.h>

#include <cmath>
#include <list>
#include <sstream>

#include "tests/harness/cupsd.hpp"
#include "tests/harness/ippeve.hpp"
#include "tests/print/converted.hpp"
#include "tests/print/document.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;
using Environment = std::map<std::string, std::string>;

/// A whole Letter page with the box of boxPdf.
Page boxPage(const char* type, int dpi) {
  Page page{pwgHeader("na_letter_8.5x11in", type, dpi)};
  const auto pixels = [&](double inches) { return std::lround(inches * dpi); };
  page.fill(pixels(kBoxTopLeft.x), pixels(kBoxTopLeft.y), pixels(kBoxBottomRight.x - kBoxTopLeft.x),
            pixels(kBoxBottomRight.y - kBoxTopLeft.y));
  return page;
}

RunResult command(const ConvertedFiles& driver, const std::vector<Page>& pages,
                  Environment attributes, cups_mode_t mode = CUPS_RASTER_WRITE_PWG) {
  const TempDir folder;
  attributes["PPD"] = driver.ppd();
  return run({program("ippevegpd"), folder.write("job", rasterOf(pages, mode))},
             {.environment = std::move(attributes)});
}

Ippeve serve(const ConvertedFiles& driver) {
  return Ippeve({"-a", driver.conf(), "-c", program("ippevegpd")}, {{"PPD", driver.ppd()}});
}

TEST(PrintCommand, ResamplesPwgAndAppleRaster) {
  const ConvertedFiles pins(ownDriver("escp.gpd"));
  for (const cups_mode_t mode : {CUPS_RASTER_WRITE_PWG, CUPS_RASTER_WRITE_APPLE}) {
    for (const auto& [type, dpi] : {std::pair("sgray_8", 360), {"srgb_8", 96}}) {
      const RunResult result =
          command(pins, {boxPage(type, dpi)}, {{"IPP_PRINTER_RESOLUTION", "360x180dpi"}}, mode);
      const Side side = decodeEscp24(result.out).sides.at(0);
      EXPECT_TRUE(spans(side, {0.75, 2}, {1, 2.125}, 0.009)) << type;
      EXPECT_NEAR(static_cast<double>(side.dots.size()), 90 * 22.5, 46) << type;
    }
  }
}

TEST(PrintCommand, CropsToThePrintableArea) {
  Page cross{pwgHeader("na_letter_8.5x11in", "black_1", 300)};
  cross.fill(0, 1000, 2550, 1);
  cross.fill(1000, 0, 1, 3300);
  const Printout printout =
      decodePcl5(command(ConvertedFiles(ownDriver("pcl5.gpd")), {cross}, {}).out);
  EXPECT_TRUE(
      spans(printout.sides.at(0), {75 / 300.0, 50 / 300.0}, {2474 / 300.0, 3249 / 300.0}, 1e-6));
}

TEST(PrintCommand, MapsTheJobsAttributesToCommands) {
  const RunResult result = command(
      ConvertedFiles(ownDriver("pcl5.gpd")),
      {numberedPage(pwgHeader("iso_a4_210x297mm", "srgb_8", 150), 1)},
      {{"IPP_MEDIA_COL", "{media-size={x-dimension=21000 y-dimension=29700} media-source=bottom}"},
       {"IPP_MEDIA_DEFAULT", "na_letter_8.5x11in"},
       {"IPP_SIDES", "two-sided-short-edge"},
       {"IPP_OUTPUT_BIN", "face-up"},
       {"IPP_FINISHINGS", "staple-top-left"},
       {"IPP_PRINT_COLOR_MODE", "color"},
       {"IPP_COPIES", "4"},
       {"IPP_SHEET_COLLATE", "uncollated"},
       {"IPP_VENDOR_TONER_SAVER", "on"}});
  EXPECT_EQ(result.err, "ATTR: job-impressions-completed=4\n");
  EXPECT_TRUE(
      inOrder(result.out, {"STAPLE=TOPLEFT", "ECONOMODE=ON", "\033&l4H", "\033&l2S", "\033&l2G",
                           "\033&l26a", "\033*t150R", "\033&l4X", "\033*r-3U"}));
}

TEST(PrintCommand, FollowsPrintQuality) {
  const ConvertedFiles laser(
      ownDriver("pcl5.gpd"),
      "*DraftQualitySettings: LIST(Resolution.150dpi, TonerSaver.On)\n"
      "*BetterQualitySettings: LIST(Resolution.300dpi)\n"
      "*BestQualitySettings: LIST(Resolution.600dpi)\n*DefaultQuality: BETTERQUALITY");
  const Page page = boxPage("black_1", 300);
  EXPECT_TRUE(inOrder(command(laser, {page}, {{"IPP_PRINT_QUALITY", "draft"}}).out,
                      {"ECONOMODE=ON", "\033*t150R"}));
  EXPECT_THAT(command(laser, {page}, {{"IPP_PRINT_QUALITY", "high"}}).out, HasSubstr("\033*t600R"));
  EXPECT_THAT(laser.printNumbered(1, "cupsPrintQuality=High").out, HasSubstr("\033*t600R"));
}

TEST(PrintCommand, AppliesConstraintsAndNamesWhatItIgnores) {
  const RunResult result = command(ConvertedFiles(ownDriver("pcl5.gpd")), {boxPage("black_1", 300)},
                                   {{"IPP_MEDIA_COL", "{media-source=manual}"},
                                    {"IPP_SIDES", "two-sided-long-edge"},
                                    {"IPP_FINISHINGS", "punch"}});
  EXPECT_THAT(result.err, HasSubstr("WARNING: finishings=punch is not supported"));
  EXPECT_THAT(result.err, HasSubstr("conflicts with InputSlot=Manual; using Duplex=None"));
  EXPECT_TRUE(inOrder(result.out, {"\033&l2H", "\033&l0S"}));
}

TEST(PrintCommand, FailsAJobThatWouldGoNowhere) {
  // What ippeveprinter does when it can't connect; the address is only a text here.
  const RunResult result = run({"sh", "-c", "exec \"$0\" job >/dev/null", program("ippevegpd")},
                               {.environment = {{"DEVICE_URI", "socket://localhost"}}});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("ERROR: the printer does not answer"));
}

TEST(Driverless, PrintsAPdfFromAnEverywhereQueue) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const Ippeve printer = serve(laser);
  const Cupsd cupsd;
  const RunResult added =
      cupsd.run({"lpadmin", "-p", "q", "-E", "-v", printer.uri(), "-m", "everywhere"});
  ASSERT_EQ(added.status, 0) << added.err;
  ASSERT_TRUE(eventually([&] {
    return cupsd.run({"lpoptions", "-p", "q", "-l"}).out.find("Bottom") != std::string::npos;
  }));
  const TempDir folder;
  ASSERT_EQ(cupsd
                .run({"lp", "-d", "q", "-o", "sides=two-sided-long-edge", "-o", "InputSlot=Bottom",
                      folder.write("box.pdf", boxPdf(2))})
                .status,
            0);
  const std::string bytes = printer.output(1);
  EXPECT_TRUE(inOrder(
      bytes, {"@PJL ENTER LANGUAGE=PCL\n", "\033&l4H", "\033&l1S", "\033&l2a", "\033*t300R"}));
  const Printout printout = decodePcl5(bytes);
  ASSERT_EQ(printout.sides.size(), 2U) << printer.errorsSoFar();
  for (const Side& side : printout.sides)
    EXPECT_TRUE(spans(side, kBoxTopLeft, kBoxBottomRight, 0.008));
}

TEST(Driverless, PrintsEveryPageWhereTheClientRoundsARowTooMany) {
  // At 203 dpi, the page has 500.75 rows and the bottom margin 2.0.
  const ConvertedFiles till(ownDriver("escpos.gpd"), R"(*MasterUnits: PAIR(203, 812)
*Feature: PaperSize { *DefaultOption: Slip
  *Option: Slip { *PageDimensions: PAIR(576, 2003)
    *PrintableOrigin: PAIR(0, 0)
    *PrintableArea: PAIR(576, 1994) } })");
  const Ippeve printer = serve(till);
  const Cupsd cupsd;
  cupsd.run({"lpadmin", "-p", "q", "-E", "-v", printer.uri(), "-m", "everywhere"});
  ASSERT_TRUE(eventually([&] {
    return cupsd.run({"lpoptions", "-p", "q", "-l"}).out.find("PageSize") != std::string::npos;
  }));
  const TempDir folder;
  cupsd.run({"lp", "-d", "q", folder.write("bill.txt", "One\fTwo\n")});
  EXPECT_EQ(decodeEscposThermal(printer.output(1)).sides.size(), 2U);
}

/// The lines of ipptool's report that tell of a failure, or of its cause.
std::vector<std::string> failuresIn(const std::string& report) {
  std::vector<std::string> failures;
  std::istringstream lines(report);
  bool failing = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.ends_with("]")) failing = line.ends_with("[FAIL]");
    if (failing && (line.ends_with("[FAIL]") || line.find("EXPECTED") != line.npos)) {
      failures.push_back(line);
    }
  }
  return failures;
}

/// ipp-everywhere.test, which first runs ipp-2.0.test, against one driver.
class Conformance {
 public:
  explicit Conformance(const fs::path& gpd) : gpd_(gpd), driver_(gpd), printer_(serve(driver_)) {
    // ipptool gives up at a sample that is missing, even in a test that it would skip.
    for (const char* sample : {"document-a4.pdf", "document-letter.pdf", "document-a4.ps",
                               "document-letter.ps", "color.jpg", "gray.jpg"}) {
      folder_.write(sample, "");
    }
    folder_.write("page.pwg", rasterOf({boxPage("black_1", 72)}, CUPS_RASTER_WRITE_PWG));
  }

  void start() {
    EXPECT_TRUE(eventually([&] {  // an up-time of 0 is out of range
      const IppMessage answer = printer_.attributes({"printer-up-time"});
      return ippGetInteger(ippFindAttribute(answer.get(), "printer-up-time", IPP_TAG_INTEGER), 0) >
             0;
    }));
    ipptool_.emplace(std::vector<std::string>{"ipptool", "-tIR", "-f", "page.pwg", printer_.uri(),
                                              "ipp-everywhere.test"},
                     RunOptions{.folder = folder_.path()});
  }

  void expectOnlyJpegToFail() {
    SCOPED_TRACE(gpd_);
    const std::string report = ipptool_->wait().out;
    EXPECT_THAT(report, testing::ContainsRegex("PWG 5100.12 section 6.2[^[]*\\[PASS\\]"));
    EXPECT_THAT(failuresIn(report), testing::ElementsAre(HasSubstr("PWG 5100.14 section 5.1/5.2"),
                                                         HasSubstr("image/jpeg")));
    EXPECT_NE(printer_.output(1), "");
  }

 private:
  fs::path gpd_;
  ConvertedFiles driver_;
  Ippeve printer_;
  TempDir folder_;
  std::optional<Process> ipptool_;
};

TEST(Driverless, PassesIpptoolForEachFamily) {
  // ipptool mostly sleeps, so all run at once.
  std::list<Conformance> runs;
  for (const char* gpd : {"pcl5.gpd", "pcl3.gpd", "pclxl.gpd", "escp9.gpd", "escp.gpd", "escp2.gpd",
                          "escpos.gpd", "escpos-impact.gpd"}) {
    runs.emplace_back(ownDriver(gpd));
  }
  // With the corpus, real drivers of these families go along.
  for (const char* gpd : {"wdk/pcl5eres/hplj4.GPD", "kyocera/TASKalfa2552cipcl6.gpd",
                          "wdk/ep9res/eplx300.GPD", "wdk/escp2res/eplq300.GPD", "pos/POS58.GPD"}) {
    if (hasCorpus()) runs.emplace_back(corpusPath("drivers") / gpd);
  }
  for (Conformance& one : runs) one.start();
  for (Conformance& one : runs) one.expectOnlyJpegToFail();
}

}  // namespace
}  // namespace gpdconv::test
