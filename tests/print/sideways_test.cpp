#include <gmock/gmock.h>

#include "tests/print/converted.hpp"
#include "tests/print/decoders/decoders.hpp"

namespace gpdconv::test {
namespace {

/// A Monarch envelope that is fed long edge first, with another margin on each side.
ConvertedFiles withSidewaysEnvelope() {
  return ConvertedFiles(
      ownDriver("pcl5.gpd"),
      "*Feature: PaperSize {\n*Option: ENV_MONARCH {\n*Name: \"Monarch\"\n*RotateSize?: TRUE\n"
      "*PrintableOrigin: PAIR(300, 200)\n*CursorOrigin: PAIR(300, 0)\n*PrintableArea: PAIR(8600, "
      "4050)\n"
      "*Command: CmdSelect {\n*Order: DOC_SETUP.30\n*Cmd: \"<1B>&l80a0E\"\n}\n}\n}\n");
}

TEST(Sideways, AnUprightPageIsTurnedOntoTheEnvelope) {
  const ConvertedFiles files = withSidewaysEnvelope();
  for (const std::string mode : {"ColorModel=Gray", "ColorModel=RGB Resolution=150dpi"}) {
    const std::string options = "media=na_monarch_3.875x7.5in " + mode;
    Page upright{files.header(options)};
    ASSERT_EQ(upright.header.PageSize[1], 540U);
    const Point corner = upright.corner();
    const long dpi = upright.header.HWResolution[0];
    upright.fill(dpi / 4, dpi, dpi, dpi / 2);
    const RunResult result = files.print({upright}, options);
    EXPECT_THAT(result.err, testing::Not(testing::HasSubstr("WARNING")));
    EXPECT_THAT(result.out, testing::HasSubstr("\x1B&l80a"));
    const Printout printout = decodePcl5(result.out);
    EXPECT_TRUE(spans(printout.sides.at(0), {7.5 - corner.y - 1.5, corner.x + 0.25},
                      {7.5 - corner.y - 1, corner.x + 1.25}, 2.0 / static_cast<double>(dpi)));
  }
}

TEST(Sideways, TheMarginsAreTurnedToo) {
  const ConvertedFiles files = withSidewaysEnvelope();
  EXPECT_THAT(readFile(files.ppd()),
              testing::HasSubstr("*ImageableArea EnvMonarch/Monarch: \"12 18 255 534\""));
  EXPECT_THAT(readFile(files.conf()), testing::HasSubstr("na_monarch_3.875x7.5in"));
}

}  // namespace
}  // namespace gpdconv::test
