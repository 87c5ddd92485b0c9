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
  EXPECT_STREQ(converted.ppd().get()->nickname, "Ünïcode 打印机");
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
