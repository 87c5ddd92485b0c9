#include <set>

#include "mappings/builtin.hpp"
#include "mappings/translations.hpp"
#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using mappings::translated;

/// Every label that the tables can put into a PPD.
std::set<std::string> tableLabels(const mappings::Tables& tables) {
  std::set<std::string> labels{tables.words.installedLabel, tables.words.notInstalledLabel};
  const auto add = [&](const auto& entries) {
    for (const mappings::Entry& entry : entries)
      labels.insert(entry.ppd.ends_with('#') ? mappings::numbered(entry.label, {}) : entry.label);
  };
  add(tables.groups);
  add(tables.hardware);
  add(tables.features);
  for (const mappings::FeatureEntry& feature : tables.features) add(feature.options);
  for (const auto& [name, paper] : tables.papers) labels.insert(paper.label);
  for (const auto& [keyword, label] : tables.words.keywordLabels) labels.insert(label);
  // Windows' other libraries mostly hold the names of models and font cartridges.
  for (const auto& string : tables.includes.at("stdnames.gpd").libraries.at(0).strings)
    labels.insert(string.text);
  return labels;
}

TEST(Translations, CoverEveryLabelOfTheTables) {
  // The labels of what is never offered, and the names of printer languages.
  const std::set<std::string> exempt = {"Locale",     "Resource DLLs", "Reserved 1",
                                        "Reserved 2", "CaPSL",         "ESC/Page"};
  Strings missing;
  for (const std::string& label : tableLabels(builtInTables())) {
    const bool hasWords = testing::Value(label, testing::ContainsRegex("[A-Za-z][a-z]"));
    if (hasWords && !exempt.contains(label) && !translated(label, "ru")) missing.push_back(label);
  }
  EXPECT_THAT(missing, testing::IsEmpty());
}

TEST(Translations, HaveEveryColumnAndKeepTheirGaps) {
  for (const std::string& line : support::split(mappings::builtInTranslations(), '\n')) {
    const Strings cells = support::split(line, '|');
    if (line.starts_with('#') || cells.size() < 2) continue;
    EXPECT_EQ(cells.size(), 12) << line;
    for (const std::string& cell : cells) {
      EXPECT_FALSE(cell.empty()) << line;
      EXPECT_EQ(cell.find("{}") == cell.npos, cells[0].find("{}") == cell.npos) << line;
    }
  }
}

TEST(Translations, OfGroupsFitAPpdInEachLanguageOfCups) {
  for (const char* language :
       {"ca", "cs", "da", "de", "es", "fr", "it", "ja", "pt_BR", "ru", "zh_CN"}) {
    for (const mappings::Entry& group : builtInTables().groups) {
      const std::string text = translated(group.label, language).value_or("");
      EXPECT_TRUE(!text.empty() && text.size() <= 39) << language << ": " << group.label;
    }
  }
}

TEST(Translations, FillGapsWithCodesAndOtherLabelsOnly) {
  EXPECT_EQ(translated("Tray 12", "de_CH"), "Fach 12");
  EXPECT_EQ(translated("Envelope Chou 3 Rotated", "fr"), "Enveloppe Chou 3 pivoté");
  EXPECT_EQ(translated("Two Holes on the Right", "de"), "Zwei Löcher (Rechts)");
  EXPECT_EQ(translated("Tray Heater", "de"), std::nullopt);
  EXPECT_EQ(translated("Tray 1", "zh_TW"), std::nullopt);
}

}  // namespace
}  // namespace gpdconv::test
