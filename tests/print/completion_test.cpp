// Choosing a completion, and the completions for halftoning plug-ins, ESC/POS and PCL XL.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/print/completed.hpp"

namespace gpdconv::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using PageSettings = std::map<std::string, double>;

constexpr const char* kPluginHalftones =
    "*Feature: ColorMode { *Option: Mono {\n*DevNumOfPlanes: 0\n*DevBPP: 0\n*IPCallbackID: 1 } }\n";

/// Without the vendor's own commands, which the decoder doesn't know. Each must be there.
std::string withoutCommands(std::string bytes, const std::vector<std::string>& commands) {
  for (const std::string& command : commands) {
    const std::size_t at = bytes.rfind(command);
    EXPECT_NE(at, std::string::npos) << testing::PrintToString(command);
    if (at != std::string::npos) bytes.erase(at, command.size());
  }
  return bytes;
}

/// The top of a page, to spare the time of the rest.
Page shortTestPage(cups_page_header2_t header) {
  header.cupsHeight = std::min(header.cupsHeight, 400U);
  return testPage(header);
}

TEST(HalftoneCompletion, SendsWhatTheDriverWouldWithoutItsPlugin) {
  const Completed receipt(ownDriver("escpos.gpd"), kPluginHalftones);
  EXPECT_EQ(receipt.completion(), "halftone");
  const Page page = shortTestPage(receipt->header());
  EXPECT_EQ(receipt.bytes({page}), Completed(ownDriver("escpos.gpd")).bytes({page}));
  EXPECT_TRUE(shows(decodeEscposThermal(receipt.bytes({page})).sides.at(0), page));
}

TEST(HalftoneCompletion, IsNotUsedForColourOrForAJobThatThePluginOpens) {
  const TempDir folder;
  const fs::path unknown =
      altered(folder, "escpos.gpd", {{"<1D>v0", "<1B>#"}, {"<1D>VB", "<1B>!"}});
  EXPECT_EQ(Completed(unknown, kPluginHalftones).completion(), "halftone");
  for (const char* more : {"*Feature: ColorMode { *Option: Mono { *DrvBPP: 24 } }",
                           "*Command: CmdStartDoc { *CallbackID: 2 }"}) {
    const Completed driver(unknown, kPluginHalftones + std::string(more));
    EXPECT_EQ(driver.printing().at("language"), "none") << more;
  }
}

TEST(HalftoneCompletion, PrintsOnRealReceiptPrinters) {
  SKIP_WITHOUT_CORPUS();
  const std::map<std::string, std::vector<std::string>> models = {
      {"pos58/POS58ENG.GPD", {}}, {"pos120/POS120ENG.GPD", {"\035W\x60\3\035L\0\0"s}}};
  for (const auto& [gpd, own] : models) {
    const Completed driver(corpusPath("plugin-drivers") / gpd);
    EXPECT_EQ(driver.completion(), "halftone");
    const Page page = shortTestPage(driver->header());
    const Printout printout = decodeEscposThermal(withoutCommands(driver.bytes({page}), own));
    EXPECT_TRUE(shows(printout.sides.at(0), page)) << gpd;
  }
}

TEST(EscposCompletion, PrintsAndSaysWhatItLeftOut) {
  const Completed driver(ownDriver("plugin-receipt.gpd"));
  EXPECT_EQ(driver.printing(), nlohmann::json::parse(R"({"language": "raster", "reason": "",
    "completion": {"name": "escpos", "omitted": ["CmdEndDoc", "Buzzer"], "evidence":
                   "the GPD initialises, and cuts or sets up the printer, in ESC/POS"}})"));
  EXPECT_THAT(driver.said("completed"), ElementsAre(HasSubstr("'escpos', because the GPD")));
  EXPECT_THAT(driver.said("omitted-commands"), ElementsAre(HasSubstr("CmdEndDoc, Buzzer")));
  const Page page = testPage(driver->header());
  const std::string bytes = driver.bytes({page});
  EXPECT_THAT(bytes, testing::StartsWith("\033@\035v0"));
  EXPECT_THAT(bytes, testing::EndsWith("\035VB\010"));
  EXPECT_TRUE(shows(decodeEscposThermal(bytes).sides.at(0), page, page.corner()));
}

TEST(EscposCompletion, SuppliesTheCutsThatThePluginMade) {
  const auto receipts = [](const Completed& driver, const std::string& options) {
    return driver->printNumbered(2, options).out;
  };
  const Completed driver(ownDriver("plugin-receipt.gpd"));
  const std::string eachPage = receipts(driver, "Cutter=FullCutAfterPage");
  EXPECT_THAT(pageNumbers(decodeEscposThermal(eachPage)), ElementsAre(1, 2));
  EXPECT_THAT(eachPage, testing::EndsWith("\035VA\0"s));
  EXPECT_THAT(receipts(driver, "Cutter=NoCut"), Not(HasSubstr("\035V")));

  const TempDir folder;
  const Completed bare(altered(folder, "plugin-receipt.gpd",
                               {{"<1D>VB<08>", ""}, {"Cutter", "Other"}, {"<1B>@", ""}}),
                       "", {"--printer-language", "escpos"});
  const std::string whole = receipts(bare, "");
  EXPECT_THAT(whole, testing::StartsWith("\033@"));
  EXPECT_THAT(whole, testing::EndsWith("\035VB\0"s));
}

/// The receipt driver without its cutter and its cut, and with `more`.
Completed cutterless(const TempDir& folder, const std::string& more) {
  return Completed(altered(folder, "plugin-receipt.gpd", {{"<1D>VB<08>", ""}, {"Cutter", "Other"}}),
                   more, {"--printer-language", "escpos"});
}

TEST(EscposCompletion, CutsOnlyWhereAChoicesKeywordOrLabelSaysSo) {
  const std::map<std::string, std::string> cuts = {
      {"NotCut {", ""},           {"NOCUT {", ""},
      {"CutDisable {", ""},       {"Option1 { *Name: \"No cut\"\n", ""},
      {"FULLCUT {", "\035VA\0"s}, {"Option2 { *Name: \"Partial cut\"\n", "\035VB\0"s}};
  const TempDir folder;
  for (const std::string select :
       {"", "*Command: CmdSelect { *Order: DOC_FINISH.2\n*CallbackID: 7 }"}) {
    for (const auto& [option, cut] : cuts) {
      const Completed driver = cutterless(
          folder,
          fmt::format("*Feature: CUTMODE {{ *Option: {0} {1} }}\n*Option: HalfCut {{ {1} }} }}",
                      option, select));
      const std::string bytes = driver->printNumbered(1).out;
      EXPECT_EQ(bytes.substr(std::min(bytes.find("\035V"), bytes.size())), cut) << option << select;
    }
  }
}

TEST(EscposCompletion, KeepsAFormFeedThatCutsOrFindsTheNextLabel) {
  const TempDir folder;
  const auto ending = [&](const std::string& formFeed) {
    const std::string bytes =
        cutterless(folder, "*Command: CmdFF { *Cmd: \"" + formFeed + "\" }")->printNumbered(1).out;
    return bytes.substr(bytes.size() - 4);
  };
  EXPECT_EQ(ending("<1D>VA<09>"), "\035VA\011");
  EXPECT_THAT(ending("<1D0C>"), testing::EndsWith("\035\014"));
  EXPECT_EQ(ending("<0C>"), "\035VB\0"s);
}

TEST(EscposCompletion, LeavesPageModeOutAndDoublesCoarseDots) {
  const Completed driver(ownDriver("plugin-receipt.gpd"), R"(
*Command: CmdStartPage { *Order: PAGE_SETUP.1
  *Cmd: "<1B>L" }
*Feature: Resolution { *Option: Draft { *DPI: PAIR(203, 101)
  *TextDPI: PAIR(203, 101) } })");
  EXPECT_THAT(driver.said("omitted-commands"), ElementsAre(HasSubstr("CmdStartPage")));
  EXPECT_THAT(driver->printNumbered(1).out, testing::StartsWith("\033@\035v0\0"s));
  EXPECT_THAT(driver->printNumbered(1, "Resolution=203x101dpi").out,
              testing::StartsWith("\033@\035v0\2"));
}

TEST(EscposCompletion, StepsInWhereOnlyTheFeedIsThePlugins) {
  const TempDir folder;
  const fs::path gpd = altered(folder, "plugin-receipt.gpd",
                               {{"*CallbackID: 1", "*Cmd: \"<1B>*<21>\" %l{NumOfDataBytes / 3}"},
                                {"*CallbackID: 3", "*Cmd: \"\""},
                                {"*CallbackID: 5", "*Cmd: \"\""}});
  EXPECT_EQ(Completed(gpd, "", {"--printer-language", "none"}).printing().at("language"), "none");
  const Completed driver(gpd);
  EXPECT_EQ(driver.completion(), "escpos");
  const Page page = shortTestPage(driver->header());
  EXPECT_TRUE(shows(decodeEscposThermal(driver.bytes({page})).sides.at(0), page, page.corner()));
}

TEST(EscposCompletion, IsChosenUnaskedOnlyOnProof) {
  const TempDir folder;
  const std::vector<std::pair<std::string, std::string>> doubts = {
      {"<1D>VB<08>", "<1B>d<03>"},                                  // another maker's cut
      {"PAIR(203, 203)\n        *T", "PAIR(160, 72)\n        *T"},  // an impact head
      {"PAIR(640, 1600)", "PAIR(1726, 2233)"},                      // a page printer
      {"*Cmd: \"<1B>@\"", "*CallbackID: 9"}};
  for (const auto& doubt : doubts) {
    const Completed driver(altered(folder, "plugin-receipt.gpd", {doubt}));
    EXPECT_EQ(driver.completion(), "") << doubt.second;
    EXPECT_THAT(
        driver.said("cannot-print"),
        ElementsAre(testing::ContainsRegex("CmdSendBlockData.*--printer-language.*--patch")));
  }
}

TEST(EscposCompletion, PrintsOnARealPrinterWhenNamed) {
  SKIP_WITHOUT_CORPUS();
  const fs::path gpd = corpusPath("plugin-drivers/bematech/mp4200th.gpd");
  EXPECT_THAT(Completed(gpd).printing().at("advice").get<std::string>(), HasSubstr("'escpos'"));
  const Completed driver(gpd, "", {"--printer-language", "escpos"});
  const Page page = shortTestPage(driver->header("Halftone=Auto"));
  const std::string bytes =
      withoutCommands(driver.bytes({page}, "Halftone=Auto"), {"\033a\0"s, "\033a\0"s, "\033R\014"});
  EXPECT_TRUE(shows(decodeEscposThermal(bytes).sides.at(0), page));
}

TEST(PclXlCompletion, SendsTheStandardAttributes) {
  const Completed driver(ownDriver("plugin-laser.gpd"));
  EXPECT_EQ(driver.printing().at("language"), "pclxl");
  EXPECT_THAT(driver.said("order-clash"), IsEmpty());
  const std::map<std::string, PageSettings> jobs = {
      {"", {{"size", 16}, {"source", 1}, {"copies", 1}}},
      {"PageSize=A4 InputSlot=Manual Duplex=DuplexNoTumble",
       {{"size", 2}, {"source", 2}, {"duplex", 1}, {"copies", 1}}},
      {"media=na_4x5_4x5in InputSlot=Multipurpose Duplex=DuplexTumble",
       {{"width", 1016}, {"source", 3}, {"duplex", 0}, {"copies", 1}}},
      // A5, but on its side.
      {"PageSize=" + choicesOf(driver->ppd(), "PageSize").at(2),
       {{"width", 2100}, {"source", 1}, {"copies", 1}}}};
  for (const auto& [options, settings] : jobs) {
    const Printout printout = decodePclXl(driver->printNumbered(1, options).out);
    EXPECT_EQ(printout.sides.at(0).settings, settings) << options;
  }
  EXPECT_FALSE(decodePclXl(driver->printNumbered(1, "InputSlot=Tray1").out)
                   .sides.at(0)
                   .settings.contains("source"));
}

TEST(PclXlCompletion, MakesCopies) {
  const Completed driver(ownDriver("plugin-laser.gpd"));
  const Printout uncollated = decodePclXl(driver->printNumbered(2, "", 3).out);
  EXPECT_THAT(pageNumbers(uncollated), ElementsAre(1, 2));
  EXPECT_EQ(uncollated.sides[1].settings.at("copies"), 3);
  const Printout collated = decodePclXl(driver->printNumbered(2, "Collate=True", 2, true).out);
  EXPECT_THAT(pageNumbers(collated), ElementsAre(1, 2, 1, 2));
  EXPECT_EQ(collated.sides[3].settings.at("copies"), 1);
}

TEST(PclXlCompletion, DrawsInEachColourModeAndResolution) {
  const Completed driver(ownDriver("plugin-laser.gpd"));
  const std::map<std::string, std::string> jobs = {
      {"", "RENDERMODE=GRAYSCALE\n@PJL SET RESOLUTION=300\n"},
      {"ColorModel=RGB Resolution=600dpi", "RENDERMODE=COLOR\n@PJL SET RESOLUTION=600\n"}};
  for (const auto& [options, pjl] : jobs) {
    const Page page = shortTestPage(driver->header(options));
    EXPECT_EQ(page.header.cupsBitsPerPixel, options.empty() ? 1U : 24U);
    const std::string bytes = driver.bytes({page}, options);
    EXPECT_THAT(bytes, HasSubstr(pjl));
    EXPECT_TRUE(shows(decodePclXl(bytes).sides.at(0), page));
  }
}

TEST(PclXlCompletion, PrintsColourThatTheGpdGivesNoDepthFor) {
  const Completed driver(ownDriver("plugin-laser.gpd"),
                         "*Feature: ColorMode { *DefaultOption: Vivid\n"
                         "*Option: Vivid { *Color?: TRUE } }");
  const Page page = shortTestPage(driver->header());
  EXPECT_EQ(page.header.cupsBitsPerPixel, 24U);
  EXPECT_TRUE(shows(decodePclXl(driver.bytes({page})).sides.at(0), page));
}

TEST(PclXlCompletion, GoesByTheNameTheInfOrTheManifest) {
  const auto completionOf = [](const std::string& name, const std::string& file,
                               const std::string& text) {
    const TempDir folder;
    altered(folder, "plugin-laser.gpd", {{"Example Laser PCL6", name}});
    folder.write(file, text);
    return Completed(folder.path()).completion();
  };
  const std::string manifest = "[DriverConfig]\nDataFile=plugin-laser.gpd\nRequiredFiles=";
  const std::string inf =
      "[Version]\nClass=Printer\n[Manufacturer]\nExample=Models\n[Laser]\n"
      "DataFile=plugin-laser.gpd\n[Models]\n";
  EXPECT_EQ(completionOf("Laser (PCL-XL)", "readme.txt", ""), "pclxl");
  EXPECT_EQ(completionOf("Laser PCL 600", "readme.txt", ""), "");
  EXPECT_EQ(completionOf("Laser", "a-manifest.ini", manifest + "MSxpsPCL6.dll\n"), "pclxl");
  EXPECT_EQ(completionOf("Laser", "a-manifest.ini", manifest + "MSxpsPS.dll\n"), "");
  EXPECT_EQ(completionOf("Laser", "a.inf", inf + "\"Laser PCL 6\"=Laser\n"), "pclxl");
  EXPECT_EQ(completionOf("Laser", "a.inf", inf + "\"Laser\"=Laser,,1284_CID_MS_PCL6\n"), "pclxl");
}

TEST(PclXlCompletion, KeepsTheDriversPjlAndDiscardsItsPcl5) {
  const Completed driver(ownDriver("plugin-laser.gpd"), R"(
*Command: CmdStartJob { *Order: JOB_SETUP.1
  *Cmd: "<1B>%%-12345X@PJL SET HOLD=OFF<0A>" }
*Command: CmdStartDoc { *Order: DOC_SETUP.1
  *Cmd: "@PJL ENTER LANGUAGE = PCL<0A><1B>E" }
*Feature: Duplex { *Option: VERTICAL { *Command: CmdSelect { *Order: DOC_SETUP.5
  *Cmd: "<1B>&l1S" } } })");
  EXPECT_EQ(driver.printing().at("completion").at("omitted"), nlohmann::json({"CmdStartDoc"}));
  const std::string bytes = driver->printNumbered(1, "Duplex=DuplexNoTumble").out;
  EXPECT_THAT(bytes, HasSubstr("@PJL SET HOLD=OFF\n"));
  EXPECT_EQ(decodePclXl(bytes).sides.at(0).settings.at("duplex"), 1);
}

TEST(PclXlCompletion, FillsAStreamThatTheGpdOnlyEnters) {
  const Completed driver(ownDriver("plugin-laser.gpd"), R"(
*Feature: ColorMode { *Option: Plain { *DevBPP: 1
  *DevNumOfPlanes: 1 } }
*Command: CmdStartDoc { *Order: DOC_SETUP.1
  *Cmd: "@PJL ENTER LANGUAGE = PCLXL<0A>" })");
  EXPECT_EQ(decodePclXl(driver->printNumbered(1, "PageSize=A4").out).sides.at(0).settings,
            (PageSettings{{"size", 2}, {"source", 1}, {"copies", 1}}));
}

TEST(PclXlCompletion, AddsOnlyDuplexToADriverThatPrints) {
  const TempDir folder;
  const fs::path gpd =
      altered(folder, "pclxl.gpd",
              {{"<C000F834>", ""}, {"<C000F835>", ""}, {"<C001F835>", ""}, {"<C002F82525>", ""}});
  const Completed driver(gpd);
  const Completed before(gpd, "", {"--printer-language", "none"});
  EXPECT_EQ(driver.completion(), "pclxl");
  const std::string options = "PageSize=A4 Duplex=DuplexNoTumble";
  const std::string bytes = driver->printNumbered(2, options).out;
  EXPECT_EQ(decodePclXl(bytes).sides.at(0).settings.at("duplex"), 1);
  const std::string longEdge = "\xC0\x01\xF8\x35";
  EXPECT_EQ(withoutCommands(bytes, {longEdge, longEdge}), before->printNumbered(2, options).out);
}

TEST(PclXlCompletion, PrintsOnRealPrinters) {
  SKIP_WITHOUT_CORPUS();
  for (const char* model : {"C2273", "C3372"}) {
    const Completed driver(corpusPath("plugin-drivers/fujixerox"), "", {"--model", model});
    const std::string options = "PageSize=A4 Resolution=300dpi InputSlot=Multipurpose";
    const Page page = shortTestPage(driver->header(options));
    const Side side = decodePclXl(driver.bytes({page}, options)).sides.at(0);
    EXPECT_TRUE(shows(side, page));
    EXPECT_EQ(side.settings,
              (PageSettings{{"size", 2}, {"source", 3}, {"duplex", 1}, {"copies", 1}}));
  }
}

TEST(Completions, AnUnknownNameIsAnError) {
  const RunResult result =
      run({program("gpdconv"), "check", ownDriver("escpos.gpd"), "--printer-language", "zpl"});
  EXPECT_EQ(result.status, 1);
  EXPECT_THAT(result.err, HasSubstr("the printer language 'zpl' is unknown; use halftone, "
                                    "labelwriter, escpos, pclxl or none"));
}

TEST(Completions, NoneForbidsThemAndTheRefusalNamesTheRealObstacle) {
  const Completed driver(ownDriver("plugin-receipt.gpd"), "", {"--printer-language", "none"});
  // The callbacks of Buzzer and CmdEndDoc are met first, but are not what stops the page.
  const std::string reason = driver.printing().at("reason");
  EXPECT_THAT(reason, testing::StartsWith("CmdSendBlockData is made by"));
  EXPECT_THAT(driver->printNumbered(1).err, HasSubstr(reason));
}

TEST(Completions, ChangeNothingForARealDriverThatPrintsWithout) {
  SKIP_WITHOUT_CORPUS();
  const TempDir folder;
  const auto convert = [&](const std::string& name, std::vector<std::string> flags) {
    flags.insert(flags.begin(),
                 {program("gpdconv"), "convert", corpusPath("drivers"), "--to", "ppd", "-o",
                  folder / name, "--report", folder / (name + ".json")});
    run(flags);
    return nlohmann::json::parse(readFile(folder / (name + ".json"))).at("printers");
  };
  const auto with = convert("with", {});
  const auto without = convert("without", {"--printer-language", "none"});
  int compared = 0;
  for (std::size_t i = 0; i < without.size(); ++i) {
    if (without[i].at("printing").at("language") == "none") continue;
    // A PPD holds all that the filter knows of the printer.
    EXPECT_TRUE(readFile(with.at(i).at("outputs").at("ppd")) ==
                readFile(without[i].at("outputs").at("ppd")))
        << without[i].at("source");
    ++compared;
  }
  EXPECT_GE(compared, 81);
}

}  // namespace
}  // namespace gpdconv::test
