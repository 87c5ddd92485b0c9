#include "print/selection.hpp"

#include <fmt/core.h>

#include <set>

#include "model/margins.hpp"
#include "model/paper.hpp"
#include "model/rolls.hpp"
#include "model/solver.hpp"
#include "support/text.hpp"

namespace gpdconv::print {
namespace {

using model::Choice;
using model::Configuration;
using model::FeatureIndex;
using model::Length;
using model::Meaning;
using model::Printer;
using model::Role;
using model::Size;

constexpr std::size_t kMostObstacles = 1000;
constexpr std::int64_t kSheetToleranceMicrons = 1000;

std::int64_t sheetDistance(Size a, Size b) {
  return std::max(std::abs((a.width - b.width).microns()),
                  std::abs((a.length - b.length).microns()));
}

/// As a job would write it: "Duplex=DuplexTumble".
std::string spelled(const Printer& printer, Choice choice) {
  const model::Feature& feature = printer.features[choice.feature];
  const model::Option& option = printer.option(choice);
  return (feature.ppd ? feature.ppd.keyword : feature.name) + "=" +
         (option.ppd ? option.ppd.keyword : option.name);
}

Size nearestCustomSize(const Printer& printer, const model::Option& custom, Size size,
                       const Configuration& configuration) {
  const model::Pair least =
      custom.attributes.getOr(attr::kMinSize, configuration, model::Pair{1, 1});
  const model::Pair most =
      custom.attributes.getOr(attr::kMaxSize, configuration, model::Pair{INT32_MAX, INT32_MAX});
  const auto within = [&](Length length, std::int32_t model::Pair::*side) {
    const std::int32_t units = printer.masterUnits.*side;
    return std::max(Length::fromUnits(std::max(1, least.*side), units),
                    std::min(length, Length::fromUnits(most.*side, units)));
  };
  return {within(size.width, &model::Pair::x), within(size.length, &model::Pair::y)};
}

/// A size within the range of CUSTOMSIZE, for questions that no job asks.
Size anyCustomSize(const Printer& printer) {
  const Size letter{Length::fromUnits(17, 2), Length::fromUnits(11, 1)};
  const auto custom = printer.findChoice(model::Role::PaperSize, model::Meaning::CustomSize);
  return custom ? nearestCustomSize(printer, printer.option(*custom), letter, printer.defaults)
                : letter;
}

/// Empty if the GPD doesn't say.
std::optional<std::int64_t> freeKilobytes(const Printer& printer, const Configuration& chosen) {
  const model::Option* memory = printer.selected(Role::Memory, chosen);
  if (memory == nullptr) return std::nullopt;
  if (const auto* sizes = memory->attributes.get(attr::kMemoryConfigKB, chosen)) return sizes->y;
  const auto* megabytes = memory->attributes.get(attr::kMemoryConfigMB, chosen);
  return megabytes != nullptr ? std::optional(std::int64_t{megabytes->y} * 1024) : std::nullopt;
}

class Selection {
 public:
  Selection(const Printer& printer, const Request& request, const Warn& warn)
      : printer_(printer),
        request_(request),
        warn_(warn),
        wanted_(printer.defaults),
        rules_(printer.rules),
        paper_(printer.findFeature(model::Role::PaperSize)) {}

  std::unique_ptr<Driver> run() {
    if (!request_.wishes.empty() || !request_.hints.empty() || request_.quality != nullptr) {
      gatherWishes();
    }
    while (true) {
      std::optional<Configuration> chosen = resolve();
      if (!chosen) throw Obstacle(lastingReason());
      dropPageProtection(*chosen);
      try {
        auto driver = std::make_unique<Driver>(printer_, *chosen, customSize(*chosen));
        reportDepartures(driver->setup);
        return driver;
      } catch (const Obstacle& obstacle) {
        if (obstacle.features.empty() || obstacles_.size() == kMostObstacles) throw;
        forbid(obstacle, *chosen);
      }
    }
  }

 private:
  /// The default if it will do, else the first option that goes with what is asked so far.
  Choice pick(model::Solver& solver, const Wish& wish) {
    std::vector<model::OptionIndex> options = wish.options;
    std::stable_partition(options.begin(), options.end(),
                          [&](auto option) { return option == wanted_[wish.feature]; });
    for (const bool alone : {false, true}) {
      for (const model::OptionIndex option : options) {
        std::vector<Choice> choices = alone ? std::vector<Choice>() : asked_;
        choices.push_back({wish.feature, option});
        if (options.size() == 1 || solver.allows(choices)) return choices.back();
      }
    }
    return {wish.feature, options.front()};
  }

  bool isAsked(FeatureIndex feature) const {
    return std::any_of(asked_.begin(), asked_.end(),
                       [&](Choice one) { return one.feature == feature; });
  }

  /// Takes a choice that nobody named, if nothing speaks against it.
  void suggest(model::Solver& solver, Choice choice) {
    if (isAsked(choice.feature)) return;
    std::vector<Choice> choices = asked_;
    choices.push_back(choice);
    if (solver.allows(choice) && (choice.feature == paper_ || solver.allows(choices))) {
      wanted_[choice.feature] = choice.option;
    }
  }

  void gatherWishes() {
    model::Solver solver(printer_);
    solver.pinHardware();
    std::vector<Wish> wishes = request_.wishes;
    std::stable_partition(wishes.begin(), wishes.end(),
                          [](const Wish& wish) { return wish.options.size() == 1; });
    for (const Wish& wish : wishes) {
      if (isAsked(wish.feature)) continue;
      asked_.push_back(pick(solver, wish));
      wanted_[wish.feature] = asked_.back().option;
    }
    for (const Wish& hint : request_.hints) suggest(solver, pick(solver, hint));
    suggestRoll(solver);
    if (request_.quality == nullptr) return;
    const std::vector<Choice> choices = qualityChoices(printer_, *request_.quality, wanted_);
    for (const Choice choice : choices) {
      if (printer_.features[choice.feature].kind == model::Kind::Hardware) continue;
      std::erase_if(asked_, [&](Choice asked) { return yieldsToQuality(asked, choice); });
      suggest(solver, choice);
    }
  }

  /// A job that names a paper of another width than the queue's means the roll of that width.
  void suggestRoll(model::Solver& solver) {
    if (!paper_ || !isAsked(*paper_)) return;
    const model::Option& paper = printer_.option({*paper_, wanted_[*paper_]});
    const model::Option& usual = printer_.option({*paper_, printer_.defaults[*paper_]});
    if (!paper.paper || !usual.paper || model::isAsWide(*paper.paper, *usual.paper)) return;
    if (const auto roll = model::rollFor(printer_, paper, wanted_, asked_)) suggest(solver, *roll);
  }

  /// A print dialog sends every option, so a choice at its default says less than a quality level
  /// that the user changed. But a quality level never changes what the job is printed on, or turns
  /// colour on or off.
  bool yieldsToQuality(Choice asked, Choice ofLevel) const {
    const Role role = printer_.features[asked.feature].role;
    const bool physical = role == Role::PaperSize || role == Role::InputBin ||
                          role == Role::MediaType || role == Role::Duplex;
    return asked.feature == ofLevel.feature && asked.option == printer_.defaults[asked.feature] &&
           !physical &&
           printer_.option(asked).means(Meaning::Color) ==
               printer_.option(ofLevel).means(Meaning::Color);
  }

  /// Page protection keeps a whole page in the printer's memory, and without enough the printer
  /// loses the page. So Windows leaves it off then.
  void dropPageProtection(Configuration& chosen) {
    for (FeatureIndex feature = 0; feature < chosen.size(); ++feature) {
      const Choice choice{feature, chosen[feature]};
      const auto off = printer_.features[feature].findOption(Meaning::Off);
      if (!off || !printer_.option(choice).means(Meaning::PageProtection)) continue;
      const model::Option* paper = printer_.selected(Role::PaperSize, chosen);
      const std::int64_t needed =
          paper != nullptr ? paper->attributes.value(attr::kPageProtectMem, chosen) : 0;
      const std::optional<std::int64_t> free = freeKilobytes(printer_, chosen);
      if (!free || *free >= needed) continue;
      warn_(fmt::format("{} needs {} KB for this paper, and the printer has {} KB free; using {}",
                        spelled(printer_, choice), needed, *free,
                        spelled(printer_, {feature, *off})));
      chosen[feature] = wanted_[feature] = *off;
    }
  }

  /// A media type other than plain paper says what is in the printer, even as the queue's default.
  std::optional<FeatureIndex> specialMedia() const {
    const auto feature = printer_.findFeature(Role::MediaType);
    if (!feature || isAsked(*feature)) return std::nullopt;
    const model::Option& media = printer_.option({*feature, wanted_[*feature]});
    const bool plain = media.means(Meaning::PlainPaper) || media.means(Meaning::Automatic) ||
                       media.means(Meaning::Off);
    return plain ? std::nullopt : feature;
  }

  /// The page is already drawn for its paper, so the paper gives way last.
  std::optional<Configuration> resolve() {
    std::vector<FeatureIndex> first;
    first.reserve(asked_.size());
    for (const Choice choice : asked_) first.push_back(choice.feature);
    if (const auto media = specialMedia()) first.push_back(*media);
    const auto solve = [&](const std::vector<model::Rule>& rules) {
      model::Solver solver(printer_, rules);
      solver.pinHardware();
      return solver.resolve(wanted_, first);
    };
    std::optional<Configuration> chosen = solve(rules_);
    if (!chosen || !paper_ || (*chosen)[*paper_] == wanted_[*paper_]) return chosen;
    std::vector<model::Rule> stricter = rules_;
    for (model::OptionIndex other = 0; other < printer_.features[*paper_].options.size(); ++other) {
      if (other != wanted_[*paper_]) stricter.push_back({{{*paper_, other}}});
    }
    const std::optional<Configuration> onThatPaper = solve(stricter);
    return onThatPaper ? onThatPaper : chosen;
  }

  void forbid(const Obstacle& obstacle, const Configuration& chosen) {
    model::Rule& rule = rules_.emplace_back();
    for (const FeatureIndex feature :
         std::set(obstacle.features.begin(), obstacle.features.end())) {
      rule.choices.push_back({feature, chosen[feature]});
    }
    obstacles_.push_back(obstacle);
  }

  /// When every option of some features has failed: why the first did, which was the one wanted.
  std::string lastingReason() const {
    if (obstacles_.empty()) return "the driver's rules allow no choice at all";
    return std::find_if(
               obstacles_.begin(), obstacles_.end(),
               [&](const Obstacle& one) { return one.features == obstacles_.back().features; })
        ->what();
  }

  Size customSize(const Configuration& chosen) const {
    if (!paper_) return {};
    const model::Option& paper = printer_.option({*paper_, chosen[*paper_]});
    return nearestCustomSize(printer_, paper, request_.customSize.value_or(anyCustomSize(printer_)),
                             chosen);
  }

  std::string whyNot(Choice lost, Configuration chosen) const {
    chosen[lost.feature] = lost.option;
    for (std::size_t i = 0; i < rules_.size(); ++i) {
      if (!rules_[i].brokenBy(chosen)) continue;
      if (i >= printer_.rules.size())
        return fmt::format("can't be printed: {}", obstacles_[i - printer_.rules.size()].what());
      std::vector<std::string> others;
      for (const Choice choice : rules_[i].choices) {
        if (choice != lost) others.push_back(spelled(printer_, choice));
      }
      if (!others.empty()) return "conflicts with " + support::join(others, " and ");
    }
    return "is not available";
  }

  void reportDepartures(const Setup& setup) const {
    const Configuration& chosen = setup.configuration;
    for (FeatureIndex feature = 0; feature < chosen.size(); ++feature) {
      const Choice wish{feature, wanted_[feature]};
      // The filter collates where the printer can't.
      if (request_.collate == true && printer_.option(wish).means(Meaning::Collated)) continue;
      if (chosen[feature] != wish.option && !printer_.features[feature].concealed) {
        warn_(fmt::format("{} {}; using {}", spelled(printer_, wish), whyNot(wish, chosen),
                          spelled(printer_, {feature, chosen[feature]})));
      } else if (const model::Command* select = printer_.option(wish).select.at(chosen)) {
        if (select->defect.empty() || wish.option == printer_.defaults[feature]) continue;
        warn_(fmt::format("{} has no effect: its command {}", spelled(printer_, wish),
                          fault(*select)));
      }
    }
    if (request_.customSize && setup.means(model::Meaning::CustomSize) &&
        !isSameSheet(setup.sheet, *request_.customSize)) {
      warn_(fmt::format("the custom size is outside the printer's range; using {} x {} mm",
                        setup.sheet.width.pwg() / 100, setup.sheet.length.pwg() / 100));
    }
  }

  const Printer& printer_;
  const Request& request_;
  const Warn& warn_;
  Configuration wanted_;
  std::vector<Choice> asked_;
  std::vector<model::Rule> rules_;  ///< the printer's, then one for each obstacle met
  std::vector<Obstacle> obstacles_;
  std::optional<FeatureIndex> paper_;
};

}  // namespace

void mendDefaults(Printer& printer, const Warn& warn) {
  model::Solver solver(printer);
  const model::Rule* broken = solver.firstBroken(printer.defaults);
  if (broken == nullptr) return;
  const std::optional<Configuration> mended = solver.resolve(printer.defaults);
  if (!mended) throw Obstacle("the driver's rules allow no choice at all");
  for (FeatureIndex feature = 0; feature < mended->size(); ++feature) {
    if ((*mended)[feature] == printer.defaults[feature] || printer.features[feature].concealed)
      continue;
    warn(fmt::format("the default {} conflicts with the queue's other settings; using {}",
                     spelled(printer, {feature, printer.defaults[feature]}),
                     spelled(printer, {feature, (*mended)[feature]})));
  }
  printer.defaults = *mended;
}

bool isSameSheet(Size a, Size b) { return sheetDistance(a, b) <= kSheetToleranceMicrons; }

std::optional<Wish> paperOfSize(const Printer& printer, Size size) {
  const auto feature = printer.findFeature(model::Role::PaperSize);
  if (!feature) return std::nullopt;
  const std::vector<model::Option>& papers = printer.features[*feature].options;
  Wish wish{*feature};
  const auto distance = [&](model::OptionIndex option) {
    return std::min(sheetDistance(*papers[option].paper, size),
                    sheetDistance(model::offeredSize(papers[option]), size));
  };
  for (model::OptionIndex option = 0; option < papers.size(); ++option) {
    if (papers[option].paper && distance(option) <= kSheetToleranceMicrons)
      wish.options.push_back(option);
  }
  std::stable_sort(wish.options.begin(), wish.options.end(),
                   [&](auto a, auto b) { return distance(a) < distance(b); });
  const auto custom = printer.features[*feature].findOption(model::Meaning::CustomSize);
  if (wish.options.empty() && custom &&
      isSameSheet(size, nearestCustomSize(printer, papers[*custom], size, printer.defaults))) {
    wish.options.push_back(*custom);
  }
  return wish.options.empty() ? std::nullopt : std::optional(wish);
}

void warnOfIdleChoices(const Setup& setup, const Warn& warn) {
  const Printer& printer = setup.printer;
  const std::vector<FeatureIndex> idle = featuresWithoutCommands(printer);
  for (FeatureIndex feature = 0; feature < printer.features.size(); ++feature) {
    const Choice choice{feature, setup.configuration[feature]};
    std::string reason = printer.option(choice).withheld;
    // Under --describe-all nothing is withheld, but a stapler without a command stays idle.
    if (reason.empty() && std::find(idle.begin(), idle.end(), feature) != idle.end())
      reason = "the GPD has no command for it";
    if (!reason.empty() && choice.option != printer.features[feature].resting)
      warn(fmt::format("{} has no effect: {}", spelled(printer, choice), reason));
  }
}

std::unique_ptr<Driver> selectDriver(const Printer& printer, const Request& request,
                                     const Warn& warn) {
  return Selection(printer, request, warn).run();
}

}  // namespace gpdconv::print
