// Every resolution and colour mode of a model from each family, decoded and compared with the
// input.
#include <gmock/gmock.h>

#include "tests/print/converted.hpp"

namespace gpdconv::test {
namespace {

struct Model {
  const char* name;
  const char* gpd;  ///< ours; with a folder, the corpus's
  Printout (*decode)(std::string_view);
  Point origin;       ///< the GPD's *CursorOrigin, less what the decoder knows of it
  std::size_t modes;  ///< resolutions times colour modes
  const char* options = "";
};

void PrintTo(const Model& model, std::ostream* out) { *out << model.gpd; }

std::vector<std::string> settingsOf(const ConvertedFiles& driver, const char* keyword) {
  std::vector<std::string> settings = choicesOf(driver.ppd(), keyword);
  for (std::string& setting : settings) setting.insert(0, std::string(" ") + keyword + "=");
  return settings.empty() ? std::vector<std::string>{""} : settings;
}

class Family : public testing::TestWithParam<Model> {};

TEST_P(Family, DrawsThePageInEveryMode) {
  const Model& model = GetParam();
  const bool own = !fs::path(model.gpd).has_parent_path();
  if (!own) {
    SKIP_WITHOUT_CORPUS();
  }
  const ConvertedFiles driver(own ? ownDriver(model.gpd) : corpusPath("drivers") / model.gpd);
  std::size_t modes = 0;
  for (const std::string& resolution : settingsOf(driver, "Resolution")) {
    for (const std::string& color : settingsOf(driver, "ColorModel")) {
      std::string options = model.options;
      SCOPED_TRACE(options.append(resolution).append(color));
      const Page page = testPage(driver.header(options));
      const RunResult result = driver.print({page}, options);
      EXPECT_EQ(result.status, 0);
      EXPECT_EQ(result.err, "PAGE: 1 1\n");
      const Printout printout = model.decode(result.out);
      ASSERT_EQ(printout.sides.size(), 1U);
      EXPECT_TRUE(shows(printout.sides[0], page, model.origin));
      ++modes;
    }
  }
  EXPECT_EQ(modes, model.modes);
}

// Configure Image Data makes a palette whose entry 0 is black, so these planes need it redefined.
TEST(Planes, KeepTheirColorsUnderAProgrammablePalette) {
  const ConvertedFiles driver(ownDriver("pcl5.gpd"), R"(*Feature: ColorMode
{
  *DefaultOption: Cmy
  *Option: Cmy
  {
    *PaletteSize: 8
    *PaletteProgrammable?: TRUE
    *Command: CmdSelect { *Cmd: "<1B>*v6W<000003080808>" }
    *Command: CmdDefinePaletteEntry: "<1B>*v" %d{RedValue} "a" %d{GreenValue} "b" %d{BlueValue} "c"
+       %d{PaletteIndexToProgram} "I"
  }
})");
  cups_page_header2_t header = driver.header();
  ASSERT_EQ(header.cupsBitsPerPixel, 24U);
  header.cupsHeight = 240;
  const Page page = testPage(header);
  EXPECT_TRUE(shows(decodePcl5(driver.print({page}).out).sides.at(0), page));
}

const std::vector<Model> kModels = {
    {"Pcl5", "pcl5.gpd", decodePcl5, {}, 15},
    {"PclXl", "pclxl.gpd", decodePclXl, {}, 6},
    {"Escp", "escp.gpd", decodeEscp24, {0.25, 0}, 6},
    {"Escp2", "escp2.gpd", decodeEscp24, {0.125, 0}, 4},
    {"Escpos", "escpos.gpd", decodeEscposThermal, {}, 1},
    {"Escp9", "escp9.gpd", decodeEscp9, {0.25, 0}, 3},
    {"Pcl3", "pcl3.gpd", decodePcl3, {}, 6},
    {"EscposImpact", "escpos-impact.gpd", decodeEscposImpact, {}, 3},
    // This GPD puts the cursor origin 180 units down, and sets a top margin of 200.
    {"LaserJet", "wdk/pcl5eres/hplj4.GPD", decodePcl5, {0, -20.0 / 1200}, 2},
    {"ColorLaser", "microsoft-samples/plugins/oem.gpd", decodePcl5, {0, 100.0 / 1200}, 12},
    {"DeskJet", "wdk/hpdjres/hpdj400.GPD", decodePcl3, {0, 40.0 / 600}, 4},
    {"DeskJetMono", "wdk/hpdjres/HPDJ600M.GPD", decodePcl3, {}, 4},
    {"XlSample", "wdk/pcl6/p6sample.gpd", decodePclXl, {}, 3},
    {"XlKyocera", "kyocera/kmfc5100pcl6.gpd", decodePclXl, {}, 2},
    {"XlLexmark", "lexmark/LMUX1L50.GPD", decodePclXl, {}, 6, "JobEnhancedResolution=Off"},
    {"NinePin", "wdk/ep9res/eplx300.GPD", decodeEscp9, {}, 6},
    {"NinePinGeneric", "generic-9pin/GENIBM9.GPD", decodeEscp9, {}, 3},
    {"TwentyFourPin", "wdk/ecp2eres/ep570sf.GPD", decodeEscp24, {}, 4},
    {"Escp2Ribbon", "wdk/escp2res/eplq300.GPD", decodeEscp24, {}, 6},
    {"Thermal", "pos/POS58.GPD", decodeEscposThermal, {}, 1},
    {"Impact", "pos/POS76.GPD", decodeEscposImpact, {}, 3},
};

INSTANTIATE_TEST_SUITE_P(Models, Family, testing::ValuesIn(kModels),
                         [](const auto& info) { return info.param.name; });

}  // namespace
}  // namespace gpdconv::test
