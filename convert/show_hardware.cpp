#include "convert/show_hardware.hpp"

#include <set>

#include "model/codes.hpp"
#include "model/limits.hpp"
#include "model/solver.hpp"

namespace gpdconv::convert {
namespace {

using model::Choice;
using model::FeatureIndex;
using model::OptionIndex;

class HardwareSurvey {
 public:
  explicit HardwareSurvey(const model::Printer& printer) : printer_(printer), solver_(printer) {}

  bool isAskedAbout(FeatureIndex index) const {
    const model::Feature& feature = printer_.features[index];
    return feature.kind == model::Kind::Hardware && !feature.concealed;
  }

  Hardware survey(FeatureIndex index) {
    const model::Feature& feature = printer_.features[index];
    Hardware hardware{.feature = index, .bare = feature.resting};
    if (feature.installed == hardware.bare) hardware.bare = hardware.bare == 0 ? 1 : 0;
    const Choice bare{index, hardware.bare};
    const std::set<FeatureIndex> related = relatedTo(index);

    // A choice may need this hardware and more, or this hardware or another. The first shows with
    // the other hardware free to change, and the second with it as it is.
    const std::vector<Choice> neverWithout = forbidden(related, {bare});
    const std::vector<Choice> notWithout = forbidden(related, equipment(bare, related));
    for (OptionIndex option = 0; option < feature.options.size(); ++option) {
      const Choice choice{index, option};
      if (choice == bare || !solver_.allows(choice)) continue;
      Upgrade upgrade{.choice = choice};
      const std::vector<Choice> fitted = equipment(choice, related);
      for (const Choice other : fitted) {
        if (other != choice && other.option != printer_.defaults[other.feature]) {
          upgrade.needs.push_back(other);
        }
      }
      std::set<Choice> unlocks;
      addAllowed(neverWithout, {choice}, unlocks);
      addAllowed(notWithout, fitted, unlocks);
      upgrade.unlocks.assign(unlocks.begin(), unlocks.end());
      hardware.upgrades.push_back(std::move(upgrade));
    }
    return hardware;
  }

 private:
  /// The features that a chain of rules ties to this one.
  std::set<FeatureIndex> relatedTo(FeatureIndex start) {
    std::set<FeatureIndex> related{start};
    for (std::vector<FeatureIndex> waiting{start}; !waiting.empty();) {
      const FeatureIndex feature = waiting.back();
      waiting.pop_back();
      for (OptionIndex option = 0; option < printer_.features[feature].options.size(); ++option) {
        for (const std::size_t rule : solver_.rulesWith({feature, option})) {
          spend(printer_.rules[rule].choices.size());
          for (const Choice other : printer_.rules[rule].choices) {
            if (related.insert(other.feature).second) waiting.push_back(other.feature);
          }
        }
      }
    }
    return related;
  }

  /// The related hardware, after this choice has been made and the rest has given way to it.
  std::vector<Choice> equipment(Choice choice, const std::set<FeatureIndex>& related) {
    model::Configuration wanted = printer_.defaults;
    spend(wanted.size());
    wanted[choice.feature] = choice.option;
    const model::Configuration settled =
        solver_.resolve(wanted, {&choice.feature, 1}).value_or(wanted);
    std::vector<Choice> fitted;
    for (const FeatureIndex feature : related) {
      if (isAskedAbout(feature)) fitted.push_back({feature, settled[feature]});
    }
    return fitted;
  }

  bool allowsWith(std::vector<Choice> given, Choice choice) {
    given.push_back(choice);
    spend(given.size());
    return solver_.allows(given);
  }

  std::vector<Choice> forbidden(const std::set<FeatureIndex>& features,
                                const std::vector<Choice>& given) {
    std::vector<Choice> found;
    for (const FeatureIndex index : features) {
      const model::Feature& feature = printer_.features[index];
      if (!feature.ppd || feature.kind == model::Kind::Hardware) continue;
      for (OptionIndex option = 0; option < feature.options.size(); ++option) {
        const Choice choice{index, option};
        if (feature.options[option].ppd && !allowsWith(given, choice)) found.push_back(choice);
      }
    }
    return found;
  }

  void addAllowed(const std::vector<Choice>& candidates, const std::vector<Choice>& given,
                  std::set<Choice>& allowed) {
    for (const Choice choice : candidates) {
      if (allowsWith(given, choice)) allowed.insert(choice);
    }
  }

  /// The solver limits each question, and this their number.
  void spend(std::size_t steps) {
    spent_ += steps;
    if (spent_ <= model::limits::kSolverSteps) return;
    throw model::Failure(model::codes::kLimit, printer_.location(),
                         "there are too many constraints to tell what the hardware unlocks");
  }

  const model::Printer& printer_;
  model::Solver solver_;
  std::size_t spent_ = 0;
};

}  // namespace

std::vector<Hardware> surveyHardware(const model::Printer& printer) {
  HardwareSurvey survey(printer);
  std::vector<Hardware> all;
  for (FeatureIndex feature = 0; feature < printer.features.size(); ++feature) {
    if (survey.isAskedAbout(feature)) all.push_back(survey.survey(feature));
  }
  return all;
}

}  // namespace gpdconv::convert
