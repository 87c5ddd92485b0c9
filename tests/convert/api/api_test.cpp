#include <gmock/gmock.h>

#include <future>

#include "gpdconv/convert.hpp"
#include "gpdconv/query.hpp"
#include "tests/convert/api/error_of.hpp"
#include "tests/convert/cli/query_fixture.hpp"
#include "tests/harness/process.hpp"

namespace gpdconv::test {
namespace {

TEST(Library, GivesTheBytesThatTheCommandWrites) {
  const OfficeDriver driver;
  const fs::path out = driver.folder / "out";
  ASSERT_EQ(run({program("gpdconv"), "convert", driver.path, "-o", out, "--to", "ppd,ipp,json",
                 "--installed", "DuplexUnit", "--set", "Duplex=VERTICAL", "--locale", "de_DE",
                 "--filter", "application/pdf:mine"})
                .status,
            0);
  const auto printers = convertDrivers(driver.path, Options()
                                                        .installed("DuplexUnit")
                                                        .set("Duplex", "VERTICAL")
                                                        .locale("de_DE.UTF-8")
                                                        .filter("application/pdf", "mine"));
  ASSERT_EQ(printers.size(), 1U);
  const ConvertedPrinter& printer = printers.front();
  EXPECT_TRUE(printer.ok());
  EXPECT_EQ(printer.model(), "Acme Office 1");
  EXPECT_EQ(printer.source(), driver.path);
  EXPECT_THAT(printer.ppd(), testing::HasSubstr("*DefaultDuplex: DuplexNoTumble\n"));
  EXPECT_EQ(printer.ppd(), readFile(out / "office.ppd"));
  EXPECT_EQ(printer.ipp(), readFile(out / "office.conf"));
  EXPECT_EQ(printer.json(), readFile(out / "office.json"));
  EXPECT_EQ(printer.catalogues().at(""), readFile(out / "office.strings"));
  EXPECT_STREQ(version(), GPDCONV_VERSION);
}

TEST(Library, TakesTheFlagsThatShapeTheOffer) {
  const TempDir out;
  const std::string laser = sourcePath("docs/examples/laser.gpd");
  const std::string patch = out.write("patch.txt", R"(*Feature: PaperSize
{
  *Option: Ticket
  {
    *Name: "Ticket"
    *PageDimensions: PAIR(1134, 4961)
    *PrintableOrigin: PAIR(0, 0)
    *PrintableArea: PAIR(1134, 4961)
  }
}
)");
  ASSERT_EQ(run({program("gpdconv"), "convert", laser, "-o", out.path(), "--patch", patch,
                 "--describe-all", "--printer-language", "none", "--languages", "de,fr",
                 "--paper-names", "points"})
                .status,
            0);
  const Options options = Options()
                              .patch(patch)
                              .describeAll()
                              .printerLanguage("None")
                              .languages({"de", "FR"})
                              .paperNames(PaperNames::Points);
  const ConvertedPrinter printer = convertDrivers(laser, options).front();
  EXPECT_EQ(printer.ppd(), readFile(out / "laser.ppd"));
  EXPECT_EQ(printer.ipp(), readFile(out / "laser.conf"));
}

TEST(Library, SaysWhetherAPrinterCanPrint) {
  const ConvertedPrinter laser = convertDrivers(sourcePath("tests/convert/laser.gpd")).front();
  EXPECT_TRUE(laser.canPrint());
  EXPECT_EQ(laser.printLanguage(), "raster");
  const ConvertedPrinter office = convertDrivers(OfficeDriver().path).front();
  EXPECT_FALSE(office.canPrint());
  EXPECT_EQ(office.printLanguage(), "none");
  EXPECT_NE(office.whyNotPrintable(), "");
}

TEST(Library, PassesIncludeFoldersSymbolsAndTheModel) {
  const OfficeDriver driver("*Ifdef: EXTRA\n*Include: \"extra.gpd\"\n*Endif:\n");
  const TempDir includes;
  includes.write("extra.gpd", "*MaxCopies: 5\n");
  const Options plain = Options().includeFolder(includes.path()).model("Office");
  const Options extra = Options(plain).define("EXTRA");
  EXPECT_EQ(Query::open(driver.path, extra).get<std::int32_t>("MaxCopies"), 5);
  EXPECT_EQ(Query::open(driver.path, plain).get<std::int32_t>("MaxCopies"), 99);
}

TEST(Library, AFaultInADriverIsAMessage) {
  const OfficeDriver driver("}\n");
  const ConvertedPrinter printer = convertDrivers(driver.path).front();
  EXPECT_FALSE(printer.ok());
  EXPECT_EQ(printer.ppd(), "");
  const Message& message = printer.messages().at(0);
  const std::string_view text = kOfficeGpd;
  EXPECT_EQ(message.level, Message::Level::Error);
  EXPECT_EQ(message.file, driver.path);
  EXPECT_EQ(message.line, std::count(text.begin(), text.end(), '\n') + 1);
  EXPECT_THAT(message.formatted, testing::HasSubstr(message.text + " [" + message.code + "]"));
  EXPECT_EQ(errorOf([&] { Query::open(driver.path); }), message.formatted);
  EXPECT_FALSE(convertDrivers(driver.folder / "none.gpd").front().ok());
}

TEST(Library, AFaultInTheOptionsThrows) {
  const OfficeDriver driver;
  const auto errorWith = [&](const Options& options) {
    return errorOf([&] { convertDrivers(driver.path, options); });
  };
  EXPECT_THAT(errorWith(Options().mappings("none.yaml")), testing::HasSubstr("none.yaml"));
  EXPECT_THAT(errorWith(Options().model("Home")), testing::HasSubstr("Home"));
  EXPECT_THAT(errorWith(Options().patch("none.txt")), testing::HasSubstr("none.txt"));
  EXPECT_EQ(errorOf([] { Options().languages({"de", "1"}); }), "'1' is not a language such as de");
  EXPECT_EQ(errorOf([] { Options().locale("12 34"); }), "'12 34' is not a locale such as de_DE");
  EXPECT_THAT(errorOf([] { Options().filter("a/b", "c\"\n*Evil: d"); }),
              testing::HasSubstr("filter"));
  const std::string ppd = driver.folder.write("a.ppd", "*PPD-Adobe: \"4.3\"\n");
  for (const Options& options :
       {Options().installed("A"), Options().describeAll(), Options().languages({}),
        Options().printerLanguage("escpos"), Options().paperNames(PaperNames::Points)}) {
    EXPECT_THAT(errorOf([&] { Query::open(ppd, options); }), testing::HasSubstr("is a PPD"));
  }
}

TEST(Library, QueriesAreTypedAndOutliveTheirPrinter) {
  const Query size = Query::open(OfficeDriver().path).at("PaperSize");
  EXPECT_THAT(size.members(), testing::ElementsAre("Letter", "A4", "CustomPageSize"));
  EXPECT_THAT(size.attributeNames(), testing::IsSupersetOf({"DisplayName", "ConflictPriority"}));
  EXPECT_EQ(size.get<attribute::Text>("DisplayName"), attribute::Text{"Paper"});
  EXPECT_EQ(size.get<std::uint32_t>("rcIconID"), 40U);
  EXPECT_EQ(size.at("LETTER").get<attribute::Size>("PaperDimension"),
            (attribute::Size{215900, 279400}));
  EXPECT_FALSE(size.get<bool>("DisplayName"));
  EXPECT_FALSE(size.value("Nothing"));
  EXPECT_FALSE(size.find("letter"));
  EXPECT_EQ(errorOf([&] { size.at("A44"); }), "there is no option 'A44'; did you mean 'A4'?");
}

TEST(Library, ConvertsAndQueriesOnSeveralThreads) {
  const OfficeDriver driver;
  const auto work = [&] {
    return convertDrivers(driver.path).front().ppd() + Query::open(driver.path).members().back();
  };
  std::array<std::future<std::string>, 4> results;
  for (auto& result : results) result = std::async(std::launch::async, work);
  const std::string expected = work();
  for (auto& result : results) EXPECT_EQ(result.get(), expected);
}

}  // namespace
}  // namespace gpdconv::test
