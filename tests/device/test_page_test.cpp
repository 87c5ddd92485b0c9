#include "device/test_page.hpp"

#include <sstream>

#include "device/queue.hpp"
#include "tests/device/office.hpp"

namespace gpdconv::test {
namespace {

device::Sheet sheetInMillimetres(double width, double length, double margin = 0) {
  const auto size = [](double millimetres) {
    return model::Length::fromMicrons(static_cast<std::int64_t>(millimetres * 1000));
  };
  return {"Paper",
          {size(width), size(length)},
          {size(margin), size(margin), size(margin), size(margin)}};
}

TEST(TestPage, NamesTheModelWithinThePrintableAreaFromALabelToA3) {
  const TempDir dir;
  for (const device::Sheet& sheet :
       {sheetInMillimetres(25, 13, 1), sheetInMillimetres(297, 420, 5)}) {
    const fs::path pdf =
        dir.write("page.pdf", testPage("Étiquette (9)", sheet, device::Stock::Sheets));
    const auto read = [&](const std::string& device) {
      return run({"gs", "-q", "-dPDFSTOPONERROR", "-dPDFSTOPONWARNING", "-sDEVICE=" + device,
                  "-r720", "-o", "-", pdf});
    };
    std::string text = read("txtwrite").out;
    std::erase_if(text, [](char c) { return c == ' ' || c == '\r' || c == '\n'; });
    EXPECT_THAT(text, HasSubstr("Étiquette(9)"));
    const std::string box = read("bbox").err;
    std::istringstream numbers(box.substr(box.rfind(':') + 1));
    const double margin = sheet.margins.left.points();
    for (const double edge : {margin, margin, sheet.size.width.points() - margin,
                              sheet.size.length.points() - margin}) {
      double found = 0;
      numbers >> found;
      EXPECT_NEAR(found, edge, 0.25) << box;
    }
  }
}

TEST(QueueDefaults, GiveTheUsualColumnsOnEachRoll) {
  for (const auto& [width, columns] : std::map<double, int>{
           {48, 32}, {54, 32}, {60, 42}, {63.5, 42}, {72.1, 48}, {80, 48}, {104, 69}, {600, 0}}) {
    EXPECT_EQ(textColumns(device::Stock::Roll, sheetInMillimetres(width, 2000)), columns) << width;
  }
  EXPECT_THAT(jobDefaults(device::Stock::Sheets, sheetInMillimetres(100, 150)), testing::IsEmpty());
}

TEST(QueueName, IsMadeOfTheModelsLettersAndDigits) {
  EXPECT_EQ(device::queueNameFor("Example FS-9 v4 (PCL/6)"), "Example_FS-9_v4_PCL_6");
  EXPECT_EQ(device::queueNameFor("打印机"), "Printer");
}

}  // namespace
}  // namespace gpdconv::test
