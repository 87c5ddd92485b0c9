// Every value of every job attribute that a queue advertises is sent in a job of its own, to cupsd
// and to ippeveprinter. It must change the output as it should, or draw a warning. A value that a
// later change starts to advertise fails here until someone says what it should do.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>
#include <set>

#include "support/text.hpp"
#include "tests/harness/cupsd.hpp"
#include "tests/print/converted.hpp"
#include "tests/print/cups/ipp_client.hpp"
#include "tests/print/cups/tickets.hpp"
#include "tests/print/document.hpp"
#include "tests/print/gpd_text.hpp"

namespace gpdconv::test {
namespace {

using namespace std::string_literals;

/// The document has two pages. Page n has a black bar that is n units wide and one unit high, and
/// a red square below it.
constexpr double kBarUnit = 0.25;
constexpr double kBarCorner = 0.5;

struct Advertiser {
  const char* name;
  const char* gpd;
  Printout (*decode)(std::string_view);
  Point card;        ///< the size of a small paper, which is made the default to save time
  std::string more;  ///< GPD text that adds it, and gives each choice a command to know it by
  std::map<std::string, std::string> commands;  ///< what a ticket must send
  std::set<std::string> warnedOfByCupsd;
  bool triesLayouts = false;
};

void PrintTo(const Advertiser& model, std::ostream* out) { *out << model.gpd; }

struct JobResult {
  std::string bytes;
  std::string warnings;
};

std::string cardText(int width, int length, int margin, const std::string& select) {
  return "*Feature: PaperSize\n{\n*DefaultOption: Card\n}\n" +
         optionText("PaperSize", "Card",
                    fmt::format("*PageDimensions: PAIR({0}, {1})\n*PrintableOrigin: PAIR({2}, 0)\n"
                                "*CursorOrigin: PAIR({2}, 0)\n*PrintableArea: PAIR({3}, {1})\n{4}",
                                width, length, margin, width - 2 * margin, select));
}

std::string commandFor(const char* feature, const char* option, const std::string& command) {
  return optionText(feature, option, selectText("DOC_SETUP.5", "*Cmd: " + command));
}

std::string barsPdf(Point size) {
  std::vector<std::string> pages;
  for (const int number : {1, 2}) {
    pages.push_back(fmt::format("{0} {1} {2} {3} re f 1 0 0 rg {0} {4} 9 9 re f\n", 72 * kBarCorner,
                                72 * (size.y - kBarCorner - kBarUnit), 72 * kBarUnit * number,
                                72 * kBarUnit, 72 * (size.y - 1.125)));
  }
  return pdfOf(pages, size);
}

std::string barsRaster(Point size) {
  constexpr int kDpi = 96;
  const auto pixels = [](double inches) { return std::lround(inches * kDpi); };
  const std::string media = fmt::format("custom_card_{:.3f}x{:.3f}in", size.x, size.y);
  std::vector<Page> pages(2, {pwgHeader(media.c_str(), "srgb_8", kDpi)});
  long width = 0;
  for (Page& page : pages) {
    page.fill(pixels(kBarCorner), pixels(kBarCorner), width += pixels(kBarUnit), pixels(kBarUnit));
    page.fill(pixels(kBarCorner), pixels(1), 12, 12, {255, 0, 0});
  }
  return rasterOf(pages, CUPS_RASTER_WRITE_PWG);
}

/// The bar's width and its count of dots. It is the highest thing on the side.
std::pair<double, double> barOf(const Side& side) {
  double top = INFINITY;
  for (const Dot& dot : side.dots) top = std::min(top, dot.at.y);
  std::multiset<double> across;
  for (const Dot& dot : side.dots) {
    if (dot.at.y < top + 1.5 * kBarUnit) across.insert(dot.at.x);
  }
  return {across.empty() ? 0 : *across.rbegin() - *across.begin(), across.size()};
}

/// The pages' numbers as they leave the printer, with the copies that it makes itself.
std::string pagesPrinted(const Printout& printout, bool printerCollates) {
  std::string once;
  std::string uncollated;
  std::size_t copies = 1;
  for (const Side& side : printout.sides) {
    if (side.settings.contains("copies")) copies = std::size_t(side.settings.at("copies"));
    once += char('0' + std::lround(barOf(side).first / kBarUnit));
    uncollated.append(copies, once.back());
  }
  return printerCollates ? once + once : uncollated;
}

std::string pagesWanted(const Ticket& ticket) {
  if (ticket.name == "page-ranges") return "2";
  if (ticket.value == "reverse-order") return "21";
  if (ticket.name != "multiple-document-handling" && ticket.name != "sheet-collate") return "12";
  return ticket.value.find("uncollated") != std::string::npos ? "1122" : "1212";
}

void expectResolution(const Side& side, const std::string& value) {
  const int across = std::stoi(value);
  const int down = std::stoi(value.substr(value.find('x') + 1));
  const double dots = across * down * kBarUnit * kBarUnit;
  EXPECT_NEAR(barOf(side).second, dots, 0.12 * dots);
}

bool hasColoredDots(const Side& side) {
  return std::ranges::any_of(side.dots, [](const Dot& dot) {
    return dot.color[0] != dot.color[2] || dot.color[0] != dot.color[1];
  });
}

/// CUPS carries these out before it draws the page, whatever the printer, so one model tries them.
bool isAboutLayout(const Ticket& ticket) {
  const std::set<std::string> names = {"number-up", "number-up-layout", "orientation-requested",
                                       "print-scaling"};
  return names.contains(ticket.name) && !ticket.isDefault;
}

class Advertised : public testing::TestWithParam<Advertiser> {
 protected:
  using Print = std::function<JobResult(ipp_t* ticket)>;

  /// Returns the tickets that drew a warning.
  std::set<std::string> sweep(const IppClient& client, const Print& print) {
    const JobResult usual = print(Ticket().attributes.get());
    EXPECT_EQ(usual.warnings, "");
    const std::vector<Ticket> tickets = advertisedTickets(client.printerAttributes().get());
    EXPECT_GT(tickets.size(), 12U);
    std::set<std::string> warned;
    for (const Ticket& ticket : tickets) {
      if (isAboutLayout(ticket) && !model.triesLayouts) continue;
      const JobResult result = print(ticket.attributes.get());
      SCOPED_TRACE(ticket.text() + " " + result.warnings);
      EXPECT_FALSE(ticket.isDefault && !result.warnings.empty());
      if (result.warnings.empty()) {
        expectEffect(ticket, result.bytes, usual.bytes);
      } else {
        warned.insert(ticket.text());
      }
    }
    return warned;
  }

  void expectEffect(const Ticket& ticket, const std::string& bytes, const std::string& usual) {
    const Printout printout = model.decode(bytes);
    ASSERT_FALSE(printout.sides.empty());
    const Side& first = printout.sides[0];
    const std::string pages = pagesPrinted(printout, bytes.find("QTY=2") != std::string::npos);
    const std::string& name = ticket.name;
    if (const auto command = model.commands.find(ticket.text()); command != model.commands.end()) {
      EXPECT_TRUE(inOrder(bytes, {command->second}));
    } else if (name == "copies") {
      EXPECT_THAT(pages, testing::AnyOf("1122", "1212"));
    } else if (name.starts_with("page-") || name.ends_with("-handling") ||
               name == "sheet-collate") {
      EXPECT_EQ(pages, pagesWanted(ticket));
    } else if (name == "printer-resolution") {
      expectResolution(first, ticket.value);
    } else if (name == "print-color-mode") {
      EXPECT_EQ(hasColoredDots(first), ticket.value == "color");
      EXPECT_EQ(bytes == usual, ticket.value == "monochrome");
    } else if (ticket.isDefault || ticket.value == "portrait" || ticket.value == "auto") {
      EXPECT_TRUE(bytes == usual);
    } else if (name.starts_with("number-up")) {
      EXPECT_EQ(printout.sides.size(), 1U);
      if (name == "number-up-layout") twoUpOutputs.insert(bytes);
    } else if (name == "print-scaling") {  // the page has the paper's size already
      EXPECT_EQ(pages, "12");
    } else if (name == "orientation-requested" || name == "vendor-halftone" ||
               name == "vendor-shading" || name == "vendor-blank-paper") {
      EXPECT_FALSE(bytes == usual);
    } else {
      ADD_FAILURE() << "the test doesn't know what this should do";
    }
  }

  const Advertiser& model = GetParam();
  ConvertedFiles driver{ownDriver(model.gpd), model.more};
  TempDir folder;
  std::set<std::string> twoUpOutputs;
};

TEST_P(Advertised, ValuesOfACupsQueueTakeEffectOrWarn) {
  const Cupsd cupsd({program("rastertogpd")});
  // Otherwise CUPS turns a reverse-landscape page back again.
  ASSERT_EQ(cupsd.addQueue("q", driver.ppd(), {"pdfAutoRotate-default=false"}).status, 0);
  const IppClient client(cupsd.uri("q"));
  const fs::path document = folder.write("bars.pdf", barsPdf(model.card));
  const auto print = [&](ipp_t* ticket) {
    const std::size_t logged = cupsd.errorLog().size();
    EXPECT_EQ(textOf(client.print(document, "application/pdf", ticket).get(), "job-state"),
              "completed");
    JobResult result{cupsd.output("q")};
    for (const std::string& line : support::split(cupsd.errorLog().substr(logged), '\n')) {
      if (line.starts_with("W ") && line.find("[Job ") != line.npos) result.warnings += line;
    }
    return result;
  };
  EXPECT_EQ(sweep(client, print), model.warnedOfByCupsd);
  // Two pages can lie on a sheet in two orders.
  EXPECT_EQ(twoUpOutputs.size(), model.triesLayouts ? 2U : 0U);
}

TEST_P(Advertised, ValuesOfADriverlessPrinterTakeEffect) {
  const Ippeve printer({"-a", driver.conf(), "-c", program("ippevegpd")}, {{"PPD", driver.ppd()}});
  const IppClient client(printer.uri());
  const fs::path document = folder.write("bars.pwg", barsRaster(model.card));
  const auto print = [&](ipp_t* ticket) {
    const IppMessage job = client.print(document, "image/pwg-raster", ticket);
    EXPECT_EQ(textOf(job.get(), "job-state"), "completed");
    const std::string message = textOf(job.get(), "job-state-message");
    return JobResult{printer.output(std::stoi(textOf(job.get(), "job-id"))),
                     message == "Job completed." ? "" : message};
  };
  EXPECT_THAT(sweep(client, print), testing::IsEmpty());

  const IppMessage punch(ippNew(), ippDelete);
  ippAddInteger(punch.get(), IPP_TAG_JOB, IPP_TAG_ENUM, "finishings", IPP_FINISHINGS_PUNCH);
  ippAddInteger(punch.get(), IPP_TAG_JOB, IPP_TAG_ENUM, "print-quality", IPP_QUALITY_HIGH);
  EXPECT_THAT(print(punch.get()).warnings,
              testing::AllOf(testing::HasSubstr("finishings=punch is not supported"),
                             testing::HasSubstr("print-quality=high is not supported")));
}

Advertiser pcl5Advertiser() {
  return {"Pcl5",
          "pcl5.gpd",
          decodePcl5,
          {4, 6},
          cardText(4800, 7200, 300, selectText("DOC_SETUP.30", R"(*Cmd: "<1B>&l74a0E")")) +
              commandFor("MediaType", "STANDARD", R"("<1B>&l0M")") +
              commandFor("MediaType", "TRANSPARENCY", R"("<1B>&l4M")") +
              "*DraftQualitySettings: LIST(Resolution.150dpi)\n"
              "*BetterQualitySettings: LIST(Resolution.300dpi)\n*DefaultQuality: BETTERQUALITY",
          {{"media=na_letter_8.5x11in", "\033&l2a"},
           {"media=iso_a4_210x297mm", "\033&l26a"},
           {"media-size=21590x27940", "\033&l2a"},
           {"media-size=21000x29700", "\033&l26a"},
           {"media-size=8120x13200", "\033&l101a"},
           {"media-source=top", "\033&l1H"},
           {"media-source=bottom", "\033&l4H"},
           {"media-source=manual", "\033&l2H"},
           {"media-type=stationery", "\033&l0M"},
           {"media-type=transparency", "\033&l4M"},
           {"sides=two-sided-long-edge", "\033&l1S"},
           {"sides=two-sided-short-edge", "\033&l2S"},
           {"output-bin=face-up", "\033&l2G"},
           {"finishings=staple-top-left", "STAPLE=TOPLEFT"},
           {"print-quality=draft", "\033*t150R"},
           {"vendor-toner-saver=on", "ECONOMODE=ON"}},
          {"media-source=envelope", "printer-resolution=600dpi"}};
}

Advertiser pclXlAdvertiser() {
  return {"PclXl",
          "pclxl.gpd",
          decodePclXl,
          {4, 6},
          cardText(4800, 7200, 200, ""),
          {{"media=na_letter_8.5x11in", "\xC0\x00\xF8\x25"s},
           {"media=iso_a4_210x297mm", "\xC0\x02\xF8\x25"},
           {"media-size=21590x27940", "\xC0\x00\xF8\x25"s},
           {"media-size=21000x29700", "\xC0\x02\xF8\x25"},
           {"media-size=8120x13200", "\x27\x05\xF8\x2F"},  // 131.9 mm as CustomMediaSize
           {"media-source=top", "\xC0\x04\xF8\x26"},
           {"media-source=bottom", "\xC0\x05\xF8\x26"},
           {"sides=two-sided-long-edge", "\xC0\x01\xF8\x35"},
           {"sides=two-sided-short-edge", "\xC0\x00\xF8\x35"s},
           {"finishings=staple-top-left", "STAPLE=TOPLEFT"}},
          {"print-quality=high", "printer-resolution=600dpi"}};
}

Advertiser escpAdvertiser() {
  return {"Escp",
          "escp.gpd",
          decodeEscp24,
          {4, 6},
          cardText(1440, 2160, 90, selectText("DOC_SETUP.10", R"(*Cmd: "<1B>C<0006>")")) +
              commandFor("PaperSize", "CUSTOMSIZE", R"("<1B>C" %c{PhysPaperLength / 60})") +
              commandFor("InputBin", "MANUAL", R"("<1B19>R")") +
              commandFor("InputBin", "TRACTOR", R"("<1B19>B")"),
          {{"media=na_letter_8.5x11in", "\033C\0\x0B"s},
           {"media-size=21590x27940", "\033C\0\x0B"s},
           {"media-size=5580x3040", "\033C\x07"},
           {"media-source=manual", "\033\031R"},
           {"media-source=tractor", "\033\031B"}},
          {"print-quality=high", "printer-resolution=360dpi"}};
}

Advertiser escposAdvertiser() {
  return {"Escpos",
          "escpos.gpd",
          decodeEscposThermal,
          {576 / 203.0, 4},
          cardText(576, 812, 0, "") + commandFor("PaperSize", "Roll", R"("<1D>W<4002>")"),
          {{"media=custom_72.07x2032mm_72.07x2032mm", "\x1DW"},
           {"media=roll_72-07x2032mm_72.07x2032mm", "\x1DW"},
           {"media-size=7207x203200", "\x1DW"}},
          {},
          true};
}

INSTANTIATE_TEST_SUITE_P(Families, Advertised,
                         testing::Values(pcl5Advertiser(), pclXlAdvertiser(), escpAdvertiser(),
                                         escposAdvertiser()),
                         [](const auto& info) { return info.param.name; });

}  // namespace
}  // namespace gpdconv::test
