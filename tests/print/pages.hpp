#pragma once

#include <cups/raster.h>

#include "tests/harness/files.hpp"
#include "tests/print/decoders/decoders.hpp"

/// Pages to print, and their comparison with what a decoder drew.
namespace gpdconv::test {

struct Pixel {
  long y = 0;
  long x = 0;
  Color color = kBlack;
  auto operator<=>(const Pixel&) const = default;
};

/// A raster of black bits, 8-bit grey or 8-bit RGB, which is white but for its pixels.
struct Page {
  cups_page_header2_t header{};
  std::vector<Pixel> pixels;

  void fill(long x, long y, long width, long height, Color color = kBlack);
  /// Of the raster, on the sheet.
  Point corner() const;
};

/// Marks in the four corners, noise, runs, gaps, repeated rows and a slope; in an RGB raster, in
/// the seven colours that need no halftone.
Page testPage(const cups_page_header2_t& header);

/// A bar of `number` pixels, which tells pages apart by their count of dots.
Page numberedPage(const cups_page_header2_t& header, long number);
std::vector<std::size_t> pageNumbers(const Printout& printout);

/// A whole sheet, as an IPP client draws it. `type` is a PWG keyword such as "sgray_8".
cups_page_header2_t pwgHeader(const char* media, const char* type, int dpi);

std::string rasterOf(const std::vector<Page>& pages,
                     cups_mode_t mode = CUPS_RASTER_WRITE_COMPRESSED);

/// Whether the side has exactly the page's pixels, within a pixel of their place on the sheet.
/// `origin` is where on the sheet the decoder measures from.
testing::AssertionResult shows(const Side& side, const Page& page, Point origin = {});

/// Whether the side's dots span this rectangle and no more, to `slack` inches.
testing::AssertionResult spans(const Side& side, Point topLeft, Point bottomRight, double slack);

/// Whether the bytes hold all these, in this order.
testing::AssertionResult inOrder(std::string_view bytes, const std::vector<std::string>& parts);

}  // namespace gpdconv::test
