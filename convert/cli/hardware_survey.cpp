#include "convert/cli/hardware_survey.hpp"

#include <set>

#include "model/solver.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::convert {
namespace {

using model::Choice;
using model::FeatureIndex;
using model::OptionIndex;
using Choices = std::vector<Choice>;

class HardwareSurvey {
 public:
  explicit HardwareSurvey(const model::Printer& printer) : printer_(printer), solver_(printer) {}

  bool isAskedAbout(FeatureIndex index) const {
    const model::Feature& feature = printer_.features[index];
    return feature.isOfferedHardware();
  }

  Hardware survey(FeatureIndex index) {
    const model::Feature& feature = printer_.features[index];
    Hardware hardware{.feature = index, .bare = feature.resting};
    if (feature.installed == hardware.bare) hardware.bare = hardware.bare == 0 ? 1 : 0;
    for (OptionIndex option = 0; option < feature.options.size(); ++option) {
      if (option != hardware.bare) hardware.upgrades.push_back({.choice = {index, option}});
    }
    try {
      if (!exhausted_) hardware.upgrades = explained(hardware);
    } catch (const support::Failure&) {
      exhausted_ = true;
    }
    hardware.explained = !exhausted_;
    return hardware;
  }

 private:
  std::vector<Upgrade> explained(const Hardware& hardware) {
    focusOn(hardware.feature);
    std::vector<Upgrade> upgrades;
    for (const Upgrade& one : hardware.upgrades) {
      if (solver_.allows(one.choice))
        upgrades.push_back(upgrade(one.choice, {hardware.feature, hardware.bare}));
    }
    return upgrades;
  }

  Upgrade upgrade(Choice choice, Choice bare) {
    Choices fitted = equipment({choice}, others_);
    Choices unlocks = gain(choice, bare, fitted);
    if (unlocks.empty()) {
      // It may be of use only together with other hardware.
      const Choices ever = allowedOnlyBy({choice}, {bare});
      if (!ever.empty()) {
        fitted = equipment({choice, ever.front()}, others_);
        unlocks = gain(choice, bare, fitted);
      }
    }
    std::erase_if(fitted,
                  [&](Choice other) { return other.option == printer_.defaults[other.feature]; });
    return withoutWithheld({choice, fitted, unlocks});
  }

  Upgrade withoutWithheld(Upgrade upgrade) const {
    const auto withheld = std::erase_if(
        upgrade.unlocks, [&](Choice one) { return !printer_.option(one).withheld.empty(); });
    upgrade.withoutUse = withheld > 0 && upgrade.unlocks.empty();
    return upgrade;
  }

  /// What `choice` allows beside the other hardware, and `bare` doesn't.
  Choices gain(Choice choice, Choice bare, Choices others) {
    Choices without = equipment({bare}, others);
    without.push_back(bare);
    others.push_back(choice);
    return allowedOnlyBy(others, without);
  }

  /// Finds the hardware and the jobs' choices that a chain of rules ties to this feature.
  void focusOn(FeatureIndex start) {
    others_.clear();
    candidates_.clear();
    for (const FeatureIndex index : relatedTo(start)) {
      const model::Feature& feature = printer_.features[index];
      if (index != start && isAskedAbout(index))
        others_.push_back({index, printer_.defaults[index]});
      if (!feature.ppd || feature.kind == model::Kind::Hardware) continue;
      for (OptionIndex option = 0; option < feature.options.size(); ++option) {
        if (feature.options[option].ppd) candidates_.push_back({index, option});
      }
    }
  }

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

  /// The other hardware, changed only where `given` leaves no way to keep it.
  Choices equipment(Choices given, Choices others) {
    for (Choice& other : others) {
      const std::size_t count = printer_.features[other.feature].options.size();
      for (std::size_t tried = 0; tried < count && !allowsWith(given, other); ++tried) {
        other.option = (other.option + 1) % count;
      }
      given.push_back(other);
    }
    return others;
  }

  Choices allowedOnlyBy(const Choices& with, const Choices& without) {
    Choices found;
    // Hardware that can't be absent unlocks nothing.
    if (!solver_.allows(without)) return found;
    for (const Choice choice : candidates_) {
      if (!allowsWith(without, choice) && allowsWith(with, choice)) found.push_back(choice);
    }
    return found;
  }

  bool allowsWith(Choices given, Choice choice) {
    given.push_back(choice);
    spend(given.size());
    return solver_.allows(given);
  }

  /// The solver limits each question, and this their number.
  void spend(std::size_t steps) {
    spent_ += steps;
    if (spent_ <= support::limits::kSolverSteps) return;
    throw support::Failure(support::codes::kLimit, printer_.location(), "too many constraints");
  }

  const model::Printer& printer_;
  model::Solver solver_;
  std::size_t spent_ = 0;
  bool exhausted_ = false;
  Choices others_;      ///< the related hardware, as it is fitted
  Choices candidates_;  ///< the related choices for jobs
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

std::set<Choice> hardwareWithoutUse(const model::Printer& printer) {
  const auto isWithheld = [&](Choice choice) { return !printer.option(choice).withheld.empty(); };
  const auto isAboutWithheld = [&](const model::Rule& rule) {
    return rule.choices.size() > 1 &&
           std::any_of(rule.choices.begin(), rule.choices.end(), isWithheld);
  };
  // The survey is costly, and most drivers give it nothing to find.
  if (std::none_of(printer.rules.begin(), printer.rules.end(), isAboutWithheld)) return {};
  std::set<Choice> found;
  for (const Hardware& hardware : surveyHardware(printer)) {
    for (const Upgrade& upgrade : hardware.upgrades) {
      if (upgrade.withoutUse) found.insert(upgrade.choice);
    }
  }
  return found;
}

}  // namespace gpdconv::convert
