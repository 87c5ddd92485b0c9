#include "tests/model/random_driver.hpp"

#include <fmt/core.h>
#include <rapidcheck.h>

#include <map>

#include "tests/harness/converted.hpp"

namespace gpdconv::test {
namespace {

using model::Choice;
using model::FeatureIndex;
using model::OptionIndex;
using Sort = RandomDriver::Sort;
using Forbidden = std::set<Choice>;

std::size_t below(std::size_t end) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::size_t>(0, end));
}

/// A name in a rule, and the choices that it stands for.
struct Mention {
  std::string text;
  std::vector<Choice> choices;
};

struct Installable {
  std::string name;
  Choice owner;  ///< for a whole feature, its first option
  bool whole = false;
  FeatureIndex state = 0;
};

class DriverMaker {
 public:
  RandomDriver run() && {
    addFeatures();
    declared_ = driver_.features.size();
    addInstallables();
    for (std::size_t rules = 1 + below(7); rules > 0; --rules) addRule();
    dropRulesAgainstResting();
    driver_.text = "*InstalledOptionName: \"Yes\"\n*NotInstalledOptionName: \"No\"\n" + root_;
    for (FeatureIndex index = 0; index < declared_; ++index) driver_.text += featureText(index);
    return std::move(driver_);
  }

 private:
  void add(const std::string& name, std::vector<std::string> options, Sort sort) {
    const std::size_t count = 2 + below(options.size() - 1);
    options.resize(count);
    const OptionIndex byDefault = below(name == "PaperSize" ? 2 : count);
    const bool hasOff = options.front() == "NONE" || options.front() == "NotInstalled";
    driver_.features.push_back({name, std::move(options), sort, byDefault, hasOff ? 0 : byDefault});
  }

  void addFeatures() {
    add("PaperSize", {"LETTER", "A4", "CUSTOMSIZE"}, Sort::Job);
    const std::vector<RandomDriver::Feature> pool = {
        {"InputBin", {"UPPER", "LOWER", "MANUAL"}},
        {"MediaType", {"STANDARD", "GLOSSY"}},
        {"Duplex", {"NONE", "VERTICAL", "HORIZONTAL"}},
        {"Stapling", {"NONE", "TopLeft", "Saddle"}},
        {"Tint", {"Red", "Green", "Blue"}},
        {"Unit", {"NotInstalled", "Installed"}, Sort::Hardware},
        {"Chassis", {"Small", "Wide", "Tall"}, Sort::Hardware},
        {"Inner", {"P", "Q", "R"}, Sort::Concealed},
        {"Deeper", {"S", "T"}, Sort::Concealed}};
    for (const RandomDriver::Feature& one : pool) {
      if (below(2) == 1 && driver_.features.size() < 6) add(one.name, one.options, one.sort);
    }
  }

  void addInstallables() {
    for (FeatureIndex index = 1; index < declared_ && installables_.size() < 2; ++index) {
      const RandomDriver::Feature owner = driver_.features[index];
      if (owner.sort != Sort::Job || below(2) == 0) continue;
      const OptionIndex option = below(owner.options.size());
      const Installable one{option == 0 ? owner.name : name({index, option}),
                            {index, option},
                            option == 0,
                            driver_.features.size()};
      installables_.push_back(one);
      entriesOf(one) += "*Installable?: TRUE *InstallableFeatureName: \"Extra\" ";
      driver_.features.push_back({"Installed." + one.name, {"False", "True"}, Sort::Hardware});
      for (OptionIndex other = 1; other < owner.options.size(); ++other) {
        if (one.whole || other == option)
          driver_.forbidden.insert({{index, other}, {one.state, 0}});
      }
    }
  }

  std::string name(Choice choice) const {
    return driver_.features[choice.feature].name + "." +
           driver_.features[choice.feature].options[choice.option];
  }

  std::string& entriesOf(const Installable& one) {
    return one.whole ? inFeature_[one.owner.feature] : inOption_[one.owner];
  }

  Choice anyChoice() const {
    const FeatureIndex feature = below(declared_);
    return {feature, below(driver_.features[feature].options.size())};
  }

  /// One option, or the whole feature, or all of its options by name.
  Mention mention(FeatureIndex index, std::size_t ways) const {
    const RandomDriver::Feature& feature = driver_.features[index];
    const std::size_t way = below(ways);
    const OptionIndex single = below(feature.options.size());
    Mention result;
    Strings names;
    for (OptionIndex option = 0; option < feature.options.size(); ++option) {
      if (way == kWhole ? option == feature.resting : way != kEach && option != single) continue;
      result.choices.push_back({index, option});
      names.push_back(name({index, option}));
    }
    result.text = way == kWhole ? feature.name : support::join(names, ", ");
    return result;
  }

  void forbid(const std::vector<std::vector<Choice>>& terms, const Forbidden& partial = {}) {
    if (partial.size() == terms.size()) {
      driver_.forbidden.insert(partial);
      return;
    }
    for (const Choice choice : terms[partial.size()]) {
      Forbidden longer = partial;
      longer.insert(choice);
      forbid(terms, longer);
    }
  }

  void addRule() {
    const std::size_t kind = below(6);
    if (kind < 3) return addPairs(kind == 0 ? "DisabledFeatures" : "Constraints");
    if (kind == 3 || installables_.empty()) return addCombination();
    if (kind == 4 && installables_.size() == 2) {
      root_ += fmt::format("*InvalidInstallableCombination: LIST({}, {})\n", installables_[0].name,
                           installables_[1].name);
      return forbid({{{installables_[0].state, 1}}, {{installables_[1].state, 1}}});
    }
    const Installable& owner = installables_[below(installables_.size())];
    const OptionIndex state = below(2);
    const Mention target = mention(below(declared_), kEach + 1);
    entriesOf(owner) +=
        fmt::format("*{}InstalledConstraints: LIST({}) ", state == 1 ? "" : "Not", target.text);
    forbid({{{owner.state, state}}, target.choices});
  }

  void addPairs(const char* keyword) {
    const Choice owner = anyChoice();
    const FeatureIndex other = below(declared_);
    if (other == owner.feature) return;
    const Mention target = mention(other, kEach + 1);
    inOption_[owner] += fmt::format("*{}: LIST({}) ", keyword, target.text);
    forbid({{owner}, target.choices});
  }

  void addCombination() {
    Strings names;
    std::vector<std::vector<Choice>> terms;
    for (FeatureIndex index = 0; index < declared_; ++index) {
      if (below(3) == 0) continue;
      const Mention one = mention(index, kWhole + 1);
      names.push_back(one.text);
      terms.push_back(one.choices);
    }
    if (terms.size() < 2) return;
    root_ += "*InvalidCombination: LIST(" + support::join(names, ", ") + ")\n";
    forbid(terms);
  }

  /// A feature whose options are all forbidden stays at rest. But nothing greys out the paper, and
  /// only hardware greys out other hardware, the tray or the media type.
  bool greysOut(const Forbidden& rule, Choice choice) const {
    const RandomDriver::Feature& feature = driver_.features[choice.feature];
    Forbidden rest = rule;
    rest.erase(choice);
    if (feature.name == "PaperSize") return false;
    const bool onlyByHardware =
        feature.sort == Sort::Hardware || feature.name == "InputBin" || feature.name == "MediaType";
    for (const Choice other : rest) {
      if (onlyByHardware && driver_.features[other.feature].sort != Sort::Hardware) return false;
    }
    for (OptionIndex option = 0; option < feature.options.size(); ++option) {
      Forbidden sibling = rest;
      sibling.insert({choice.feature, option});
      if (!driver_.forbidden.contains(sibling)) return false;
    }
    return choice.option == feature.resting;
  }

  void dropRulesAgainstResting() {
    auto kept = driver_.forbidden;
    std::erase_if(kept, [&](const Forbidden& rule) {
      return std::any_of(rule.begin(), rule.end(),
                         [&](Choice choice) { return greysOut(rule, choice); });
    });
    driver_.forbidden = std::move(kept);
  }

  std::string featureText(FeatureIndex index) {
    const RandomDriver::Feature& one = driver_.features[index];
    std::string entries = inFeature_[index] + "*DefaultOption: " + one.options[one.byDefault];
    if (below(2) == 1) entries += fmt::format(" *ConflictPriority: {}", 1 + below(3));
    if (one.sort == Sort::Concealed) entries += " *ConcealFromUI?: TRUE";
    std::string options;
    for (OptionIndex option = 0; option < one.options.size(); ++option) {
      options +=
          fmt::format("\n  *Option: {} {{ {}", one.options[option], inOption_[{index, option}]);
      if (one.options[option] == "CUSTOMSIZE")
        options += "*MinSize: PAIR(600, 600) *MaxSize: PAIR(6000, 6000) ";
      options += one.sort == Sort::Hardware
                     ? "}"
                     : "*Command: CmdSelect { *Order: DOC_SETUP.1 *Cmd: \"x\" } }";
    }
    if (one.sort == Sort::Hardware) entries += " *FeatureType: PRINTER_PROPERTY";
    return fmt::format("*Feature: {} {{ {}{} }}\n", one.name, entries, options);
  }

  static constexpr std::size_t kWhole = 3;
  static constexpr std::size_t kEach = 4;

  RandomDriver driver_;
  std::size_t declared_ = 0;
  std::vector<Installable> installables_;
  std::string root_;
  std::map<FeatureIndex, std::string> inFeature_;
  std::map<Choice, std::string> inOption_;
};

}  // namespace

RandomDriver RandomDriver::generate() { return DriverMaker().run(); }

bool RandomDriver::allows(const model::Configuration& configuration) const {
  return std::none_of(forbidden.begin(), forbidden.end(), [&](const Forbidden& rule) {
    return std::all_of(rule.begin(), rule.end(), [&](Choice choice) {
      return configuration[choice.feature] == choice.option;
    });
  });
}

std::vector<model::Configuration> RandomDriver::everyConfiguration() const {
  std::vector<model::Configuration> all(1);
  for (const Feature& feature : features) {
    std::vector<model::Configuration> longer;
    for (const model::Configuration& start : all) {
      for (OptionIndex option = 0; option < feature.options.size(); ++option)
        longer.emplace_back(start).push_back(option);
    }
    all = std::move(longer);
  }
  return all;
}

}  // namespace gpdconv::test
