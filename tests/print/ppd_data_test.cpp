#include <gmock/gmock.h>

#include "model/embedded.hpp"
#include "model/packing.hpp"
#include "tests/print/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;

/// Made by the first release from drivers/pcl5.gpd. Never make it again: queues hold such files.
fs::path formatOnePpd() { return sourcePath("tests/print/format-1.ppd"); }

/// What the filter says of that PPD after an edit.
std::string refusalAfter(const std::string& from, const std::string& to) {
  std::string text = readFile(formatOnePpd());
  text.replace(text.find(from), from.size(), to);
  const TempDir folder;
  const RunResult result =
      filter(folder.write("queue.ppd", text), rasterOf({Page{headerFor(formatOnePpd())}}));
  EXPECT_EQ(result.status, 1);
  EXPECT_EQ(result.out, "");
  EXPECT_THAT(result.err, testing::StartsWith("ERROR: " + (folder / "queue.ppd").string()));
  return result.err;
}

TEST(PpdData, OfFormatOneStillPrints) {
  ASSERT_THAT(readFile(formatOnePpd()), HasSubstr("*gpdconvFormat: \"1\"\n"));
  const std::string options = "InputSlot=Lower Duplex=DuplexTumble PageSize=A4 ColorModel=RGB";
  const Page page = testPage(headerFor(formatOnePpd(), options));
  const RunResult result = filter(formatOnePpd(), rasterOf({page}), options);
  EXPECT_EQ(result.err, "PAGE: 1 1\n");
  EXPECT_TRUE(inOrder(result.out, {"@PJL ENTER", "\033&l4H", "\033&l2S", "\033&l26a"}));
  EXPECT_TRUE(shows(decodePcl5(result.out).sides.at(0), page));
}

TEST(PpdData, OfFormatOneGainsItsMeanings) {
  using model::Meaning;
  using model::Role;
  const model::Printer printer = model::readEmbedded(readFile(formatOnePpd()), "queue.ppd");
  const auto nameOf = [&](Role role, Meaning meaning) {
    const auto choice = printer.findChoice(role, meaning);
    return choice ? printer.option(*choice).name : "";
  };
  EXPECT_EQ(nameOf(Role::Duplex, Meaning::LongEdge), "VERTICAL");
  EXPECT_EQ(nameOf(Role::Duplex, Meaning::ShortEdge), "HORIZONTAL");
  EXPECT_EQ(nameOf(Role::ColorMode, Meaning::Black), "Mono");
  EXPECT_EQ(nameOf(Role::ColorMode, Meaning::Color), "Cmy");
  EXPECT_EQ(nameOf(Role::PaperSize, Meaning::CustomSize), "CUSTOMSIZE");
  EXPECT_EQ(nameOf(Role::PaperSize, Meaning::Roll), "");
  EXPECT_EQ(
      printer.option(printer.findChoice(Role::Halftone, Meaning::Dither).value_or(model::Choice{}))
          .screenSize,
      4);
}

/// Made from drivers/escpos.gpd by the first release that wrote format 2. Never make it again.
TEST(PpdData, OfFormatTwoStillPrints) {
  const fs::path ppd = sourcePath("tests/print/format-2.ppd");
  ASSERT_THAT(readFile(ppd), HasSubstr("*gpdconvFormat: \"2\"\n"));
  const std::string options = "gpdconvBlank=Keep gpdconvShading=Threshold";
  Page page{headerFor(ppd, options)};
  page.fill(0, 203, 10, 10, {64, 64, 64});
  const Side side = decodeEscposThermal(filter(ppd, rasterOf({page}), options).out).sides.at(0);
  EXPECT_EQ(side.dots.size(), 100U);
  EXPECT_NEAR(side.dots.at(0).at.y, 1, 0.001);
}

TEST(PpdData, MayHaveFieldsThatThisReleaseDoesNotKnow) {
  model::Printer printer{.masterUnits = {600, 600}};
  printer.rules.push_back({});
  const std::string bytes = model::pack(printer);
  // The printer's size comes first. The rule, with its own size, is before the empty defaults.
  ASSERT_TRUE(bytes.ends_with(std::string("\1\1\0\0", 4)));
  std::string later = bytes.substr(0, bytes.size() - 3) + std::string("\4\0new\0more", 10);
  later[0] = static_cast<char>(later.size() - 1);
  EXPECT_EQ(model::pack(model::unpack(later, 2)), bytes);
}

TEST(PpdData, OfALaterFormatAsksForAnUpgrade) {
  EXPECT_THAT(refusalAfter("*gpdconvFormat: \"1\"", "*gpdconvFormat: \"999\""),
              testing::AllOf(HasSubstr("has format 999"), HasSubstr("[ppd-data-too-new]")));
}

TEST(PpdData, ThatIsDamagedIsRefused) {
  for (const char* damage : {"*gpdconvData: \"AAAA", "*gpdconvData: \"!", "*% \""}) {
    EXPECT_THAT(refusalAfter("*gpdconvData: \"", damage), HasSubstr("[ppd-data-damaged]"));
  }
  EXPECT_THAT(refusalAfter("*gpdconvSize: \"", "*gpdconvSize: \"1"),
              HasSubstr("[ppd-data-damaged]"));
}

TEST(PpdData, ThatIsMissingIsNamed) {
  const TempDir folder;
  EXPECT_THAT(filter(folder.write("other.ppd", "*PPD-Adobe: \"4.3\"\n"), "").err,
              HasSubstr("this PPD has no *gpdconvData"));
}

TEST(PpdData, RoundTripsAndIsRefusedWhenCutShort) {
  const std::string bytes = model::pack(model::readEmbedded(readFile(formatOnePpd()), "queue.ppd"));
  EXPECT_EQ(model::pack(model::unpack(bytes, model::kEmbeddedFormat)), bytes);
  for (std::size_t size = 0; size < bytes.size(); size += 13) {
    EXPECT_THROW(model::unpack(bytes.substr(0, size), model::kEmbeddedFormat), model::BadPacking)
        << size;
  }
}

}  // namespace
}  // namespace gpdconv::test
