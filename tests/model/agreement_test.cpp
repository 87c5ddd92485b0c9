// For every selection on random drivers: brute force, the solver, libcups and IPP say the same.
#include <rapidcheck.h>

#include "model/solver.hpp"
#include "tests/harness/converted.hpp"
#include "tests/model/random_driver.hpp"

namespace gpdconv::test {
namespace {

using model::Choice;
using Selection = std::vector<Choice>;
/// IPP values by attribute; members of media-col go by their own names.
using Job = std::map<std::string, std::string>;

/// A random driver and its conversion. Choices are in the model's numbering.
class Trial {
 public:
  Trial() : driver_(RandomDriver::generate()) {
    RC_LOG() << driver_.text;
    const std::vector<model::Configuration> all = driver_.everyConfiguration();
    RC_PRE(
        std::any_of(all.begin(), all.end(), [&](const auto& one) { return driver_.allows(one); }));
    converted_.emplace(driver_.text);
    RC_ASSERT(converted_->defaultOf("PaperSize") != "CUSTOMSIZE");
    for (const model::Configuration& configuration : all) record(configuration);
  }

  Converted& converted() { return *converted_; }
  const model::Printer& printer() const { return converted_->printer(); }
  /// Without the fixed size that is added where the rules allow only custom sizes.
  static std::size_t declaredOptions(const model::Feature& feature) {
    return feature.options.size() - (feature.findOption("Option0") ? 1 : 0);
  }
  /// Each selection of the offered features, and whether some concealed options make it valid.
  const std::map<Selection, bool>& verdicts() const { return verdicts_; }
  const std::vector<Selection>& validWholes() const { return valid_; }

  bool isFitted(const Selection& selection) const {
    return isFitted(selection, printer().defaults);
  }
  bool isFitted(const Selection& selection, const model::Configuration& hardware) const {
    return std::all_of(selection.begin(), selection.end(), [&](Choice choice) {
      return printer().features[choice.feature].kind != model::Kind::Hardware ||
             hardware[choice.feature] == choice.option;
    });
  }

 private:
  void record(const model::Configuration& configuration) {
    Selection whole;
    Selection offered;
    for (std::size_t index = 0; index < configuration.size(); ++index) {
      const RandomDriver::Feature& feature = driver_.features[index];
      whole.push_back({printer().findFeature(feature.name).value(), configuration[index]});
      if (feature.sort != RandomDriver::Sort::Concealed) offered.push_back(whole.back());
    }
    const bool allowed = driver_.allows(configuration);
    verdicts_[offered] |= allowed;
    if (allowed) valid_.push_back(whole);
  }

  RandomDriver driver_;
  std::optional<Converted> converted_;
  std::map<Selection, bool> verdicts_;
  std::vector<Selection> valid_;
};

/// The seed is fixed, unless RC_PARAMS asks for another or for more cases.
void holdsForRandomDrivers(const std::function<void(Trial&)>& property) {
  setenv("RC_PARAMS", "seed=1110 max_success=120", 0);
  EXPECT_TRUE(rc::check([&] {
    Trial trial;
    property(trial);
  }));
}

bool includes(const Selection& selection, Choice choice) {
  return std::find(selection.begin(), selection.end(), choice) != selection.end();
}

bool ppdAllows(Converted& converted, const Selection& selection) {
  Marks marks;
  for (const Choice choice : selection) {
    const model::OutputName& name = converted.printer().option(choice).ppd;
    if (!name) return false;
    marks[converted.printer().features[choice.feature].ppd.keyword] = name.keyword;
  }
  return !converted.ppd().conflicts(marks);
}

bool lists(ipp_attribute_t* attribute, const std::string& value) {
  const Strings values = support::split(attributeText(attribute), ',');
  return std::any_of(values.begin(), values.end(), [&](const std::string& one) {
    return value == "custom" ? one.starts_with("custom_min") : one == value;
  });
}

bool meets(ipp_t* constraint, const Job& job) {
  for (ipp_attribute_t* member = ippFirstAttribute(constraint); member != nullptr;
       member = ippNextAttribute(constraint)) {
    const std::string name = ippGetName(member);
    if (name == "resolver-name") continue;
    if (!(name == "media-col" ? meets(ippGetCollection(member, 0), job)
                              : lists(member, job.at(name))))
      return false;
  }
  return true;
}

bool ippAllows(Converted& converted, const Selection& selection) {
  Job job;
  for (const Choice choice : selection) {
    const model::Feature& feature = converted.printer().features[choice.feature];
    if (feature.kind == model::Kind::Hardware) continue;
    const std::string& value = job[feature.ipp.keyword] =
        feature.options[choice.option].ipp.keyword;
    if (!lists(ippFindAttribute(converted.ipp(), (feature.ipp.keyword + "-supported").c_str(),
                                IPP_TAG_ZERO),
               value))
      return false;
  }
  ipp_attribute_t* constraints =
      ippFindAttribute(converted.ipp(), "job-constraints-supported", IPP_TAG_ZERO);
  for (int index = 0; index < ippGetCount(constraints); ++index) {
    if (meets(ippGetCollection(constraints, index), job)) return false;
  }
  return true;
}

TEST(Agreement, OfBruteForceTheSolverLibcupsAndIpp) {
  holdsForRandomDrivers([](Trial& trial) {
    model::Solver solver(trial.printer());
    for (const auto& [selection, valid] : trial.verdicts()) {
      const std::string text = model::describe(trial.printer(), selection);
      if (solver.allows(selection) != valid) RC_FAIL("the solver errs on " + text);
      if (ppdAllows(trial.converted(), selection) != valid) RC_FAIL("the PPD errs on " + text);
      if (trial.isFitted(selection) && ippAllows(trial.converted(), selection) != valid)
        RC_FAIL("IPP errs on " + text);
    }
  });
}

TEST(Agreement, TheSolverKeepsWhatItCanInUnidrvsOrder) {
  holdsForRandomDrivers([](Trial& trial) {
    const model::Printer& printer = trial.printer();
    model::Configuration wanted;
    for (const model::Feature& feature : printer.features) {
      wanted.push_back(*rc::gen::resize(
          rc::kNominalSize, rc::gen::inRange<std::size_t>(0, Trial::declaredOptions(feature))));
    }
    const model::Configuration result = model::Solver(printer).resolve(wanted).value();
    std::vector<Selection> candidates = trial.validWholes();
    for (const model::FeatureIndex feature : model::byPrecedence(printer)) {
      const auto lacks = [&](const Selection& one) {
        return !includes(one, {feature, wanted[feature]});
      };
      const bool isAdded = printer.features[feature].name == "Resolution" ||
                           printer.features[feature].belongsToFilter();
      if (isAdded || printer.features[feature].concealed) continue;
      if (printer.features[feature].kind != model::Kind::Hardware) {
        // The hardware is settled wholly before any other feature has a say.
        std::erase_if(candidates,
                      [&](const Selection& one) { return !trial.isFitted(one, result); });
      }
      const bool canKeep = !std::all_of(candidates.begin(), candidates.end(), lacks);
      RC_ASSERT((result[feature] == wanted[feature]) == canKeep);
      if (canKeep) std::erase_if(candidates, lacks);
    }
    RC_ASSERT(model::Solver(printer).firstBroken(result) == nullptr);
  });
}

TEST(Agreement, LibcupsFindsAWayOutAndCupstestppdPasses) {
  holdsForRandomDrivers([](Trial& trial) {
    std::set<Choice> reachable;
    for (const auto& [selection, valid] : trial.verdicts()) {
      if (valid && trial.isFitted(selection)) reachable.insert(selection.begin(), selection.end());
    }
    PpdFile& ppd = trial.converted().ppd();
    for (const Choice choice : reachable) {
      const std::string& option = trial.printer().features[choice.feature].ppd.keyword;
      const std::string& name = trial.printer().option(choice).ppd.keyword;
      std::optional<Marks> changes = ppd.resolve({}, option, name);
      if (changes) changes->emplace(option, name);
      if (!changes || ppd.conflicts(*changes))
        RC_FAIL("no way out for " + model::describe(trial.printer(), {choice}));
    }
    RC_ASSERT(ppd.complaints() == "");
  });
}

}  // namespace
}  // namespace gpdconv::test
