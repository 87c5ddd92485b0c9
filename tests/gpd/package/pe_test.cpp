#include "gpd/package/pe.hpp"

#include "tests/gpd/package/finding.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::string_view kThreeLanguages = R"(
LANGUAGE 9, 1
STRINGTABLE { 0 "Zero"  15 "Tray"  16 "Stapler\0junk"  17 ""  65535 "Last" }
NOTES RCDATA { "not a string" }
LANGUAGE 7, 1
STRINGTABLE { 15 "Fach für Umschläge" }
LANGUAGE 17, 1
STRINGTABLE { 15 "手差し"  16 L"\xD83D\xDDA8 \xD800" }
)";

TEST(PeStrings, AreReadFromBothFormatsInEachLanguage) {
  const StringTable expected{{0x409, {{0, "Zero"}, {15, "Tray"}, {16, "Stapler"}, {65535, "Last"}}},
                             {0x407, {{15, "Fach für Umschläge"}}},
                             {0x411, {{15, "手差し"}, {16, "\U0001F5A8 \uFFFD"}}}};
  for (const PeFormat format : {PeFormat::Pe32, PeFormat::Pe32Plus}) {
    EXPECT_EQ(readStringTable(dllOf(kThreeLanguages, format), "a.dll"), expected);
  }
}

TEST(PeStrings, AreEmptyInADllWithoutAny) {
  EXPECT_EQ(readStringTable(dllOf("1 RCDATA { \"x\" }"), "a.dll"), StringTable{});
}

TEST(PeStrings, GiveAFailureOrAllWhereverTheFileIsCutOff) {
  const std::string dll = dllOf("STRINGTABLE { 15 \"Tray\" }");
  const StringTable whole = readStringTable(dll, "a.dll");
  for (std::size_t size = 0; size < dll.size(); size += 3) {
    EXPECT_THAT(
        failureOf([&] { EXPECT_EQ(readStringTable(dll.substr(0, size), "a.dll"), whole) << size; }),
        testing::AnyOf("no failure", testing::EndsWith("[damaged-dll]")));
  }
}

TEST(PeStrings, AreRefusedWhenDirectoriesShareEntriesWithoutEnd) {
  std::string dll = dllOf("1 RCDATA { \"" + std::string(3000, 'x') + "\" }");
  // Each of 300 entries leads to the same directory of 4000.
  const std::size_t header = dll.find(".rsrc");
  const std::size_t resources = 256 * static_cast<unsigned char>(dll.at(header + 21));
  const std::string entry = littleEndian(6) + littleEndian(0x80000000 | 2500);
  const std::string root = std::string(14, '\0') + littleEndian(300, 2) + repeated(entry, 300);
  dll.replace(resources, root.size(), root);
  const std::string blocks =
      std::string(14, '\0') + littleEndian(4000, 2) + std::string(32000, '\0');
  dll.replace(resources + 2500, blocks.size(), blocks);
  dll.replace(header + 16, 4, littleEndian(40000));
  EXPECT_THAT(failureOf([&] { readStringTable(dll, "a.dll"); }), HasSubstr("[limit-exceeded]"));
}

TEST_F(Finding, LooksForADllInArchitectureFoldersAndAddsItsLanguageFiles) {
  dir.write("d/a.gpd", modelGpd("A"));
  EXPECT_EQ(driver("d").files->strings("labels.dll"), nullptr);
  dir.write("d/AMD64/Labels.DLL", dllOf("STRINGTABLE { 7 \"Tray\" }"));
  dir.write("d/AMD64/de-DE/labels.dll.mui", dllOf("LANGUAGE 7, 1\nSTRINGTABLE { 7 \"Fach\" }"));
  EXPECT_EQ(*driver("d").files->strings("labels"),
            (StringTable{{0x409, {{7, "Tray"}}}, {0x407, {{7, "Fach"}}}}));
}

TEST_F(Finding, ReadsADllOnceForAllItsDrivers) {
  dir.write("d/a.gpd", modelGpd("A"));
  dir.write("d/b.gpd", modelGpd("B"));
  dir.write("d/labels.dll", dllOf("STRINGTABLE { 7 \"Tray\" }"));
  const std::vector<Found> both = find({"d"});
  const auto first = both.at(0).driver->files->strings("labels.dll");
  ASSERT_NE(first, nullptr);
  EXPECT_EQ(both.at(1).driver->files->strings("LABELS.DLL"), first);
}

}  // namespace
}  // namespace gpdconv::gpd::package
