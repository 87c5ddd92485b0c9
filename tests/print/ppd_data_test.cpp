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
