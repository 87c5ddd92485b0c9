// Every colour mode and resolution of every printable corpus model, decoded and compared with the
// input pixel by pixel. The page is a strip across the sheet, since the rest would only cost time.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cmath>

#include "model/embedded.hpp"
#include "tests/print/converted.hpp"
#include "tests/print/corpus_decoders.hpp"

namespace gpdconv::test {
namespace {

constexpr unsigned kStripRows = 224;  ///< the fewest that hold testPage

/// A resolution with a colour mode.
struct Mode {
  model::Configuration configuration;
  std::string options;
};

std::vector<Mode> withEachOption(const model::Printer& printer, model::Role role,
                                 const std::vector<Mode>& modes) {
  const auto index = printer.findFeature(role);
  if (!index || !printer.features[*index].ppd) return modes;
  const model::Feature& feature = printer.features[*index];
  std::vector<Mode> result;
  for (const Mode& mode : modes) {
    for (model::OptionIndex option = 0; option < feature.options.size(); ++option) {
      if (!feature.options[option].ppd) continue;
      result.push_back(mode);
      result.back().configuration[*index] = option;
      result.back().options +=
          feature.ppd.keyword + "=" + feature.options[option].ppd.keyword + " ";
    }
  }
  return result;
}

std::vector<Mode> modesOf(const model::Printer& printer) {
  return withEachOption(printer, model::Role::ColorMode,
                        withEachOption(printer, model::Role::Resolution, {{printer.defaults}}));
}

/// How far the GPD's *CursorOrigin lies from the point that the decoder measured from.
Point originShift(const model::Printer& printer, const Mode& mode, const Side& side) {
  const model::Pair* origin = printer.selected(model::Role::PaperSize, mode.configuration)
                                  ->attributes.get(attr::kCursorOrigin, mode.configuration);
  if (origin == nullptr) return {};
  return {double(origin->x) / printer.masterUnits.x - side.origin.x,
          double(origin->y) / printer.masterUnits.y - side.origin.y};
}

/// Where the paper can't be fed by a single row, each row falls on the last that it can reach.
Page onReachableRows(Page page, unsigned feedsPerInch) {
  const unsigned dpi = page.header.HWResolution[1];
  if (feedsPerInch == 0 || feedsPerInch >= dpi) return page;
  const long above = std::lround(page.corner().y * dpi);
  for (Pixel& pixel : page.pixels) pixel.y -= (above + pixel.y) % (dpi / feedsPerInch);
  return page;
}

/// The rows at the top of the printable area, or those at its foot.
Page strip(cups_page_header2_t header, bool atFoot) {
  const float rowPoints = 72.0F / float(header.HWResolution[1]);
  const unsigned skipped = atFoot ? header.cupsHeight - kStripRows : 0;
  header.cupsHeight = kStripRows;
  if (header.cupsBitsPerPixel == 8) header.cupsColorSpace = CUPS_CSPACE_W;  // as a Page holds grey
  header.cupsImagingBBox[3] -= float(skipped) * rowPoints;
  header.cupsImagingBBox[1] = header.cupsImagingBBox[3] - kStripRows * rowPoints;
  return testPage(header);
}

struct SweptModel {
  fs::path ppd;
  model::Printer printer;
  CorpusDecoder decoder;
  bool pclXl = false;
};

void expectDrawn(const SweptModel& swept, const Mode& mode, const Page& page) {
  const RunResult result = filter(swept.ppd, rasterOf({page}), mode.options);
  EXPECT_EQ(result.status, 0);
  // A mode may make another option's default give way, perhaps to a choice without a command. No
  // other warning is allowed.
  EXPECT_THAT(result.err,
              testing::MatchesRegex("(WARNING: [^\n]* conflicts with [^\n]*\n"
                                    "(WARNING: [^\n]* has no effect[^\n]*\n)?)*PAGE: 1 1\n"));
  const Printout printout = swept.decoder.decode(result.out);
  // Where two-sided printing is the default, a blank back may follow.
  const bool blankBack = page.header.Duplex == CUPS_TRUE && printout.sides.size() == 2 &&
                         printout.sides[1].dots.empty();
  ASSERT_EQ(printout.sides.size(), blankBack ? 2U : 1U);
  const Side& side = printout.sides[0];
  const Point shift = swept.pclXl ? Point{} : originShift(swept.printer, mode, side);
  EXPECT_TRUE(shows(side, onReachableRows(page, swept.decoder.feedsPerInch), shift));
  if (!swept.decoder.knowsSheet) return;
  // Several GPDs are up to a line of text out about the top margin that their own commands set.
  EXPECT_NEAR(shift.x, 0, 0.1);
  EXPECT_NEAR(shift.y, 0, 0.17);
}

void sweep(const SweptModel& swept, const Mode& mode) {
  SCOPED_TRACE(mode.options);
  const cups_page_header2_t header = headerFor(swept.ppd, mode.options);
  // testPage has colours exactly if CUPS is asked for them.
  const model::Option* color = swept.printer.selected(model::Role::ColorMode, mode.configuration);
  EXPECT_EQ(header.cupsBitsPerPixel == 24, color != nullptr && color->means(model::Meaning::Color));
  expectDrawn(swept, mode, strip(header, false));
  // A roll has no foot, and its blank lead is not fed.
  const model::Option* paper = swept.printer.selected(model::Role::PaperSize, mode.configuration);
  if (!paper->means(model::Meaning::Roll)) {
    SCOPED_TRACE("at the foot");
    expectDrawn(swept, mode, strip(header, true));
  }
}

TEST(Corpus, DrawsThePageInEveryMode) {
  SKIP_WITHOUT_CORPUS();
  const TempDir folder;
  run({program("gpdconv"), "convert", corpusPath("drivers"), corpusPath("plugin-drivers"), "--to",
       "ppd", "-o", folder / "out", "--report", folder / "report.json"});
  const auto report = nlohmann::json::parse(readFile(folder / "report.json"));
  std::size_t models = 0;
  std::size_t modes = 0;
  for (const auto& entry : report.at("printers")) {
    const std::string source = entry.at("source");
    const std::string language = entry.at("printing").at("language");
    if (language == "none") continue;
    SCOPED_TRACE(source);
    const std::string ppd = entry.at("outputs").at("ppd");
    const SweptModel swept{ppd, model::readEmbedded(readFile(ppd), ppd),
                           corpusDecoder(source, language), language == "pclxl"};
    if (!swept.decoder.decode) continue;
    ++models;
    for (const Mode& mode : modesOf(swept.printer)) {
      EXPECT_NO_THROW(sweep(swept, mode)) << mode.options;
      ++modes;
    }
  }
  EXPECT_GE(models, 89U);
  EXPECT_GE(modes, 302U);
}

}  // namespace
}  // namespace gpdconv::test
