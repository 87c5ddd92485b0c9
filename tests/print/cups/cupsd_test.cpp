// A PDF through a private cupsd, its filters and ours, to a file.
#include "tests/harness/cupsd.hpp"

#include <gmock/gmock.h>

#include "tests/print/converted.hpp"
#include "tests/print/document.hpp"

namespace gpdconv::test {
namespace {

using testing::HasSubstr;

class Cups : public testing::Test {
 protected:
  std::string print(int pages, const std::vector<std::string>& options) const {
    return cupsd.print("q", folder.write("box.pdf", boxPdf(pages)), options);
  }

  TempDir folder;
  Cupsd cupsd{{program("rastertogpd")}};
};

TEST_F(Cups, PrintsWithTrayDuplexAndStaple) {
  ASSERT_EQ(cupsd.addQueue("q", ConvertedFiles(ownDriver("pcl5.gpd")).ppd()).status, 0);
  const std::string bytes =
      print(2, {"InputSlot=Lower", "sides=two-sided-long-edge", "finishings=20"});
  EXPECT_TRUE(
      inOrder(bytes, {"\033%-12345X", "@PJL SET STAPLE=TOPLEFT\n", "@PJL ENTER LANGUAGE=PCL\n",
                      "\033&l4H", "\033&l1S", "\033&l2a", "\f", "\f\033E\033%-12345X"}));
  const Printout printout = decodePcl5(bytes);
  ASSERT_EQ(printout.sides.size(), 2U) << cupsd.errorLog();
  for (const Side& side : printout.sides)
    EXPECT_TRUE(spans(side, kBoxTopLeft, kBoxBottomRight, 0.008));
  EXPECT_TRUE(eventually([&] { return cupsd.pageLog().find("q 1 total 2") != std::string::npos; }));
}

TEST_F(Cups, PrintsTheRightNumberOfCopies) {
  ASSERT_EQ(cupsd.addQueue("q", ConvertedFiles(ownDriver("pcl5.gpd")).ppd()).status, 0);
  for (const char* collate : {"Collate=True", "Collate=False"}) {
    double sides = 0;
    for (const Side& side : decodePcl5(print(2, {"copies=3", collate})).sides) {
      sides += side.settings.at("copies");
    }
    EXPECT_EQ(sides, 6) << collate;
  }
}

TEST_F(Cups, TakesHardwareFromTheAdministratorOnly) {
  ASSERT_EQ(cupsd.addQueue("q", ConvertedFiles(ownDriver("pcl5.gpd")).ppd()).status, 0);
  EXPECT_THAT(print(1, {"InputSlot=Envelope", "HasEnvelopeFeeder=True"}), HasSubstr("\033&l1H"));
  ASSERT_EQ(cupsd.run({"lpadmin", "-p", "q", "-o", "HasEnvelopeFeeder=True"}).status, 0);
  EXPECT_THAT(print(1, {"InputSlot=Envelope"}), HasSubstr("\033&l6H"));
}

TEST_F(Cups, PrintsOnARealDriverWithItsHardwareFitted) {
  SKIP_WITHOUT_CORPUS();
  const ConvertedFiles laser(corpusPath("drivers/lexmark/LMUX1L50.GPD"));
  ASSERT_EQ(
      cupsd.addQueue("q", laser.ppd(), {"HasTray2=True", "HasDuplexer=True", "HasStapler=True"})
          .status,
      0);
  const Printout printout = decodePclXl(print(
      2, {"PageSize=Letter", "InputSlot=Tray2", "sides=two-sided-long-edge", "finishings=20"}));
  ASSERT_EQ(printout.sides.size(), 2U) << cupsd.errorLog();
  EXPECT_EQ(printout.sides[1].settings.at("source"), 5);
  EXPECT_TRUE(printout.sides[1].settings.contains("duplex"));
  EXPECT_TRUE(spans(printout.sides[1], kBoxTopLeft, kBoxBottomRight, 0.004));
  // This driver staples through its Windows plug-in.
  EXPECT_THAT(cupsd.errorLog(), HasSubstr("StapleLocation=SinglePortrait has no effect"));
}

}  // namespace
}  // namespace gpdconv::test
