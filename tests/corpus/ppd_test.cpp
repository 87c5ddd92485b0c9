#include <fmt/core.h>

#include "tests/corpus/corpus.hpp"

namespace gpdconv::test {
namespace {

/// Every name that a user of either output sees.
Strings offeredNames(const model::Printer& printer) {
  Strings names;
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    if (!feature.ppd) continue;
    for (const model::Option& option : feature.options) {
      names.push_back(fmt::format("{}.{} {}.{} {}.{} {}", feature.name, option.name,
                                  feature.ppd.keyword, option.ppd.keyword, feature.ipp.keyword,
                                  option.ipp.keyword,
                                  &option == &feature.options[printer.defaults[index]]));
    }
  }
  return names;
}

TEST(Corpus, ConvertsAlikeWithStandInsAndWithWindowsIncludes) {
  SKIP_WITHOUT_CORPUS();
  const std::vector<gpd::Driver> alone = corpusDrivers();
  const std::vector<gpd::Driver> helped = corpusDrivers({corpusPath("windows-includes")});
  for (std::size_t i = 0; i < alone.size(); ++i) {
    EXPECT_EQ(offeredNames(Converted(alone[i]).printer()),
              offeredNames(Converted(helped.at(i)).printer()))
        << alone[i].path;
  }
}

TEST(Corpus, EveryPpdPassesCupstestppd) {
  SKIP_WITHOUT_CORPUS();
  forEachModel([](Converted& converted) { EXPECT_EQ(converted.ppd().complaints(), ""); });
}

TEST(Corpus, LibcupsRunsTheCodeOfEveryChoice) {
  SKIP_WITHOUT_CORPUS();
  forEachModel([](Converted& converted) {
    PpdFile& ppd = converted.ppd();
    Strings keywords;
    for (ppd_option_t* option = ppdFirstOption(ppd.get()); option != nullptr;
         option = ppdNextOption(ppd.get())) {
      if (option->keyword != std::string("PageRegion")) keywords.emplace_back(option->keyword);
    }
    for (const std::string& keyword : keywords) {
      for (const std::string& choice : ppd.choices(keyword)) {
        const bool hasCode = *ppdFindChoice(&ppd.option(keyword), choice.c_str())->code != '\0';
        EXPECT_TRUE(!hasCode || ppd.raster({{keyword, choice}})) << keyword << "=" << choice;
      }
    }
  });
}

TEST(Corpus, NothingIsLostWithoutAReason) {
  SKIP_WITHOUT_CORPUS();
  forEachModel([](Converted& converted) {
    const auto isAccounted = [](const auto& named) {
      return (named.ppd || !named.ppd.reason.empty()) && (named.ipp || !named.ipp.reason.empty());
    };
    for (const model::Feature& feature : converted.printer().features) {
      EXPECT_TRUE(isAccounted(feature)) << feature.name;
      for (const model::Option& option : feature.options) {
        EXPECT_TRUE(isAccounted(option)) << feature.name << "." << option.name;
        if (!option.ppd) continue;
        EXPECT_EQ(converted.ppd().label(feature.ppd.keyword, option.ppd.keyword),
                  option.label.text.substr(0, 80));
      }
    }
  });
}

}  // namespace
}  // namespace gpdconv::test
