// Barcodes that zint draws go through cupsd to a receipt printer, and zbarimg reads the paper.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>

#include "tests/harness/cupsd.hpp"
#include "tests/print/converted.hpp"
#include "tests/print/gpd_text.hpp"

namespace gpdconv::test {
namespace {

constexpr const char* kBarcodeText = "RECEIPT-20417";

/// The receipt as a PGM picture, with the white paper that lies around the head.
std::string pictureOfReceipt(const std::string& bytes) {
  constexpr long kDpi = 203;
  constexpr long kBorder = 32;
  constexpr long kWidth = 576 + 2 * kBorder;
  const Printout printout = decodeEscposThermal(bytes);
  const long height = std::lround(printout.fed * kDpi) + 2 * kBorder;
  std::string pixels(static_cast<std::size_t>(kWidth * height), '\xFF');
  for (const Dot& dot : printout.sides.at(0).dots) {
    const long row = kBorder + std::lround(dot.at.y * kDpi);
    pixels.at(static_cast<std::size_t>(row * kWidth + kBorder + std::lround(dot.at.x * kDpi))) = 0;
  }
  return fmt::format("P5 {} {} 255\n", kWidth, height) + pixels;
}

/// The bars are dark grey on light grey, as in a photograph, so a halftone would break them up.
fs::path drawBarcode(const TempDir& folder, const std::string& symbology, bool asPdf) {
  fs::path drawn = folder / (asPdf ? "code.eps" : "code.png");
  EXPECT_EQ(run({"zint", "--barcode=" + symbology, "--data", kBarcodeText, "--quietzones",
                 "--fg=505050", "--bg=c0c0c0", asPdf ? "--scale=0.5" : "--scale=2", "-o", drawn})
                .status,
            0);
  if (!asPdf) return drawn;
  fs::path pdf = folder / "code.pdf";
  EXPECT_EQ(run({"gs", "-q", "-dEPSCrop", "-sDEVICE=pdfwrite", "-o", pdf, drawn}).status, 0);
  return pdf;
}

TEST(Barcodes, ScanFromAReceiptThatIsPrintedWithAThreshold) {
  const ConvertedFiles till(
      ownDriver("escpos.gpd"),
      optionText("PaperSize", "Roll",
                 "*PageDimensions: PAIR(576, 4100)\n*PrintableArea: PAIR(576, 4100)"));
  const Cupsd cupsd({program("rastertogpd")});
  ASSERT_EQ(cupsd
                .addQueue("q", till.ppd(),
                          {"orientation-requested-default=3", "pdfAutoRotate-default=false"})
                .status,
            0);
  const TempDir folder;
  for (const auto& [symbology, kind] : {std::pair{"CODE128", "CODE-128"}, {"QRCODE", "QR-Code"}}) {
    for (const bool asPdf : {true, false}) {
      const fs::path document = drawBarcode(folder, symbology, asPdf);
      for (const char* option : {"gpdconvShading=Threshold", "print-color-mode=bi-level"}) {
        const fs::path receipt =
            folder.write("receipt.pgm", pictureOfReceipt(cupsd.print("q", document, {option})));
        EXPECT_EQ(run({"zbarimg", "--quiet", "--nodbus", receipt}).out,
                  fmt::format("{}:{}\n", kind, kBarcodeText))
            << document << " with " << option;
      }
    }
  }
}

}  // namespace
}  // namespace gpdconv::test
