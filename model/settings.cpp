#include "model/settings.hpp"

#include <fmt/core.h>

#include <utility>

#include "model/codes.hpp"
#include "model/paper.hpp"
#include "model/solver.hpp"
#include "support/text.hpp"

namespace gpdconv::model {
namespace {

/// An exact GPD name first, then an exact PPD name, then either in any case.
template <typename Named>
std::optional<std::size_t> indexNamed(const std::vector<Named>& items, std::string_view name) {
  for (int pass = 0; pass < 3 && !name.empty(); ++pass) {
    for (std::size_t i = 0; i < items.size(); ++i) {
      const std::string& own = items[i].name;
      const std::string& ppd = items[i].ppd.keyword;
      if (pass == 0 ? own == name
          : pass == 1
              ? ppd == name
              : support::equalIgnoringCase(own, name) || support::equalIgnoringCase(ppd, name)) {
        return i;
      }
    }
  }
  return std::nullopt;
}

template <typename Named>
std::vector<std::string_view> namesOf(const std::vector<Named>& items) {
  std::vector<std::string_view> names;
  for (const Named& item : items) names.insert(names.end(), {item.name, item.ppd.keyword});
  return names;
}

template <typename Named>
const std::string& nameThatFinds(const std::vector<Named>& items, std::size_t index) {
  const Named& item = items[index];
  return indexNamed(items, item.ppd.keyword) == index ? item.ppd.keyword : item.name;
}

/// `InputSlot.Envelope` for Installed.InputBin.ENVFEED.
std::string inGpdNames(const Printer& printer, const std::string& name) {
  const std::size_t dot = name.find('.');
  const auto index = indexNamed(printer.features, name.substr(0, dot));
  if (!index) return name;
  const Feature& feature = printer.features[*index];
  if (dot == std::string::npos) return feature.name;
  const auto option = indexNamed(feature.options, name.substr(dot + 1));
  return option ? feature.name + "." + feature.options[*option].name : name;
}

std::optional<Choice> lookUpInstalled(const Printer& printer, const std::string& name) {
  for (const std::string& candidate :
       {std::string(kInstalledPrefix) + inGpdNames(printer, name), name}) {
    const auto index = indexNamed(printer.features, candidate);
    if (index && printer.features[*index].installed)
      return Choice{*index, *printer.features[*index].installed};
  }
  return std::nullopt;
}

/// Of the options that IPP can't tell apart, the name means the default, as it does in a job.
std::optional<Choice> lookUpInIpp(const Printer& printer, const Setting& setting) {
  const auto named = indexNamed(printer.features, setting.feature);
  for (FeatureIndex index = 0; index < printer.features.size(); ++index) {
    const Feature& feature = printer.features[index];
    if (index != named && !(feature.ipp && feature.ipp.keyword == setting.feature)) continue;
    const auto hasValue = [&](OptionIndex option) {
      const OutputName& name = feature.options[option].ipp;
      return name && name.keyword == setting.choice;
    };
    if (hasValue(printer.defaults[index])) return Choice{index, printer.defaults[index]};
    for (OptionIndex option = 0; option < feature.options.size(); ++option) {
      if (hasValue(option)) return Choice{index, option};
    }
  }
  return std::nullopt;
}

[[noreturn]] void refuseHardware(const Printer& printer, const std::string& name) {
  std::vector<std::string_view> hardware;
  for (const Feature& feature : printer.features) {
    if (feature.installed)
      hardware.insert(hardware.end(), {feature.installableName(), feature.ppd.keyword});
  }
  std::string hint = support::suggestion(name, hardware);
  if (hint.empty()) {
    hint = indexNamed(printer.features, name) ? fmt::format("; use --set {}=CHOICE", name)
                                              : "; 'gpdconv show' lists the hardware";
  }
  throw support::Failure(
      codes::kUnknownName, printer.location(),
      fmt::format("--installed: there is no installable hardware '{}'{}", name, hint));
}

[[noreturn]] void refuseOption(const Printer& printer, const Feature& feature,
                               const std::string& name) {
  std::string hint = support::suggestion(name, namesOf(feature.options));
  if (hint.empty()) {
    std::vector<std::string> names;
    for (const Option& option : feature.options) names.push_back(option.name);
    hint = "; it has " + support::join(names, ", ");
  }
  throw support::Failure(codes::kUnknownName, printer.location(),
                         fmt::format("--set: {} has no option '{}'{}", feature.name, name, hint));
}

/// The rule that made a feature give up `wanted`.
const Rule* ruleAgainst(const Solver& solver, const Printer& printer, Configuration result,
                        Choice wanted) {
  result[wanted.feature] = wanted.option;
  for (const std::size_t index : solver.rulesWith(wanted)) {
    if (printer.rules[index].brokenBy(result)) return &printer.rules[index];
  }
  return nullptr;
}

std::string hardwareHint(const Printer& printer, const Rule& rule, Choice wanted) {
  for (const Choice choice : rule.choices) {
    const Feature& feature = printer.features[choice.feature];
    if (choice != wanted && feature.installed && choice.option != *feature.installed) {
      return fmt::format("; add --installed {} if it is fitted", feature.installableName());
    }
  }
  return {};
}

class Settler {
 public:
  Settler(Printer& printer, support::Diagnostics& diagnostics)
      : printer_(printer), diagnostics_(diagnostics) {}

  void run(const std::vector<Setting>& settings, std::vector<Choice> given) {
    for (const Setting& setting : settings) given.push_back(accept(findSetting(printer_, setting)));
    // The rules are first made to agree without the settings, which must not cost one of them.
    printer_.defaults =
        declaredDefaults(printer_, {given.begin(), given.end() - std::ssize(settings)});
    dropContradictions();
    for (const FeatureIndex index : set_) {
      // Nobody else can say what concealed hardware is fitted, so it must stay as it is set.
      if (printer_.features[index].concealed) printer_.features[index].kind = Kind::Fixed;
    }
    printer_.defaults = declaredDefaults(printer_, given);
    Solver solver(printer_);
    const auto result = solver.resolve(printer_.defaults, set_);
    if (!result) refuse("the settings", *solver.obstacle(), "");
    for (const FeatureIndex index : set_) {
      const Choice wanted{index, printer_.defaults[index]};
      if ((*result)[index] == wanted.option) continue;
      const Rule& rule = culprit(solver, *result, wanted);
      refuse(describe(printer_, {wanted}), rule, hardwareHint(printer_, rule, wanted));
    }
    for (FeatureIndex index = 0; index < result->size(); ++index) {
      if ((*result)[index] != printer_.defaults[index]) reportChange(solver, *result, index);
    }
    printer_.defaults = *result;
  }

 private:
  Choice accept(Choice choice) {
    const Feature& feature = printer_.features[choice.feature];
    if (feature.role == Role::Orientation && choice.option != printer_.defaults[choice.feature]) {
      throw support::Failure(
          codes::kSettingConflict, feature.location,
          "Orientation can't be set: CUPS turns the page, and the printer runs in portrait");
    }
    if (feature.role == Role::PaperSize && isCustomSize(printer_.option(choice))) {
      throw support::Failure(
          codes::kSettingConflict, feature.location,
          "a custom size can't be the default: it has no dimensions until a job gives them");
    }
    set_.push_back(choice.feature);
    return choice;
  }

  void dropContradictions() {
    constexpr int kMostDropped = 50;
    for (int dropped = 0;; ++dropped) {
      Solver solver(printer_);
      if (solver.resolve(printer_.defaults)) return;
      const Rule* rule = solver.obstacle();
      const bool lastPaper = rule->choices.size() == 1 &&
                             !printer_.option(rule->choices[0]).ppd.reason.empty() &&
                             printer_.features[rule->choices[0].feature].role == Role::PaperSize;
      if (dropped == kMostDropped || lastPaper) {
        throw support::Failure(codes::kNoConfiguration, rule->location,
                               "the constraints allow no configuration at all");
      }
      diagnostics_.add(codes::kUnsatisfiable, rule->location,
                       fmt::format("the constraints allow no configuration at all, so the rule "
                                   "against {} is ignored",
                                   describe(printer_, rule->choices)));
      printer_.rules.erase(printer_.rules.begin() + (rule - printer_.rules.data()));
    }
  }

  /// The result is the closest valid configuration, so going back must break a rule.
  const Rule& culprit(const Solver& solver, const Configuration& result, Choice wanted) const {
    const Rule* rule = ruleAgainst(solver, printer_, result, wanted);
    return rule != nullptr ? *rule : printer_.rules.front();
  }

  [[noreturn]] void refuse(const std::string& what, const Rule& rule,
                           const std::string& hint) const {
    throw support::Failure(codes::kSettingConflict, rule.location,
                           fmt::format("{} can't hold: the rule on line {} forbids {}{}", what,
                                       rule.location.line, describe(printer_, rule.choices), hint));
  }

  void reportChange(const Solver& solver, const Configuration& result, FeatureIndex index) {
    const Feature& feature = printer_.features[index];
    if (feature.concealed) return;
    const Choice wanted{index, printer_.defaults[index]};
    const Rule& rule = culprit(solver, result, wanted);
    // Stating that one unit is fitted must not make us claim another that nobody mentioned.
    const bool claimsHardware = feature.installed == result[index];
    for (const Choice choice : rule.choices) {
      if (claimsHardware && std::find(set_.begin(), set_.end(), choice.feature) != set_.end()) {
        refuse(describe(printer_, {choice}), rule, hardwareHint(printer_, rule, choice));
      }
    }
    diagnostics_.add(codes::kDefaultConflict, rule.location,
                     fmt::format("the defaults break the rule against {}; {} becomes {}",
                                 describe(printer_, rule.choices), feature.name,
                                 feature.options[result[index]].name));
  }

  Printer& printer_;
  support::Diagnostics& diagnostics_;
  std::vector<FeatureIndex> set_;
};

}  // namespace

std::optional<Choice> lookUpSetting(const Printer& printer, const Setting& setting,
                                    Spelling spelling) {
  if (!setting.choice) return lookUpInstalled(printer, setting.feature);
  if (const auto feature = indexNamed(printer.features, setting.feature)) {
    if (const auto option = indexNamed(printer.features[*feature].options, *setting.choice))
      return Choice{*feature, *option};
  }
  return spelling == Spelling::Any ? lookUpInIpp(printer, setting) : std::nullopt;
}

Choice findSetting(const Printer& printer, const Setting& setting) {
  const auto alias = printer.settingAliases.find(setting.text());
  if (alias != printer.settingAliases.end()) return alias->second;
  if (const auto choice = lookUpSetting(printer, setting, Spelling::Any)) return *choice;
  if (!setting.choice) refuseHardware(printer, setting.feature);
  auto feature = indexNamed(printer.features, setting.feature);
  for (FeatureIndex index = 0; !feature && index < printer.features.size(); ++index) {
    const OutputName& name = printer.features[index].ipp;
    if (name && name.keyword == setting.feature) feature = index;
  }
  if (!feature) {
    throw support::Failure(
        codes::kUnknownName, printer.location(),
        fmt::format("--set: there is no feature '{}'{}", setting.feature,
                    support::suggestion(setting.feature, namesOf(printer.features))));
  }
  refuseOption(printer, printer.features[*feature], *setting.choice);
}

const std::string& settingName(const Printer& printer, FeatureIndex feature) {
  return nameThatFinds(printer.features, feature);
}

const std::string& settingName(const Printer& printer, Choice choice) {
  return nameThatFinds(printer.features[choice.feature].options, choice.option);
}

Configuration declaredDefaults(const Printer& printer, const std::vector<Choice>& given) {
  Configuration configuration(printer.features.size());
  std::vector<bool> isGiven(configuration.size());
  for (const Choice choice : given) {
    configuration[choice.feature] = choice.option;
    isGiven[choice.feature] = true;
  }
  // A default may depend on another. The passes are bounded, since they may do so in a circle.
  constexpr int kMostPasses = 8;
  bool changed = true;
  for (int pass = 0; pass < kMostPasses && std::exchange(changed, false); ++pass) {
    for (FeatureIndex index = 0; index < configuration.size(); ++index) {
      if (isGiven[index]) continue;
      const Feature& feature = printer.features[index];
      const auto* name = feature.attributes.get(attr::kDefaultOption, configuration);
      const OptionIndex option = name != nullptr ? feature.findOption(name->name).value_or(0) : 0;
      changed = std::exchange(configuration[index], option) != option || changed;
    }
  }
  return configuration;
}

void settleDefaults(Printer& printer, const std::vector<Setting>& settings,
                    const std::vector<Choice>& preferred, support::Diagnostics& diagnostics) {
  Settler(printer, diagnostics).run(settings, preferred);
}

}  // namespace gpdconv::model
