#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

Converted inTwoLanguages(const std::string& english, const std::string& locale = "") {
  MemoryFiles files;
  files.libraries["res.dll"] = {{0x409, {{1, english}}}, {0x407, {{1, "Grüße"}}}};
  return Converted(
      driverOf(withBasics("*ResourceDLL: \"res.dll\"\n" + feature("K", {"A *rcNameID: 1", "B"})),
               files),
      {.locale = locale});
}

std::string translation(Converted& converted, const std::string& language) {
  // libcups loads only the translations for the user's language.
  setenv("LC_ALL", (language + ".UTF-8").c_str(), 1);
  const PpdFile ppd(converted.result.ppd);
  unsetenv("LC_ALL");
  const ppd_attr_t* line = ppdFindAttr(ppd.get(), (language + ".K").c_str(), "A");
  return line != nullptr ? line->text : "none";
}

TEST(PpdLabels, AnyScriptAndPunctuationReadBackIntact) {
  Converted converted(
      feature("K", {"A *Name: \"Лоток: %<1> / %\"верх%\" \"", "B *Name: \"手差し\""}) +
      "*ModelName: \"Ünïcode 打印机\"");
  EXPECT_EQ(converted.ppd().label("K", "A"), "Лоток: <1> / \"верх\"");
  EXPECT_EQ(converted.ppd().label("K", "B"), "手差し");
  EXPECT_STREQ(converted.ppd().get()->nickname, "Ünïcode 打印机, gpdconv");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdLabels, ALongLabelIsCutBetweenCharactersWithANote) {
  std::string label;
  for (int i = 0; i < 40; ++i) label += "紙";
  Converted converted(feature(
      "PaperSize", {"A4 *Name: \"" + label + "\"", "A5 *Name: \"" + std::string(80, ':') + "\""}));
  EXPECT_EQ(converted.ppd().label("PageSize", "A4.Fullbleed"), label.substr(0, 78));
  EXPECT_THAT(converted.codes(support::Level::Note), testing::Contains("label-cut"));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdLabels, SeveralLanguagesAreListedAndTranslated) {
  Converted converted = inTwoLanguages("Greetings");
  EXPECT_EQ(converted.ppd().attribute("cupsLanguages"), "de en");
  EXPECT_EQ(converted.ppd().label("K", "A"), "Greetings");
  EXPECT_EQ(translation(converted, "de"), "Grüße");
  EXPECT_THAT(converted.result.catalogues.at("de"),
              testing::HasSubstr("\"vendor-k.a\" = \"Grüße\";"));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdLabels, EnglishBeyondAsciiMovesToItsTranslation) {
  Converted converted = inTwoLanguages("Résumé®");
  EXPECT_EQ(converted.ppd().label("K", "A"), "Resume");
  EXPECT_EQ(translation(converted, "en"), "Résumé®");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdLabels, TheLocalePicksTheLanguageOfTheLabelsThemselves) {
  Converted converted = inTwoLanguages("Greetings", "de_DE");
  EXPECT_EQ(converted.ppd().label("K", "A"), "Grüße");
  EXPECT_EQ(translation(converted, "en"), "Greetings");
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdLabels, ALabelInAnotherScriptIsNotFoldedAway) {
  MemoryFiles files;
  files.libraries["res.dll"] = {{0x804, {{1, "钱箱 #1"}}}};
  files.libraries["unires.dll"] = {{0x409, {{11102, "Feed"}}}, {0x407, {{11102, "Zufuhr"}}}};
  Converted converted(driverOf(
      withBasics("*Include: \"StdNames.gpd\"\n*ResourceDLL: \"res.dll\"\n" +
                 feature("K", {"A *rcNameID: 1", "B"}, "*rcNameID: =PAPER_SOURCE_DISPLAY")),
      files));
  EXPECT_EQ(converted.ppd().label("K", "A"), "钱箱 #1");
  EXPECT_THAT(converted.result.ppd, testing::HasSubstr("*de.Translation K/Zufuhr:"));
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdLabels, OurOwnLabelsAndGroupsFollowTheDriversLanguages) {
  Converted converted = inTwoLanguages("Greetings");
  setenv("LC_ALL", "de_DE.UTF-8", 1);
  const PpdFile ppd(converted.result.ppd);
  ppdLocalize(ppd.get());
  unsetenv("LC_ALL");
  EXPECT_STREQ(ppd.get()->groups[0].text, "Allgemein");
  EXPECT_STREQ(ppd.option("gpdconvShading").text, "Graustufen");
  EXPECT_EQ(ppd.label("gpdconvShading", "Threshold"), "Scharf (Strichcodes)");
  EXPECT_THAT(converted.result.catalogues.at("de"),
              testing::HasSubstr("\"vendor-shading\" = \"Graustufen\";"));
}

TEST(PpdLabels, TheLocaleTranslatesADriverWithoutADll) {
  Converted converted(feature("InputBin", {"MANUAL", "Tray2"}), {.locale = "ja_JP"});
  EXPECT_EQ(converted.ppd().label("InputSlot", "Manual"), "手差し");
  EXPECT_EQ(converted.ppd().label("InputSlot", "Tray2"), "トレイ 2");
  EXPECT_STREQ(converted.ppd().get()->groups[0].text, "一般");
  EXPECT_EQ(converted.result.catalogues.size(), 1);
  EXPECT_EQ(converted.ppd().complaints(), "");
}

TEST(PpdLabels, OnlyTheWantedLanguagesAreKept) {
  MemoryFiles files;
  files.libraries["res.dll"] = {{0x409, {{1, "Stamp"}}},
                                {0x407, {{1, "Stempel"}}},
                                {0x413, {{1, "Zegel"}}},
                                {0x404, {{1, "印章"}}}};
  const gpd::Driver driver = driverOf(
      withBasics("*ResourceDLL: \"res.dll\"\n" + feature("K", {"A *rcNameID: 1", "B"})), files);
  for (const auto& [wanted, listed] : std::map<Strings, std::string>{
           {{}, ""}, {{"nl"}, "nl"}, {{"de_AT", "zh"}, "de zh_TW"}, {{"fr_CA", "de"}, "de fr"}}) {
    Converted converted(driver, {.languages = wanted});
    EXPECT_EQ(converted.ppd().attribute("cupsLanguages"), listed);
    EXPECT_EQ(converted.result.catalogues.size(), wanted.size() + 1);
    EXPECT_THAT(converted.codes(), testing::IsEmpty());
    EXPECT_EQ(converted.ppd().complaints(), "");
  }
  EXPECT_THAT(Converted(driver, {.languages = Strings{"fi"}}).codes(),
              testing::ElementsAre("no-translation"));
  EXPECT_EQ(Converted("").ppd().attribute("cupsLanguages"), "");
}

TEST(PpdLabels, ThePaperComesFirstAndItsSizeIsRounded) {
  Converted converted(feature("Duplex", {"NONE", "VERTICAL"}) +
                      feature("PaperSize", {"Option1 *PageDimensions: PAIR(1499, 77386)"}));
  EXPECT_STREQ(converted.ppd().get()->groups[0].options[0].keyword, "PageSize");
  EXPECT_EQ(converted.option("PaperSize.Option1").label.text, "63.5 x 3276 mm");
}

TEST(PpdLabels, WindowsOwnDllInAnotherLanguageServesOnlyThatLocale) {
  MemoryFiles files;
  files.libraries["unires.dll"] = {{0x412, {{11102, "용지 공급"}}}};
  const gpd::Driver driver =
      driverOf(withBasics("*Include: \"StdNames.gpd\"\n" +
                          feature("K", {"A", "B"}, "*rcNameID: =PAPER_SOURCE_DISPLAY")),
               files);
  EXPECT_EQ(Converted(driver).feature("K").label.text, "Paper Source");
  EXPECT_EQ(Converted(driver, {.locale = "de_DE"}).feature("K").label.text, "Papierquelle");
  EXPECT_EQ(Converted(driver, {.locale = "ko_KR"}).feature("K").label.text, "용지 공급");
}

TEST(PpdLabels, ChineseKeepsItsScript) {
  MemoryFiles files;
  files.libraries["res.dll"] = {{0x404, {{1, "紙張"}}}, {0x804, {{1, "纸张"}}}};
  const gpd::Driver driver =
      driverOf(withBasics("*ResourceDLL: \"res.dll\"\n" + feature("K", {"A *rcNameID: 1"})), files);
  EXPECT_EQ(Converted(driver, {.locale = "zh_SG"}).option("K.A").label.text, "纸张");
  EXPECT_EQ(Converted(driver, {.locale = "zh_HK"}).option("K.A").label.text, "紙張");
}

}  // namespace
}  // namespace gpdconv::test
