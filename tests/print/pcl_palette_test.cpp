// The PCL decoder's colours. GhostPCL draws the same for each of these rows.
#include <gmock/gmock.h>

#include <cmath>

#include "tests/print/decoders/decoders.hpp"

namespace gpdconv::test {
namespace {

using namespace std::string_literals;

/// A letter for each of the eight pixels of a raster row: the initial of its colour, K for black.
std::string pclRow(const std::string& setup, const std::vector<std::string>& planes,
                   const std::string& inRaster = "") {
  std::string job = "\033E\033*t75R\033*r8S" + setup + "\033*p0x0Y\033*r1A" + inRaster;
  for (const std::string& plane : planes) {
    job += "\033*b" + std::to_string(plane.size()) + (&plane == &planes.back() ? "W" : "V") + plane;
  }
  const Side side = decodePcl5(job + "\033*rC\f").sides.at(0);
  std::string letters(8, 'W');
  for (const Dot& dot : side.dots) {
    const int index = dot.color[0] / 255 + dot.color[1] / 255 * 2 + dot.color[2] / 255 * 4;
    letters.at(static_cast<std::size_t>(std::lround((dot.at.x - 0.25) * 75))) = "KRGYBMCW"[index];
  }
  return letters;
}

/// The pixels 0 to 7, lowest bit first.
const std::vector<std::string> kCountingPlanes = {"\x55", "\x33", "\x0F"};
const std::string kRgbPlanes = "\033*v6W\0\0\3\10\10\10"s;

TEST(PclPalette, SimpleColorsAreFixed) {
  EXPECT_EQ(pclRow("", {"\x0F"}), "WWWWKKKK");
  EXPECT_EQ(pclRow("\033*r3U", kCountingPlanes), "KRGYBMCW");
  EXPECT_EQ(pclRow("\033*r-3U", kCountingPlanes), "WCMBYGRK");
  EXPECT_EQ(pclRow("\033*r-3U\033*v255a0b0c1I", kCountingPlanes), "WCMBYGRK");
}

TEST(PclPalette, AConfiguredPaletteStartsWithTheColorsOfItsSpace) {
  EXPECT_EQ(pclRow(kRgbPlanes, kCountingPlanes), "KRGYBMCW");
  EXPECT_EQ(pclRow("\033*v6W\1\0\3\10\10\10"s, kCountingPlanes), "WCMBYGRK");
  EXPECT_EQ(pclRow("\033*v6W\0\0\1\10\10\10"s, {"\x0F"}), "WWWWKKKK");
  EXPECT_EQ(pclRow("\033*v6W\0\1\2\10\10\10"s, {"\x1B\xE4"}), "KRGWWGRK");
  EXPECT_EQ(pclRow("\033*v6W\0\1\4\10\10\10"s, {"\x01\x67\x89\xF7"}), "KRCWKKKW");
  EXPECT_EQ(pclRow("\033*v6W\0\1\10\10\10\10"s, {"\0\1\2\3\4\7\10\377"s}), "KRGYBWKK");
}

TEST(PclPalette, EntriesAreProgrammedOutsideRasterMode) {
  const std::string swap = "\033*v255a255b255c0i7I";
  EXPECT_EQ(pclRow(kRgbPlanes + swap, kCountingPlanes), "WRGYBMCK");
  EXPECT_EQ(pclRow(kRgbPlanes, kCountingPlanes, swap), "KRGYBMCW");
  EXPECT_EQ(pclRow(kRgbPlanes + swap + kRgbPlanes, kCountingPlanes), "KRGYBMCW");
  EXPECT_EQ(pclRow(kRgbPlanes + "\033*v255a8i255b1I", kCountingPlanes), "KGGYBMCW");
  EXPECT_EQ(pclRow("\033*v6W\1\0\3\10\10\10\033*v255b0I"s, kCountingPlanes), "MCMBYGRK");
}

TEST(PclPalette, DirectColorsAndShortRows) {
  EXPECT_EQ(pclRow("\033*v6W\0\2\3\1\1\1"s, kCountingPlanes), "KRGYBMCW");
  EXPECT_EQ(pclRow("\033*v6W\0\3\10\10\10\10"s, {"\377\0\0\377\377\377"s}), "RWKKKKKK");
  EXPECT_EQ(pclRow("\033*v6W\1\3\10\10\10\10"s, {"\377\0\0\377\377\377"s}), "CKWWWWWW");
}

TEST(PclPalette, TheForegroundTintsTheRaster) {
  EXPECT_EQ(pclRow(kRgbPlanes + "\033*v7S", kCountingPlanes), "WWWWWWWW");
  EXPECT_EQ(pclRow(kRgbPlanes + "\033*v1S", kCountingPlanes), "RRYYMMWW");
  EXPECT_EQ(pclRow(kRgbPlanes + "\033*v7i7S", kCountingPlanes), "KRGYBMCK");
}

}  // namespace
}  // namespace gpdconv::test
