#include <fmt/core.h>

#include <regex>

#include "gpd/parser.hpp"
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

/// The names that an include's *Macros blocks define, found without our parser.
Strings macroNames(const std::string& text) {
  static const std::regex definition(R"(^\s*([A-Za-z0-9_]+)\s*:)");
  Strings names;
  for (const std::string& line : support::split(text, '\n')) {
    std::smatch match;
    if (std::regex_search(line, match, definition) && match[1] != "EXTERN_GLOBAL")
      names.push_back(match[1]);
  }
  return names;
}

/// What each macro stands for, with the real include or with the stand-in.
std::map<std::string, std::string> expansions(const std::string& file, const Strings& names,
                                              MemoryFiles files) {
  std::string text = fmt::format("*Include: \"{}\"\n", file);
  for (const std::string& name : names) text += fmt::format("*Probe: {0} ={0}\n", name);
  support::Diagnostics diagnostics;
  const gpd::Source source =
      gpd::preprocess(driverOf(text, std::move(files)), {}, builtInTables(), diagnostics);
  std::map<std::string, std::string> values;
  for (const gpd::Entry& entry : gpd::parse(source, diagnostics)) {
    if (entry.keyword != "Probe" || entry.value.back().kind == gpd::Item::Kind::Undefined) continue;
    std::string& value = values[entry.value.front().text];
    for (auto item = entry.value.begin() + 1; item != entry.value.end(); ++item) {
      value +=
          item->argument ? model::toString(model::CommandString{{*item->argument}}) : item->text;
      for (const gpd::Item& member : item->items) value += member.text + ",";
    }
  }
  return values;
}

TEST(StandIns, DefineEveryMacroOfWindowsIncludesAndTheSameProtocol) {
  SKIP_WITHOUT_CORPUS();
  std::size_t compared = 0;
  for (const auto& file : fs::directory_iterator(corpusPath("windows-includes"))) {
    const std::string name = support::lowered(file.path().filename().string());
    MemoryFiles real;
    const Strings names = macroNames(real.texts[name] = readFile(file));
    const auto ours = expansions(name, names, {});
    for (const auto& [macro, value] : expansions(name, names, real)) {
      ASSERT_TRUE(ours.contains(macro)) << name << " lacks " << macro;
      if (name != "pjl.gpd" && name != "pclxl.gpd") continue;
      EXPECT_EQ(ours.at(macro), value) << macro;
      ++compared;
    }
  }
  EXPECT_GT(compared, 300U);
}

TEST(StandIns, GiveLabelsWithoutAnyDll) {
  const Converted converted(
      "*Include: \"StdNames.gpd\"\n" +
      feature("F", {"A *rcNameID: =UPPER_TRAY_DISPLAY", "B *Name: \"9 \" =DOTS_PER_INCH"}));
  EXPECT_EQ(converted.option("F.A").label.text, "Upper Tray");
  EXPECT_EQ(converted.option("F.B").label.text, "9 dots per inch");
  EXPECT_THAT(converted.diagnostics(), testing::IsEmpty());
}

TEST(StandIns, TheLocaleDecidesDefaultsThatSwitchOnIt) {
  const std::string body = "*Include: \"locale.gpd\"\n" +
                           feature("F", {"A", "B"},
                                   "*Switch: Locale { *Case: German_Standard { *DefaultOption: B } "
                                   "*Default { *DefaultOption: A } }");
  EXPECT_EQ(Converted(body).defaultOf("F"), "A");
  Converted german(body, {.locale = "de_DE"});
  EXPECT_EQ(german.defaultOf("F"), "B");
  EXPECT_EQ(german.defaultOf("PaperSize"), "A4");
  EXPECT_FALSE(german.ppd().has("Locale"));
  EXPECT_EQ(Converted(body, {.locale = "en_CA"}).defaultOf("PaperSize"), "LETTER");
}

}  // namespace
}  // namespace gpdconv::test
