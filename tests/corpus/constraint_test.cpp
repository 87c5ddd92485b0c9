#include <random>

#include "model/solver.hpp"
#include "tests/corpus/corpus.hpp"

namespace gpdconv::test {
namespace {

using model::Choice;

/// The defaults with `changes`: libcups must see a conflict exactly if the model does.
void expectSameVerdict(Converted& converted, model::Solver& solver,
                       const std::vector<Choice>& changes) {
  const model::Printer& printer = converted.printer();
  model::Configuration configuration = printer.defaults;
  for (const Choice change : changes) {
    if (printer.option(change).ppd) configuration[change.feature] = change.option;
  }
  Marks marks;
  std::vector<Choice> offered;
  for (model::FeatureIndex index = 0; index < configuration.size(); ++index) {
    const model::Feature& feature = printer.features[index];
    if (feature.ppd) offered.push_back({index, configuration[index]});
    if (configuration[index] != printer.defaults[index])
      marks[feature.ppd.keyword] = feature.options[configuration[index]].ppd.keyword;
  }
  EXPECT_EQ(converted.ppd().conflicts(marks), !solver.allows(offered))
      << model::describe(printer, changes);
}

TEST(Corpus, LibcupsAndTheModelAgreeOnEachRule) {
  SKIP_WITHOUT_CORPUS();
  forEachModel([](Converted& converted) {
    model::Solver solver(converted.printer());
    for (const model::Rule& rule : converted.printer().rules)
      expectSameVerdict(converted, solver, rule.choices);
  });
}

TEST(Corpus, LibcupsAndTheModelAgreeOnASampleOfSelections) {
  SKIP_WITHOUT_CORPUS();
  forEachModel([](Converted& converted) {
    const std::vector<model::Feature>& features = converted.printer().features;
    model::Solver solver(converted.printer());
    std::mt19937 random(1110);
    for (int sample = 0; sample < 100; ++sample) {
      std::vector<Choice> changes(1 + random() % 6);
      for (Choice& change : changes) {
        change.feature = random() % features.size();
        change.option = random() % features[change.feature].options.size();
      }
      expectSameVerdict(converted, solver, changes);
    }
  });
}

TEST(Corpus, LibcupsFindsAWayOutForEveryChoiceThatTheHardwareAllows) {
  SKIP_WITHOUT_CORPUS();
  forEachModel([](Converted& converted) {
    const model::Printer& printer = converted.printer();
    model::Solver solver(printer);
    solver.pinHardware();
    for (model::FeatureIndex f = 0; f < printer.features.size(); ++f) {
      const std::string& option = printer.features[f].ppd.keyword;
      for (model::OptionIndex o = 0; o < printer.features[f].options.size(); ++o) {
        const model::OutputName& choice = printer.option({f, o}).ppd;
        if (!choice || !solver.allows(Choice{f, o})) continue;
        std::optional<Marks> changes = converted.ppd().resolve({}, option, choice.keyword);
        ASSERT_TRUE(changes) << option << "=" << choice.keyword;
        for (const auto& [changed, to] : *changes)
          EXPECT_NE(converted.ppd().group(changed), "InstallableOptions");
      }
    }
  });
}

}  // namespace
}  // namespace gpdconv::test
