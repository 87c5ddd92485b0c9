#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

std::string faultIn(const std::string& yaml) {
  try {
    mappings::loadTables({{"my.yaml", yaml}});
  } catch (const support::Failure& failure) {
    return support::split(support::format(failure.diagnostic()), '\n').front();
  }
  return "none";
}

TEST(MappingFiles, AStoredFileOfFormat1IsLaidOverTheTables) {
  const mappings::Tables tables =
      mappings::loadTables({{"my.yaml", readFile(sourcePath("tests/mappings/version1.yaml"))}});
  const std::string text =
      "*Include: \"house.gpd\"\n*MaxCopies: =HOUSE_COPIES\n" + feature("PaperSize", {"BADGE"}) +
      feature("InputBin", {"UPPER", "Option2", "Option3"}) +
      feature("Knife", {"Option1", "Option2"}) + feature("TopLogo", {"A", "B"}) +
      "*Feature: Weigher { *Option: Fehlt { *Constraints: TopLogo.B } *Option: Vorhanden { } }";
  Converted converted(driverOf(withBasics(text)), {}, tables);
  EXPECT_EQ(converted.ipp("media-source-supported"), "top,rear,alternate");
  EXPECT_EQ(converted.ppd().label("InputSlot", "Chute"), "Card Chute");
  EXPECT_EQ(converted.ipp("media-size-supported"), "{x-dimension=5400 y-dimension=8600}");
  EXPECT_EQ(converted.ipp("finishings-supported"), "none,trim-after-pages");
  EXPECT_EQ(converted.ipp("copies-supported"), "1-42");
  EXPECT_EQ(converted.ppd().group("TopLogo"), "Receipts");
  EXPECT_EQ(converted.ppd().group("HasScales"), "InstallableOptions");
  EXPECT_STREQ(converted.ppd().get()->manufacturer, "Acme Corp");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(MappingFiles, AUsersPhraseBeatsACertainOne) {
  const mappings::Tables tables =
      mappings::loadTables({{"my.yaml",
                             "features: {InputSlot: {options: {Rear: {phrases: &words [mp tray]}, "
                             "Side: {gpd: *words}}}}"}});
  const std::string trays = feature("InputBin", {"UPPER", "Option5 *Name: \"MP Tray\""});
  EXPECT_EQ(Converted(driverOf(withBasics(trays)), {}, tables).ipp("media-source-supported"),
            "top,rear");
}

TEST(MappingFiles, AFaultNamesItsLine) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"version: 2", "my.yaml:1:10: error: this gpdconv reads mapping files of version 1"},
      {"feature: {}", "my.yaml:1:1: error: unknown field 'feature'; did you mean 'features'?"},
      {"papers:\n  X: {size: big}", "my.yaml:2:13: error: expected a size such as"},
      {"papers:\n  X: {size: 1x2in}\n  X: {size: 1x3in}", "my.yaml:3:3: error: 'X' is given twice"},
      {"features:\n  My Option: {}", "my.yaml:2:3: error: a PPD keyword here is"},
      {"features:\n  A: {ipp: Not_One}", "my.yaml:2:12: error: an IPP keyword is"},
      {"features:\n  A: {group: Nowhere}", "my.yaml:2:14: error: there is no such entry"},
      {"features:\n  FoldType: {options: {A: {ipp: crumple}}}",
       "my.yaml:2:3: error: 'crumple' is not a value of finishings"},
      {"features:\n  A: {ipp: sides}",
       "my.yaml:2:3: error: the IPP attribute of a vendor's feature"},
      {"features:\n  Duplex: {options: {Book: {gpd: X}}}",
       "my.yaml:2:3: error: CUPS fixes the choices"},
      {"features:\n  A#: {}", "my.yaml:2:3: error: only options and hardware take a number"},
      {"hardware:\n  A: {ipp: a}", "my.yaml:2:7: error: unknown field 'ipp'"},
      {"a: [b\nc: d", "my.yaml:2:2: error: this is not valid YAML"}};
  for (const auto& [yaml, fault] : cases) EXPECT_THAT(faultIn(yaml), testing::StartsWith(fault));
  EXPECT_EQ(faultIn("# nothing yet"), "none");
}

TEST(MappingFiles, AFeatureInAStandardRoleIsTreatedAsThatOne) {
  const mappings::Tables tables = mappings::loadTables(
      {{"my.yaml", "features: {PageSize: {gpd: Form}, Resolution: {gpd: Dots}}"}});
  std::string text = withBasics("");
  text.replace(text.find("PaperSize"), 9, "Form");
  text.replace(text.find("Resolution"), 10, "Dots");
  const Converted converted(driverOf(text), {.locale = "de_DE"}, tables);
  EXPECT_EQ(converted.defaultOf("Form"), "A4");
  EXPECT_THAT(converted.codes(), testing::IsEmpty());
}

}  // namespace
}  // namespace gpdconv::test
