// Random drivers and random jobs, printed in this process. Each round has a seed of its own, which
// a failure names.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>
#include <cstring>
#include <random>

#include "print/job.hpp"
#include "print/setup.hpp"
#include "support/text.hpp"
#include "tests/harness/converted.hpp"
#include "tests/print/converted.hpp"
#include "tests/print/gpd_text.hpp"

namespace gpdconv::test {
namespace {

/// The same on every standard library, which the distributions are not.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  long between(long least, long most) { return least + long(engine_() % (most - least + 1)); }
  bool flip() { return between(0, 1) == 1; }
  template <typename T>
  const T& oneOf(const std::vector<T>& items) {
    return items[std::size_t(between(0, std::ssize(items) - 1))];
  }

 private:
  std::mt19937 engine_;
};

/// A longer search by hand: GPDCONV_ROUNDS=5000 print_test --gtest_filter='*Random*'
unsigned roundsOr(unsigned usual) {
  const char* rounds = std::getenv("GPDCONV_ROUNDS");
  return rounds != nullptr ? unsigned(std::stoul(rounds)) : usual;
}

std::string printInProcess(const model::Printer& printer, const print::Request& request,
                           const std::vector<Page>& pages) {
  const std::string raster = rasterOf(pages, CUPS_RASTER_WRITE_PWG);
  std::size_t at = 0;
  const auto source = [&](void* bytes, std::size_t count) {
    count = raster.copy(static_cast<char*>(bytes), count, at);
    at += count;
    return static_cast<ssize_t>(count);
  };
  const print::CancelFlag cancelled = 0;
  print::RasterReader reader(source, "test", cancelled);
  EXPECT_TRUE(reader.nextPage());
  std::string bytes;
  print::Output output([&](std::string_view more) { bytes += more; });
  print::printJob(printer, request, reader, output, {[](const std::string&) {}, [](int, int) {}});
  return bytes;
}

print::Wish wishFor(const model::Printer& printer, const std::string& feature,
                    const std::string& option) {
  const auto named = [](const auto& items, const std::string& name) {
    return std::size_t(
        std::ranges::find_if(items, [&](const auto& one) { return one.name == name; }) -
        items.begin());
  };
  const auto index = model::FeatureIndex(named(printer.features, feature));
  return {index, {model::OptionIndex(named(printer.features.at(index).options, option))}};
}

cups_page_header2_t sheetHeader(Point size, const char* type, model::Pair dpi) {
  pwg_media_t media{"", "", "", int(std::lround(size.x * 2540)), int(std::lround(size.y * 2540))};
  cups_page_header2_t header{};
  cupsRasterInitPWGHeader(&header, &media, type, dpi.x, dpi.y, "one-sided", nullptr);
  return header;
}

// Optional commands.

struct Variants {
  const char* name;
  const char* gpd;
  Printout (*decode)(std::string_view);
  Point origin;
  double width;
  std::vector<std::pair<std::string, model::Pair>> resolutions;
  std::vector<std::string> colorModes;
  Strings dropped;  ///< each line with one of these texts may be left out
  Strings added;    ///< each of these lines may be added
};

void PrintTo(const Variants& family, std::ostream* out) { *out << family.gpd; }

/// What any raster driver may say, whatever its printer.
std::string randomAttributes(Dice& dice) {
  Strings blanks;
  for (const char* place : {"LEADING", "ENCLOSED", "TRAILING"}) {
    if (dice.flip()) blanks.emplace_back(place);
  }
  const Strings thresholds = {"0", "30", "500", "*"};
  std::string text = "*StripBlanks: LIST(" + support::join(blanks, ", ") + ")\n";
  if (dice.between(0, 5) == 0) text += "*RasterSendAllData?: TRUE\n";
  if (dice.flip()) text += "*OptimizeLeftBound?: TRUE\n";
  if (dice.flip()) text += "*XMoveThreshold: " + dice.oneOf(thresholds) + "\n";
  if (dice.flip()) text += "*YMoveThreshold: " + dice.oneOf(thresholds) + "\n";
  return text;
}

std::string randomGpd(const Variants& family, Dice& dice, std::string& changes) {
  Strings lines = support::split(readFile(ownDriver(family.gpd)), '\n');
  for (const std::string& text : family.dropped) {
    if (dice.flip()) continue;
    EXPECT_GT(std::erase_if(lines, [&](auto& line) { return line.find(text) != line.npos; }), 0U);
    changes += "without " + text + "\n";
  }
  std::string more = randomAttributes(dice);
  for (const std::string& line : family.added) more += dice.flip() ? line + "\n" : "";
  changes += more;
  return support::join(lines, "\n") + "\n" + more;
}

/// Patches of ink with blank runs between them, of a few rows or of hundreds.
Page randomPage(const cups_page_header2_t& header, Dice& dice) {
  const long side = header.HWResolution[0] / 4 + 2;
  const long top = header.HWResolution[1] / 6 + 2;
  const long right = header.cupsWidth - side;
  const long bottom = header.cupsHeight - top;
  Page page{header};
  for (long y = top + dice.between(0, dice.flip() ? 3 : 500); y < bottom;
       y += dice.between(1, dice.flip() ? 30 : 700)) {
    for (long patches = dice.between(1, 3); patches > 0; --patches) {
      const long inks = header.cupsBitsPerPixel == 24 ? dice.between(1, 7) : 7;
      const auto light = [&](long bit) { return std::uint8_t((inks & bit) != 0 ? 0 : 255); };
      const long x = dice.between(side, right - 1);
      const long width = std::min(right - x, dice.between(1, 40));
      page.fill(x, y, width, std::min(bottom - y, dice.between(1, 5)),
                {light(1), light(2), light(4)});
    }
  }
  if (page.pixels.empty() || dice.flip()) page.fill(right - 1, bottom - 1, 1, 1);
  return page;
}

class RandomDriver : public testing::TestWithParam<Variants> {
 protected:
  /// False if the driver has lost a command that it needs, and the filter says so.
  static bool printsRound(unsigned seed) {
    const Variants& family = GetParam();
    Dice dice(seed);
    std::string changes;
    const Converted driver(driverOf(randomGpd(family, dice, changes)));
    const model::Printer& printer = driver.printer();
    const auto& [resolution, dpi] = dice.oneOf(family.resolutions);
    const std::string& color = dice.oneOf(family.colorModes);
    SCOPED_TRACE(fmt::format("seed {}, {} {}\n{}", seed, resolution, color, changes));
    print::Request request{.wishes = {wishFor(printer, "Resolution", resolution)}};
    if (color != "Mono") request.wishes.push_back(wishFor(printer, "ColorMode", color));
    if (const auto keep = printer.findChoice(model::Role::Blank, model::Meaning::KeepBlank))
      request.wishes.push_back({keep->feature, {keep->option}});
    std::vector<Page> pages;
    for (long count = dice.between(1, 2); count > 0; --count) {
      // Lengths within a millimetre of each other would count as one paper.
      const Point size{family.width, 5 + double(dice.between(0, 40)) / 20};
      pages.push_back(
          randomPage(sheetHeader(size, color == "Mono" ? "black_1" : "srgb_8", dpi), dice));
    }
    try {
      const Printout printout = family.decode(printInProcess(printer, request, pages));
      EXPECT_EQ(printout.sides.size(), pages.size());
      for (std::size_t i = 0; i < std::min(pages.size(), printout.sides.size()); ++i)
        EXPECT_TRUE(shows(printout.sides[i], pages[i], family.origin)) << "page " << i + 1;
    } catch (const print::Obstacle& obstacle) {
      EXPECT_THAT(obstacle.what(), testing::HasSubstr("no command that moves down"));
      return false;
    } catch (const std::exception& error) {
      ADD_FAILURE() << error.what();
    }
    return true;
  }
};

TEST_P(RandomDriver, PutsEveryDotInItsPlace) {
  const unsigned rounds = roundsOr(40);
  unsigned printed = 0;
  for (unsigned seed = 1; seed <= rounds; ++seed) printed += printsRound(seed) ? 1 : 0;
  EXPECT_GT(printed, rounds / 2);
}

const std::vector<Variants> kVariants = {
    {"Pcl5",
     "pcl5.gpd",
     decodePcl5,
     {},
     3,
     {{"150dpi", {150, 150}}, {"300dpi", {300, 300}}},
     {"Mono", "Mono", "Mono", "Cmy", "Kcmy", "Palette"},
     {"CmdXMoveAbsolute", "CmdYMoveAbsolute", "CmdEndRaster", "CmdEnableFE_RLE", "CmdEnableTIFF4",
      "CmdEnableDRC", "CmdLF", "EjectPageWithFF", "MoveUnit"},
     {R"(*Command: CmdXMoveRelRight { *Cmd: "<1B>*p+" %d{DestXRel / 2} "X" })",
      R"(*Command: CmdXMoveRelLeft { *Cmd: "<1B>*p-" %d{DestXRel / 2} "X" })",
      R"(*Command: CmdYMoveRelDown { *Cmd: "<1B>*p+" %d[0,400]{max_repeat(DestYRel / 2)} "Y" })",
      R"(*Command: CmdYMoveRelUp { *Cmd: "<1B>*p-" %d{DestYRel / 2} "Y" })",
      "*YMoveAttributes: LIST(SEND_CR_FIRST)", "*AbsXMovesRightOnly?: TRUE"}},
    {"PclXl",
     "pclxl.gpd",
     decodePclXl,
     {},
     3,
     {{"300dpi", {300, 300}}},
     {"Mono", "Mono", "24bpp"},
     {"MaxCopies"},
     {"*EjectPageWithFF?: TRUE\n"
      R"(*Command: CmdFF { *Cmd: "<44>" })"}},
    {"Escp",
     "escp.gpd",
     decodeEscp24,
     {0.25, 0},
     3,
     {{"180dpi", {180, 180}}, {"360x180dpi", {360, 180}}},
     {"Mono", "Mono", "Ribbon"},
     {"CmdXMoveAbsolute", "CmdYMoveRelDown", "CmdSetLineSpacing", "YMoveAttributes", "MoveUnit"},
     {R"(*Command: CmdXMoveRelRight { *Cmd: "<1B5C>" %l{DestXRel / 2} })",
      R"(*Command: CmdXMoveRelLeft { *Cmd: "<1B5C>" %l{65536 - DestXRel / 2} })",
      "*YMoveAttributes: LIST(FAVOR_LF)", "*AbsXMovesRightOnly?: TRUE",
      "*MoveToX0BeforeSetColor?: TRUE", "*MaxLineSpacing: 100"}},
    {"Escpos",
     "escpos.gpd",
     decodeEscposThermal,
     {},
     576 / 203.0,
     {{"203dpi", {203, 203}}},
     {"Mono"},
     {"CmdYMoveRelDown", "SendMultipleRows", "MaxMultipleRowBytes", "CmdLF", "CmdFF", "MoveUnit"},
     {R"(*Command: CmdXMoveAbsolute { *Cmd: "<1B>$" %l{DestX} })", "*MaxMultipleRowBytes: 500"}},
};

INSTANTIATE_TEST_SUITE_P(Families, RandomDriver, testing::ValuesIn(kVariants),
                         [](const auto& info) { return info.param.name; });

// Sheets.

/// The numbers of the pages on a sheet, in the order of printing. A blank side is 0.
struct PaperSheet {
  int paper = 0;  ///< PCL's number
  std::size_t first = 0;
  std::size_t second = 0;
  bool operator==(const PaperSheet&) const = default;
};

void PrintTo(const PaperSheet& sheet, std::ostream* out) {
  *out << fmt::format("{}|{} on {}", sheet.first, sheet.second, sheet.paper);
}

constexpr int kEnvelopePaper = 81;  ///< it can't go through the duplexer
const std::map<int, Point> kSmallPapers = {
    {71, {1, 1.5}}, {72, {1, 2}}, {kEnvelopePaper, {1, 2.5}}};

struct SheetJob {
  std::vector<int> papers;  ///< of each page
  int copies = 1;
  bool collated = false;
  bool twoSided = false;
  bool reversed = false;
};

/// What should lie in the bin.
std::vector<PaperSheet> sheetsWanted(const SheetJob& job, bool frontBeforeBack) {
  const auto hasBack = [&](int paper) { return job.twoSided && paper != kEnvelopePaper; };
  std::vector<PaperSheet> sheets;
  for (std::size_t page = 1; page <= job.papers.size(); ++page) {
    const int paper = job.papers[page - 1];
    if (hasBack(paper) && page > 1 && sheets.back().paper == paper && sheets.back().second == 0) {
      sheets.back().second = page;
    } else {
      sheets.push_back({paper, page});
    }
  }
  if (job.reversed) std::ranges::reverse(sheets);
  for (PaperSheet& sheet : sheets) {
    if (job.reversed && !frontBeforeBack && hasBack(sheet.paper))
      std::swap(sheet.first, sheet.second);
  }
  std::vector<PaperSheet> stack;
  const auto copies = std::size_t(job.copies);
  for (std::size_t at = 0; at < sheets.size() * copies; ++at)
    stack.push_back(sheets[job.collated ? at % sheets.size() : at / copies]);
  return stack;
}

/// What a PCL printer makes of the sides: another size starts a sheet, and it copies each sheet.
std::vector<PaperSheet> sheetsPrinted(const Printout& printout) {
  std::vector<PaperSheet> stack;
  for (auto side = printout.sides.begin(); side != printout.sides.end(); ++side) {
    const std::map<std::string, double>& settings = side->settings;
    PaperSheet sheet{int(settings.at("size")), side->dots.size()};
    const auto back = side + 1;
    if (settings.at("duplex") != 0 && back != printout.sides.end() && back->settings == settings)
      sheet.second = (++side)->dots.size();
    stack.insert(stack.end(), std::size_t(settings.at("copies")), sheet);
  }
  return stack;
}

std::string smallPapersText() {
  std::string text;
  for (const auto& [number, size] : kSmallPapers) {
    text += optionText(
        "PaperSize", fmt::format("Small{}", number),
        fmt::format("*PageDimensions: PAIR({0}, {1})\n*PrintableArea: PAIR({0}, {1})\n"
                    "*PrintableOrigin: PAIR(0, 0)\n{2}\n{3}",
                    int(1200 * size.x), int(1200 * size.y),
                    number == kEnvelopePaper ? "*Constraints: Duplex.VERTICAL" : "",
                    selectText("DOC_SETUP.30", fmt::format("*Cmd: \"<1B>&l{}a0E\"", number))));
  }
  return text;
}

SheetJob randomSheetJob(Dice& dice) {
  SheetJob job{{}, int(dice.between(1, 3)), dice.flip(), dice.between(0, 3) > 0, dice.flip()};
  const std::vector<int> papers = {71, 72, kEnvelopePaper};
  for (long count = dice.between(1, 6); count > 0; --count) {
    const bool changes = job.papers.empty() || dice.between(0, 2) == 0;
    job.papers.push_back(changes ? dice.oneOf(papers) : job.papers.back());
  }
  return job;
}

TEST(RandomJob, MatchesAModelOfSheets) {
  for (unsigned variant = 0; variant < 8; ++variant) {
    const unsigned duplexOptions = variant % 4;
    const std::string more = fmt::format("*PrintProcDuplexOptions: {}\n*MaxCopies: {}\n",
                                         duplexOptions, variant < 4 ? 1 : 2);
    const Converted driver(driverOf(readFile(ownDriver("pcl5.gpd")) + smallPapersText() + more));
    for (unsigned seed = variant; seed < roundsOr(320); seed += 8) {
      Dice dice(seed);
      const SheetJob job = randomSheetJob(dice);
      print::Request request{
          .copies = job.copies, .collate = job.collated, .reversed = job.reversed};
      if (job.twoSided) request.wishes = {wishFor(driver.printer(), "Duplex", "VERTICAL")};
      std::vector<Page> pages;
      for (const int paper : job.papers) {
        const cups_page_header2_t header =
            sheetHeader(kSmallPapers.at(paper), "black_1", {300, 300});
        pages.push_back(numberedPage(header, std::ssize(pages) + 1));
      }
      ASSERT_EQ(sheetsPrinted(decodePcl5(printInProcess(driver.printer(), request, pages))),
                sheetsWanted(job, duplexOptions % 2 == 1))
          << "seed " << seed << "\n"
          << more;
    }
  }
}

}  // namespace
}  // namespace gpdconv::test
