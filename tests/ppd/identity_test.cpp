#include "mappings/identity.hpp"

#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

TEST(PpdIdentity, NamesThePrinterAndNotTheWindowsDriver) {
  Converted converted("*ModelName: \"Acme Inkwell 40dn v4 AX (PCL6)\"\n*Personality: \"PCLXL\"");
  EXPECT_EQ(converted.ppd().attribute("Product"), "(Acme Inkwell 40dn)");
  EXPECT_EQ(converted.ppd().attribute("ModelName"), "Acme Inkwell 40dn");
  EXPECT_EQ(converted.ppd().attribute("NickName"), "Acme Inkwell 40dn v4 AX (PCL6), gpdconv");
  EXPECT_EQ(converted.ppd().attribute("1284DeviceID"), "MFG:Acme;MDL:Inkwell 40dn;CMD:PCLXL;");
  EXPECT_EQ(converted.ipp("printer-device-id"), "MFG:Acme;MDL:Inkwell 40dn;CMD:PWGRaster,URF;");
  EXPECT_EQ(converted.printer().identity.model, "Acme Inkwell 40dn v4 AX (PCL6)");
}

TEST(PpdIdentity, OnlyTheDriversWordsGo) {
  for (const auto& [model, name] :
       std::map<std::string, std::string>{{"Acme 300 PCL 5e", "Acme 300"},
                                          {"Acme 300 ESC/P 2", "Acme 300"},
                                          {"Acme 300 - PCL6 Class Driver", "Acme 300"},
                                          {"Acme PaintBox XL", "Acme PaintBox XL"},
                                          {"Acme V4", "Acme V4"},
                                          {"Bitmap Driver", "Bitmap Driver"},
                                          {"Acme 300 (Office PCL)", "Acme 300 (Office PCL)"},
                                          {"Acme 300 打印机", "Acme 300 打印机"}}) {
    EXPECT_EQ(mappings::printerName(model, builtInTables().words), name);
  }
}

TEST(PpdIdentity, TheShortNameIsNotCutInsideAWordOrABracket) {
  EXPECT_EQ(Converted("*ModelName: \"Acme Inkwell 40 (wide carriage model)\"")
                .ppd()
                .attribute("ShortNickName"),
            "Acme Inkwell 40");
  EXPECT_EQ(Converted("*ModelName: \"Acme Inkwell Professional Workgroup\"")
                .ppd()
                .attribute("ShortNickName"),
            "Acme Inkwell Professional");
}

}  // namespace
}  // namespace gpdconv::test
