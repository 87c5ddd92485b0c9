#include "model/effects.hpp"

#include <map>

#include "model/usage.hpp"

namespace gpdconv::model {
namespace {

bool isReadByFilter(std::string_view attribute) {
  const AttributeRow* row = findAttributeRow(attribute);
  return row != nullptr && row->need == Need::Printing;
}

/// Finds the options that some *Switch tells from their feature's resting option.
class SwitchSurvey {
 public:
  explicit SwitchSurvey(const Printer& printer) : printer_(printer) {
    for (const Feature& feature : printer.features)
      tallies_.push_back({.options = std::vector<OptionTally>(feature.options.size())});
    add(printer.attributes);
    for (const auto& [name, command] : printer.commands) add(command, false);
    for (const Feature& feature : printer.features) {
      for (const Option& option : feature.options) {
        add(option.attributes);
        add(option.select, false);
      }
    }
  }

  bool tellsApart(Choice choice) const {
    const FeatureTally& feature = tallies_[choice.feature];
    const OptionTally& option = feature.options[choice.option];
    return option.hasOwnCase || option.exceptionsShared < feature.exceptions;
  }

 private:
  struct OptionTally {
    bool hasOwnCase = false;  ///< a case holds for it and not for the resting option
    std::size_t exceptionsShared = 0;
  };
  /// An exception is a case that takes the resting option away from a general value. An option
  /// that the case doesn't name gets the general value, and so differs from the resting one.
  struct FeatureTally {
    std::size_t exceptions = 0;
    std::vector<OptionTally> options;
  };

  void add(const Attributes& attributes) {
    const auto isSwitched = [](const auto& one) { return !one.when.empty(); };
    for (const auto& [name, value] : attributes.entries) {
      if (std::any_of(value.cases.begin(), value.cases.end(), isSwitched) && isReadByFilter(name))
        add(value, true);
    }
  }

  template <typename T>
  void add(const Conditional<T>& value, bool hasDefault) {
    std::map<FeatureIndex, std::size_t> casesOn;
    for (const auto& one : value.cases) {
      for (const Term& term : one.when) ++casesOn[term.feature];
    }
    for (const auto& one : value.cases) {
      for (const Term& term : one.when)
        add(term, hasDefault || casesOn[term.feature] < value.cases.size());
    }
  }

  void add(const Term& term, bool hasGeneralValue) {
    FeatureTally& tally = tallies_[term.feature];
    if (!term.admits(printer_.features[term.feature].resting)) {
      for (const OptionIndex option : term.options) tally.options[option].hasOwnCase = true;
    } else if (hasGeneralValue) {
      ++tally.exceptions;
      for (const OptionIndex option : term.options) ++tally.options[option].exceptionsShared;
    }
  }

  const Printer& printer_;
  std::vector<FeatureTally> tallies_;
};

/// By feature and option: whether it shares a rule with a concealed feature that has an effect.
std::vector<std::vector<bool>> steeringOptions(const Printer& printer,
                                               const std::vector<Usage>& usage) {
  std::vector<std::vector<bool>> steering;
  steering.reserve(printer.features.size());
  for (const Feature& feature : printer.features) steering.emplace_back(feature.options.size());
  const auto isSteered = [&](Choice choice) {
    const Feature& feature = printer.features[choice.feature];
    return feature.concealed && feature.options.size() > 1 &&
           (usage[choice.feature].hasEffect() || usage[choice.feature].steers);
  };
  for (const Rule& rule : printer.rules) {
    if (std::none_of(rule.choices.begin(), rule.choices.end(), isSteered)) continue;
    for (const Choice choice : rule.choices) steering[choice.feature][choice.option] = true;
  }
  return steering;
}

bool isCarriedOutByFilter(const Feature& feature) {
  const Role role = feature.role;
  return role == Role::PaperSize || role == Role::Resolution || role == Role::ColorMode ||
         role == Role::Halftone || role == Role::Collate || feature.belongsToFilter();
}

bool changesTheFeed(const Printer& printer, const Option& option) {
  return option.means(Meaning::Tractor) || option.means(Meaning::Roll) ||
         (option.means(Meaning::Labels) && printer.findChoice(Role::PaperSize, Meaning::Roll));
}

bool hasOwnAttribute(const Option& option, const Option& resting, const Configuration& usual) {
  const auto differs = [&](const auto& entry) {
    if (!isReadByFilter(entry.first)) return false;
    const auto other = resting.attributes.entries.find(entry.first);
    if (other == resting.attributes.entries.end()) return true;
    const Value* own = entry.second.at(usual);
    const Value* atRest = other->second.at(usual);
    return own == nullptr || atRest == nullptr || *own != *atRest;
  };
  return std::any_of(option.attributes.entries.begin(), option.attributes.entries.end(), differs);
}

/// Sending nothing can be how a cutter is switched off. It can't be how a tray is chosen.
bool worksByOmission(const Feature& feature) {
  return feature.role == Role::Vendor && hasCommand(feature.options[feature.resting]);
}

/// Two sides or a staple can't be the printer's usual state if nothing could switch them off.
bool mayBeUsual(const Feature& feature, const Usage& usage) {
  return (feature.role != Role::Duplex && feature.role != Role::Finishing) || usage.hasEffect();
}

}  // namespace

void withholdIdleChoices(Printer& printer, const Configuration& usual) {
  const std::vector<Usage> usages = usage(printer);
  const SwitchSurvey switches(printer);
  const std::vector<std::vector<bool>> steering = steeringOptions(printer, usages);
  for (FeatureIndex f = 0; f < printer.features.size(); ++f) {
    Feature& feature = printer.features[f];
    if (!feature.ppd || feature.kind == Kind::Hardware || isCarriedOutByFilter(feature) ||
        worksByOmission(feature))
      continue;
    for (OptionIndex o = 0; o < feature.options.size(); ++o) {
      Option& option = feature.options[o];
      const bool asksForNothing = o == feature.resting || option.means(Meaning::Off) ||
                                  option.means(Meaning::Automatic) ||
                                  (o == usual[f] && mayBeUsual(feature, usages[f]));
      const bool works = asksForNothing || hasCommand(option) || switches.tellsApart({f, o}) ||
                         steering[f][o] || steering[f][feature.resting] ||
                         changesTheFeed(printer, option) ||
                         hasOwnAttribute(option, feature.options[feature.resting], usual);
      if (option.ppd && !works) option.withheld = kNoCommand;
    }
  }
}

}  // namespace gpdconv::model
