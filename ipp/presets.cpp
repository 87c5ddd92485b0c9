#include "ipp/presets.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "ipp/codes.hpp"
#include "ipp/constraints.hpp"
#include "ipp/offer.hpp"
#include "model/solver.hpp"
#include "support/text.hpp"

namespace gpdconv::ipp {
namespace {

using model::Choice;
using model::Printer;
using State = std::vector<Choice>;

constexpr std::size_t kMostStates = 100;
constexpr std::size_t kLongestPresetName = 200;

/// The job attributes that a *Switch around quality settings names.
std::set<model::FeatureIndex> qualitySwitches(const Printer& printer) {
  std::set<model::FeatureIndex> features;
  for (const model::QualityLevel* level : model::qualityLevels(printer)) {
    for (const auto& one : printer.attributes.find(level->attribute)->cases) {
      for (const model::Term& term : one.when) {
        if (printer.features[term.feature].ipp) features.insert(term.feature);
      }
    }
  }
  return features;
}

/// Every combination of their values, the defaults first.
std::vector<State> qualityStates(const Printer& printer, support::Diagnostics& diagnostics) {
  std::vector<State> states(1);
  for (const model::FeatureIndex feature : qualitySwitches(printer)) {
    std::vector<model::OptionIndex> options = distinctOptions(printer, feature);
    std::stable_partition(options.begin(), options.end(),
                          [&](auto option) { return option == printer.defaults[feature]; });
    std::vector<State> longer;
    for (const model::OptionIndex option : options) {
      for (const State& state : states) {
        if (longer.size() == kMostStates) break;
        longer.emplace_back(state).push_back({feature, option});
      }
    }
    if (longer.size() < states.size() * options.size()) {
      diagnostics.add(codes::kTooManyPresets, printer.location(),
                      fmt::format("only the first {} cases of the quality settings become presets",
                                  kMostStates));
    }
    states = std::move(longer);
  }
  return states;
}

std::optional<Preset> presetFor(const Printer& printer, const model::QualityLevel& level,
                                const State& state, model::Solver& solver) {
  model::Configuration configuration = printer.defaults;
  for (const Choice choice : state) configuration[choice.feature] = choice.option;
  State all = model::qualityChoices(printer, level, configuration);
  if (all.empty()) return std::nullopt;
  all.insert(all.end(), state.begin(), state.end());
  std::map<model::FeatureIndex, model::OptionIndex> selected;
  for (const Choice choice : all) selected.try_emplace(choice.feature, choice.option);
  all.clear();
  Preset preset{std::string(level.ipp), &level};
  for (const auto& [feature, option] : selected) {
    all.push_back({feature, option});
    if (printer.option(all.back()).ipp) preset.choices.push_back({feature, {option}});
  }
  for (const Choice choice : state) {
    if (choice.option == printer.defaults[choice.feature]) continue;
    preset.occasion.push_back(choice);
    preset.name += "-" + printer.option(choice).ipp.keyword;
  }
  preset.name = support::truncateUtf8(preset.name, kLongestPresetName);
  return solver.allows(all) ? std::optional(std::move(preset)) : std::nullopt;
}

}  // namespace

std::vector<Preset> presetsOf(const Printer& printer, support::Diagnostics& diagnostics) {
  const std::vector<const model::QualityLevel*> levels = model::qualityLevels(printer);
  if (levels.empty()) return {};
  model::Solver solver(printer);
  solver.pinHardware();
  std::vector<Preset> presets;
  std::set<std::string> names;
  for (const State& state : qualityStates(printer, diagnostics)) {
    for (const model::QualityLevel* level : levels) {
      auto preset = presetFor(printer, *level, state, solver);
      if (!preset) continue;
      if (!names.insert(preset->name).second) preset->name += fmt::format("-{}", presets.size());
      presets.push_back(std::move(*preset));
    }
  }
  return presets;
}

void addQuality(const Printer& printer, const std::vector<Preset>& presets,
                Attributes& attributes) {
  std::vector<std::string> values;
  for (const model::QualityLevel& level : model::kQualityLevels) {
    const auto isOfLevel = [&](const Preset& preset) { return preset.level == &level; };
    if (std::any_of(presets.begin(), presets.end(), isOfLevel)) values.emplace_back(level.ipp);
  }
  std::string byDefault = defaultOf(printer, model::Role::Quality, "normal");
  if (values.empty()) {
    values = valuesOf(printer, model::Role::Quality, "normal");
  } else {
    byDefault = model::defaultQuality(printer)->ipp;
    if (std::find(values.begin(), values.end(), byDefault) == values.end())
      byDefault = presets.front().level->ipp;
  }
  attributes.jobValues("print-quality", {byDefault}, "-default");
  attributes.jobValues("print-quality", values, "-supported");

  std::vector<Attributes> collections;
  for (const Preset& preset : presets) {
    Attributes& collection = collections.emplace_back();
    collection.strings("preset-name", {preset.name}, IPP_TAG_NAME);
    collection.jobValues("print-quality", {std::string(preset.level->ipp)});
    addJobAttributes(printer, preset.choices, collection);
  }
  attributes.collections("job-presets-supported", collections);
}

}  // namespace gpdconv::ipp
