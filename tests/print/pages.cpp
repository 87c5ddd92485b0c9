#include "tests/print/pages.hpp"

#include <cups/cups.h>
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <random>

namespace gpdconv::test {
namespace {

/// In order, with inks that share a pixel mixed.
std::vector<Pixel> overprinted(std::vector<Pixel> pixels) {
  std::sort(pixels.begin(), pixels.end(),
            [](const Pixel& a, const Pixel& b) { return a.y != b.y ? a.y < b.y : a.x < b.x; });
  std::vector<Pixel> mixed;
  for (const Pixel& pixel : pixels) {
    if (mixed.empty() || mixed.back().y != pixel.y || mixed.back().x != pixel.x) {
      mixed.push_back(pixel);
    }
    for (std::size_t i = 0; i < 3; ++i) {
      mixed.back().color[i] = std::min(mixed.back().color[i], pixel.color[i]);
    }
  }
  return mixed;
}

void paint(std::vector<unsigned char>& row, unsigned depth, const Pixel& pixel) {
  const auto x = static_cast<std::size_t>(pixel.x);
  if (depth == 1) row.at(x / 8) |= static_cast<unsigned char>(0x80 >> x % 8);
  for (std::size_t i = 0; i < depth / 8; ++i) row.at(x * depth / 8 + i) = pixel.color.at(i);
}

void writePage(cups_raster_t* raster, const Page& page) {
  cups_page_header2_t header = page.header;
  // Pixels of eight bits are painted as light, whichever way round the PPD asked for them.
  if (header.cupsBitsPerPixel == 8 && header.cupsColorSpace == CUPS_CSPACE_K)
    header.cupsColorSpace = CUPS_CSPACE_W;
  cupsRasterWriteHeader2(raster, &header);
  const std::vector<Pixel> pixels = overprinted(page.pixels);
  std::vector<unsigned char> blank(header.cupsBytesPerLine,
                                   header.cupsBitsPerPixel == 1 ? 0 : 0xFF);
  auto next = pixels.begin();
  for (long y = 0; y < header.cupsHeight; ++y) {
    std::vector<unsigned char> row;
    if (next != pixels.end() && next->y == y) row = blank;
    for (; next != pixels.end() && next->y == y; ++next) paint(row, header.cupsBitsPerPixel, *next);
    cupsRasterWritePixels(raster, (row.empty() ? blank : row).data(), header.cupsBytesPerLine);
  }
}

std::string describe(const Pixel& pixel) {
  return fmt::format("({}, {}) in #{:02x}{:02x}{:02x}", pixel.x, pixel.y, pixel.color[0],
                     pixel.color[1], pixel.color[2]);
}

std::pair<Point, Point> boundsOf(const Side& side) {
  Point least = side.dots.at(0).at;
  Point most = least;
  for (const Dot& dot : side.dots) {
    least = {std::min(least.x, dot.at.x), std::min(least.y, dot.at.y)};
    most = {std::max(most.x, dot.at.x), std::max(most.y, dot.at.y)};
  }
  return {least, most};
}

}  // namespace

void Page::fill(long x, long y, long width, long height, Color color) {
  for (long at = 0; at < width * height; ++at) {
    pixels.push_back({y + at / width, x + at % width, color});
  }
}

Point Page::corner() const {
  const float* box = header.cupsImagingBBox;
  return box[3] > 0 ? Point{box[0] / 72.0, (header.cupsPageSize[1] - box[3]) / 72.0} : Point{};
}

Page testPage(const cups_page_header2_t& header) {
  Page page{header};
  const long width = header.cupsWidth;
  const long height = header.cupsHeight;
  std::minstd_rand random(1);
  const auto color = [&] {
    const auto inks = header.cupsBitsPerPixel == 24 ? 1 + random() % 7 : 7;
    const auto light = [&](unsigned bit) { return std::uint8_t((inks & bit) != 0 ? 0 : 255); };
    return Color{light(1), light(2), light(4)};
  };
  // The last row and column may be rounded away.
  for (const long x : {0L, width - 4}) {
    for (const long y : {0L, height - 4}) page.fill(x, y, 3, 3);
  }
  const long left = width / 5 + 1;
  const long top = height / 7;
  for (long at = 0; at < 37 * 53; ++at) {
    if (random() % 2 == 0) page.fill(left + at % 37, top + at / 37, 1, 1, color());
  }
  page.fill(width - 21, top + 5, 5, 7, color());
  page.fill(9, top + 60, std::min(width - 20, 1100L), 1, color());
  page.fill(left, top + 63, 26, 9, color());
  for (long step = 0; step < 60; ++step)
    page.fill(left + 60 - step, top + 130 + step, 1, 1, color());
  return page;
}

Page numberedPage(const cups_page_header2_t& header, long number) {
  Page page{header};
  page.fill(20, 30, number, 1);
  return page;
}

std::vector<std::size_t> pageNumbers(const Printout& printout) {
  std::vector<std::size_t> numbers(printout.sides.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) numbers[i] = printout.sides[i].dots.size();
  return numbers;
}

cups_page_header2_t pwgHeader(const char* media, const char* type, int dpi) {
  cups_page_header2_t header{};
  cupsRasterInitPWGHeader(&header, pwgMediaForPWG(media), type, dpi, dpi, "one-sided", nullptr);
  return header;
}

std::string rasterOf(const std::vector<Page>& pages, cups_mode_t mode) {
  std::string bytes;
  const auto append = [](void* text, unsigned char* data, std::size_t size) {
    static_cast<std::string*>(text)->append(reinterpret_cast<char*>(data), size);
    return static_cast<ssize_t>(size);
  };
  const std::unique_ptr<cups_raster_t, decltype(&cupsRasterClose)> raster(
      cupsRasterOpenIO(append, &bytes, mode), cupsRasterClose);
  for (const Page& page : pages) writePage(raster.get(), page);
  return bytes;
}

testing::AssertionResult shows(const Side& side, const Page& page, Point origin) {
  if (side.dots.empty()) return testing::AssertionFailure() << "the side is blank";
  const std::vector<Pixel> expected = overprinted(page.pixels);
  const Point dpi{double(page.header.HWResolution[0]), double(page.header.HWResolution[1])};
  const long left = std::min_element(expected.begin(), expected.end(), [](Pixel a, Pixel b) {
                      return a.x < b.x;
                    })->x;
  const long top = expected.front().y;
  const Point first = boundsOf(side).first;
  const Point error{(origin.x + first.x - page.corner().x) * dpi.x - double(left),
                    (origin.y + first.y - page.corner().y) * dpi.y - double(top)};
  if (std::abs(error.x) > 0.75 || std::abs(error.y) > 0.75) {
    return testing::AssertionFailure() << fmt::format(
               "the marks are off by {:.2f} pixels across, {:.2f} down", error.x, error.y);
  }
  std::vector<Pixel> drawn;
  drawn.reserve(side.dots.size());
  for (const Dot& dot : side.dots) {
    drawn.push_back({top + std::lround((dot.at.y - first.y) * dpi.y),
                     left + std::lround((dot.at.x - first.x) * dpi.x), dot.color});
  }
  drawn = overprinted(drawn);
  const auto [got, wanted] =
      std::mismatch(drawn.begin(), drawn.end(), expected.begin(), expected.end());
  if (got == drawn.end() && wanted == expected.end()) return testing::AssertionSuccess();
  return testing::AssertionFailure() << fmt::format(
             "drew {} for {}; {} pixels for {}", got == drawn.end() ? "nothing" : describe(*got),
             wanted == expected.end() ? "nothing" : describe(*wanted), drawn.size(),
             expected.size());
}

testing::AssertionResult spans(const Side& side, Point topLeft, Point bottomRight, double slack) {
  if (side.dots.empty()) return testing::AssertionFailure() << "the side is blank";
  const auto [least, most] = boundsOf(side);
  const auto near = [&](Point a, Point b) {
    return std::abs(a.x - b.x) <= slack && std::abs(a.y - b.y) <= slack;
  };
  return testing::AssertionResult(near(least, topLeft) && near(most, bottomRight))
         << fmt::format("the dots span ({:.3f}, {:.3f}) to ({:.3f}, {:.3f})", least.x, least.y,
                        most.x, most.y);
}

testing::AssertionResult inOrder(std::string_view bytes, const std::vector<std::string>& parts) {
  std::size_t at = 0;
  for (const std::string& part : parts) {
    at = bytes.find(part, at);
    if (at == bytes.npos) {
      return testing::AssertionFailure()
             << testing::PrintToString(part) << " is missing or early in "
             << testing::PrintToString(std::string(bytes.substr(0, 500)));
    }
    at += part.size();
  }
  return testing::AssertionSuccess();
}

}  // namespace gpdconv::test
