// What rastertogpd sends around the pages.
#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/print/converted.hpp"
#include "tests/print/gpd_text.hpp"

namespace gpdconv::test {
namespace {

using testing::ElementsAre;
using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

const std::string kLaserEnd = "\f\033E\033%-12345X";

TEST(Job, SendsTheSixSectionsInOrder) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"), R"(*Command: CmdEndPage
    {
      *Order: PAGE_FINISH.1
      *Cmd: "[end " %d{PageNumber} "]"
    })");
  const std::string options = "InputSlot=Lower Duplex=DuplexTumble PageSize=A4 TonerSaver=On";
  const Page blank{laser.header(options)};
  const RunResult result = laser.print({blank, blank}, options);
  EXPECT_EQ(result.out,
            "\033%-12345X@PJL SET STAPLE=OFF\n@PJL SET ECONOMODE=ON\n"
            "@PJL ENTER LANGUAGE=PCL\n\033E\033&u600D\033&l4H\033&l2S\033&l1G\033&l26a0E\033*t300R"
            "\033&l1X"
            "\033*p0x0Y\f[end 1]\033*p0x0Y\f[end 2]"
            "\033E\033%-12345X");
  EXPECT_EQ(result.err, "PAGE: 1 1\nPAGE: 2 1\n");
}

TEST(Job, LooksCommandsUpUnderItsOwnChoices) {
  const ConvertedFiles laser(
      ownDriver("pcl5.gpd"),
      optionText("TonerSaver", "On",
                 "*Switch: InputBin\n{\n*Case: LOWER\n{\n" +
                     selectText("JOB_SETUP.30", R"(*Cmd: "@PJL SET DENSITY=1<0A>")") + "}\n}"));
  EXPECT_THAT(laser.printNumbered(1, "TonerSaver=On InputSlot=Lower").out, HasSubstr("DENSITY=1"));
  EXPECT_THAT(laser.printNumbered(1, "TonerSaver=On").out, HasSubstr("ECONOMODE=ON"));
}

TEST(Job, LeavesCopiesToAPrinterThatCanMakeThem) {
  const RunResult result = ConvertedFiles(ownDriver("pcl5.gpd")).printNumbered(2, "", 3);
  const Printout printout = decodePcl5(result.out);
  EXPECT_THAT(pageNumbers(printout), ElementsAre(1, 2));
  EXPECT_EQ(printout.sides.at(0).settings.at("copies"), 3);
  EXPECT_EQ(result.err, "PAGE: 1 3\nPAGE: 2 3\n");
}

TEST(Job, LeavesAnyNumberOfCopiesToAPrinterWithoutALimit) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"), "*MaxCopies: *\n");
  EXPECT_EQ(laser.printNumbered(1, "", 3).err, "PAGE: 1 3\n");
}

TEST(Job, MakesTheCopiesThatThePrinterCannot) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const Printout collated = decodePcl5(laser.printNumbered(2, "", 2, true).out);
  EXPECT_THAT(pageNumbers(collated), ElementsAre(1, 2, 1, 2));
  EXPECT_EQ(collated.sides.at(0).settings.at("copies"), 1);
  EXPECT_EQ(decodePcl5(laser.printNumbered(1, "", 100).out).sides.size(), 100U);  // over *MaxCopies
  EXPECT_THAT(
      pageNumbers(decodeEscp24(ConvertedFiles(ownDriver("escp.gpd")).printNumbered(2, "", 2).out)),
      ElementsAre(1, 1, 2, 2));
}

TEST(Job, StartsEachTwoSidedCopyOnASheetOfItsOwn) {
  const RunResult result =
      ConvertedFiles(ownDriver("pcl5.gpd")).printNumbered(3, "Duplex=DuplexNoTumble", 2, true);
  EXPECT_THAT(pageNumbers(decodePcl5(result.out)), ElementsAre(1, 2, 3, 0, 1, 2, 3, 0));
}

TEST(Job, LeavesCollatingToAPrinterWithACommandForIt) {
  const ConvertedFiles laser(ownDriver("pclxl.gpd"));
  const RunResult collated = laser.printNumbered(2, "Collate=True", 3, true);
  EXPECT_THAT(collated.out, HasSubstr("@PJL SET QTY=3\n"));
  EXPECT_THAT(pageNumbers(decodePclXl(collated.out)), ElementsAre(1, 2));
  EXPECT_THAT(pageNumbers(decodePclXl(laser.printNumbered(2, "Collate=False", 2).out)),
              ElementsAre(1, 1, 2, 2));
}

TEST(Job, TellsThePrinterACustomSize) {
  const std::string options = "PageSize=Custom.5x7in";
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const Page page = testPage(laser.header(options));
  const std::string bytes = laser.print({page}, options).out;
  EXPECT_THAT(bytes, HasSubstr("\033&f3600i5040J"));
  EXPECT_TRUE(shows(decodePcl5(bytes).sides.at(0), page));

  const ConvertedFiles xl(ownDriver("pclxl.gpd"));
  const Page xlPage = testPage(xl.header(options));
  const Side side = decodePclXl(xl.print({xlPage}, options).out).sides.at(0);
  EXPECT_EQ(side.settings.at("width"), 1270);  // tenths of a millimetre
  EXPECT_TRUE(shows(side, xlPage));
}

TEST(Job, FollowsAChangeOfPaperBetweenPages) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const Page letter = testPage(laser.header());
  const Page a4 = testPage(laser.header("PageSize=A4"));
  const Printout printout = decodePcl5(laser.print({letter, a4}).out);
  ASSERT_EQ(printout.sides.size(), 2U);
  EXPECT_EQ(printout.sides[0].settings.at("size"), 2);
  EXPECT_EQ(printout.sides[1].settings.at("size"), 26);
  EXPECT_TRUE(shows(printout.sides[1], a4));
}

TEST(Job, ResolvesAConflictWithAWarning) {
  const RunResult result = ConvertedFiles(ownDriver("pcl5.gpd"))
                               .printNumbered(1, "InputSlot=Manual Duplex=DuplexNoTumble");
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, StartsWith("WARNING: Duplex=DuplexNoTumble conflicts with "
                                     "InputSlot=Manual; using Duplex=None\n"));
  EXPECT_TRUE(inOrder(result.out, {"\033&l2H", "\033&l0S"}));
}

TEST(Job, CannotClaimHardwareThatTheQueueLacks) {
  const std::string options = "InputSlot=Envelope HasEnvelopeFeeder=True";
  const RunResult result = ConvertedFiles(ownDriver("pcl5.gpd")).printNumbered(1, options);
  EXPECT_THAT(result.err, HasSubstr("WARNING: a job can't set HasEnvelopeFeeder"));
  EXPECT_THAT(result.err, HasSubstr("; using InputSlot=Upper\n"));
  EXPECT_THAT(result.out, Not(HasSubstr("\033&l6H")));

  const ConvertedFiles fitted(ownDriver("pcl5.gpd"), "", {"--installed", "InputBin.ENVFEED"});
  EXPECT_THAT(fitted.printNumbered(1, "InputSlot=Envelope").out, HasSubstr("\033&l6H"));
}

TEST(Job, LosesOnlyTheChoiceThatHasACallback) {
  const ConvertedFiles laser(
      ownDriver("pcl5.gpd"),
      optionText("TonerSaver", "Auto", selectText("JOB_SETUP.30", "*CallbackID: 4")));
  EXPECT_THAT(laser.diagnostics(), HasSubstr("[unprintable-choice]"));
  const RunResult result = laser.printNumbered(1, "TonerSaver=Auto InputSlot=Lower");
  EXPECT_THAT(result.err, HasSubstr("(*CallbackID 4); using TonerSaver=Off\n"));
  EXPECT_TRUE(inOrder(result.out, {"ECONOMODE=OFF", "\033&l4H"}));
}

TEST(Job, SaysWhenAFinisherHasNoCommand) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"), R"(*Feature: JobHolePunch
    {
      *PrintSchemaKeywordMap: "JobHolePunch"
      *DefaultOption: None
      *Option: None { *Name: "None" }
      *Option: LeftEdge { *Name: "Left Edge" }
    })");
  EXPECT_THAT(
      laser.diagnostics(),
      HasSubstr(
          "the GPD has no command for JobHolePunch; jobs print without it [unprintable-choice]"));
  const RunResult plain = laser.printNumbered(1);
  const RunResult punched = laser.printNumbered(1, "PunchMedia=LeftEdge");
  EXPECT_EQ(plain.err, "PAGE: 1 1\n");
  EXPECT_EQ(
      punched.err,
      "WARNING: PunchMedia=LeftEdge has no effect: the GPD has no command for it\nPAGE: 1 1\n");
  EXPECT_EQ(punched.out, plain.out);
}

TEST(Job, IsRefusedWhenThePageNeedsACallback) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"),
                             "*Command: CmdSendBlockData { *CallbackID: 9 }\n" +
                                 optionText("ColorMode", "Cmy", "*DevBPP: 0") +
                                 optionText("ColorMode", "Kcmy", "*DevBPP: 0"));
  EXPECT_THAT(laser.diagnostics(), HasSubstr("[cannot-print]"));
  const RunResult result = laser.printNumbered(1);
  EXPECT_EQ(result.status, 1);
  EXPECT_EQ(result.out, "");
  EXPECT_EQ(result.err,
            "ERROR: this printer can't print: CmdSendBlockData is made by the driver's Windows "
            "plug-in (*CallbackID 9); convert its driver again with --printer-language or --patch "
            "[job-refused]\n");
}

TEST(Job, KeepsItsTextFromThePrinterAndFromTheLog) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const TempDir folder;
  const std::string text = "x\n@PJL DEFAULT COPIES=9\nSTATE: +paused\033E";
  const RunResult result =
      run({program("rastertogpd"), "1", text, text, "1", "TonerSaver='" + text + "'",
           folder.write("job.ras", rasterOf({numberedPage(laser.header(), 1)}))},
          {.environment = {{"PPD", laser.ppd()}}});
  EXPECT_EQ(result.out, laser.printNumbered(1).out);
  EXPECT_THAT(result.err, StartsWith("WARNING: TonerSaver has no choice 'x "));
  EXPECT_THAT(result.err, Not(HasSubstr("\nSTATE")));
}

TEST(Job, IsClosedProperlyWhenCancelled) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const Page page = testPage(laser.header("Resolution=150dpi"));
  const std::string raster = rasterOf({page, page}, CUPS_RASTER_WRITE);
  const TempDir folder;
  ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
  Process filter({program("rastertogpd"), "1", "alice", "Title", "1", "Resolution=150dpi"},
                 {.environment = {{"PPD", laser.ppd()}}, .input = folder / "pipe"});
  // More of the second page is written than a pipe holds, so the filter is inside it.
  const int pipe = open((folder / "pipe").c_str(), O_WRONLY);
  const std::size_t part = raster.size() * 9 / 10;
  ASSERT_EQ(write(pipe, raster.data(), part), static_cast<ssize_t>(part));
  filter.signal(SIGTERM);
  const RunResult result = filter.wait();
  close(pipe);
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.out, EndsWith("\033*rC" + kLaserEnd));
  const Printout printout = decodePcl5(result.out);
  ASSERT_EQ(printout.sides.size(), 2U);
  EXPECT_TRUE(shows(printout.sides[0], page));
  EXPECT_LT(printout.sides[1].dots.size(), page.pixels.size());
}

TEST(Job, IsClosedProperlyWhenTheRasterEndsEarly) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  const std::string raster = rasterOf({testPage(laser.header())}, CUPS_RASTER_WRITE);
  const RunResult result = filter(laser.ppd(), raster.substr(0, raster.size() / 2));
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, EndsWith("ERROR: standard input: the raster ends in the middle of page 1 "
                                   "[bad-raster]\n"));
  EXPECT_THAT(result.out, EndsWith(kLaserEnd));
}

TEST(Job, SendsNothingForInputThatIsNoRaster) {
  const ConvertedFiles laser(ownDriver("pcl5.gpd"));
  Page absurd{laser.header()};
  absurd.header.HWResolution[1] = 0;
  const std::map<std::string, std::string> faults = {
      {"", "the job is empty"},
      {"%PDF-1.7", "this is not CUPS, PWG or Apple raster"},
      {rasterOf({}), "the job has no pages"},
      {rasterOf({absurd}), "page 1 has an impossible resolution, 300 x 0 dpi"}};
  for (const auto& [input, fault] : faults) {
    const RunResult result = filter(laser.ppd(), input);
    EXPECT_EQ(result.status, 1);
    EXPECT_EQ(result.out, "");
    EXPECT_EQ(result.err, "ERROR: standard input: " + fault + " [bad-raster]\n");
  }
}

}  // namespace
}  // namespace gpdconv::test
