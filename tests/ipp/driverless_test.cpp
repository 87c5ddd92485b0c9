// What a queue made with `-m everywhere` needs of the attributes.
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;

constexpr const char* kWholeTag =
    "Tag *PageDimensions: PAIR(1200, 1800) *PrintableOrigin: PAIR(0, 0) "
    "*PrintableArea: PAIR(1200, 1800)";

TEST(Driverless, ASizeThatNeverHasMarginsIsNotCalledBorderless) {
  Converted converted(feature("PaperSize", {kWholeTag}));
  for (const char* name : {"media-col-database", "media-col-default", "media-col-ready"}) {
    EXPECT_THAT(converted.ipp(name), HasSubstr("media-left-margin=1 media-top-margin=1 "
                                               "media-right-margin=1 media-bottom-margin=1"));
  }
  EXPECT_EQ(converted.ipp("media-left-margin-supported"), "1");
}

TEST(Driverless, ABorderlessVariantKeepsItsZeros) {
  Converted converted(feature("PaperSize", {kWholeTag,
                                            "Framed *PageDimensions: PAIR(1200, 1800) "
                                            "*PrintableOrigin: PAIR(60, 60) "
                                            "*PrintableArea: PAIR(1080, 1680)"}));
  EXPECT_EQ(converted.ipp("media-left-margin-supported"), "0,254");
}

TEST(Driverless, OnePapersHugeMarginIsNotListedForAll) {
  Converted converted(feature("PaperSize", {kWholeTag,
                                            "Wide *PageDimensions: PAIR(3000, 1800) "
                                            "*PrintableOrigin: PAIR(0, 0) "
                                            "*PrintableArea: PAIR(1200, 1800)"}));
  EXPECT_EQ(converted.ipp("media-right-margin-supported"), "1");
  EXPECT_THAT(converted.ipp("media-col-database"), HasSubstr("media-right-margin=7620"));
}

TEST(Driverless, BiLevelIsOfferedWhereOurFilterPrints) {
  Converted ours("");
  EXPECT_EQ(ours.ipp("print-color-mode-supported"), "monochrome,bi-level");
  EXPECT_EQ(ours.ipp("print-color-mode-default"), "monochrome");
  EXPECT_EQ(ours.ipp("vendor-shading-supported"), "dither,threshold");
  EXPECT_EQ(Converted("*PrinterType: TTY").ipp("print-color-mode-supported"), "monochrome");
}

}  // namespace
}  // namespace gpdconv::test
