#include "gpd/settle.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gpd/codes.hpp"
#include "gpd/widths.hpp"
#include "mappings/naming.hpp"
#include "model/codes.hpp"
#include "model/paper.hpp"
#include "model/quality.hpp"
#include "model/solver.hpp"

namespace gpdconv::gpd {
namespace {

using model::Choice;
using model::Printer;
using support::Diagnostics;

/// A custom size has no dimensions until a job gives them, so it can't be the default.
void preferFixedSheet(const Printer& printer, std::vector<Choice>& preferred,
                      Diagnostics& diagnostics) {
  const model::FeatureIndex index = *printer.findFeature(model::Role::PaperSize);
  const std::vector<model::Option>& papers = printer.features[index].options;
  if (!model::isCustomSize(papers[model::declaredDefaults(printer, preferred)[index]])) return;
  const auto sheet = std::find_if(papers.begin(), papers.end(), [](const model::Option& paper) {
    return paper.ppd && !model::isCustomSize(paper);
  });
  preferred.push_back({index, static_cast<model::OptionIndex>(sheet - papers.begin())});
  diagnostics.add(codes::kFixedSheet, printer.features[index].location,
                  fmt::format("a custom size can't be the default in CUPS; {} is", sheet->name));
}

/// No default and no resolved conflict may land on an option that the outputs lack.
void forbidUnnamed(Printer& printer) {
  for (model::FeatureIndex f = 0; f < printer.features.size(); ++f) {
    const model::Feature& feature = printer.features[f];
    for (model::OptionIndex o = 0; o < feature.options.size() && feature.ppd; ++o) {
      if (!feature.options[o].ppd) printer.rules.push_back({{{f, o}}, feature.options[o].location});
    }
  }
}

/// Repairs the defaults once more, this time with the custom size forbidden.
void settleOnFixedSheet(Printer& printer, Choice custom, const ReadOptions& options,
                        const std::vector<Choice>& preferred, Diagnostics& diagnostics) {
  const model::Rule noCustomSize{{custom}, printer.option(custom).location};
  printer.rules.push_back(noCustomSize);
  // The first repair has made the driver's rules agree, so only this one can be the obstacle.
  if (!model::Solver(printer).resolve(printer.defaults)) {
    throw support::Failure(model::codes::kNoConfiguration, noCustomSize.location,
                           "the constraints allow no paper of a fixed size, and CUPS needs one");
  }
  try {
    model::settleDefaults(printer, options.settings, preferred, diagnostics);
  } catch (const support::Failure& failure) {
    if (failure.diagnostic().code.name != model::codes::kSettingConflict.name) throw;
    throw OnlyCustomSizes(model::codes::kSettingConflict, noCustomSize.location,
                          "the settings allow only custom sizes, and a custom size can't be the "
                          "default: it has no dimensions until a job gives them");
  }
  printer.rules.pop_back();
}

/// As model::settleDefaults, but where only a custom size would end a conflict, the other feature
/// gives way instead of the paper.
void settleWithoutCustomSize(Printer& printer, const ReadOptions& options,
                             const std::vector<Choice>& preferred, Diagnostics& diagnostics) {
  Diagnostics repairs;
  model::settleDefaults(printer, options.settings, preferred, repairs);
  const auto custom = printer.findChoice(model::Role::PaperSize, model::Meaning::CustomSize);
  const bool again = custom && printer.defaults[custom->feature] == custom->option;
  for (const support::Diagnostic& repair : repairs.all()) {
    if (!again || repair.code.name != model::codes::kDefaultConflict.name) diagnostics.add(repair);
  }
  if (again) settleOnFixedSheet(printer, *custom, options, preferred, diagnostics);
}

/// Windows starts with the button of *DefaultQuality pressed, whatever each *DefaultOption says.
/// A choice of that button is skipped if it would cost the paper, the hardware or a --set.
void applyDefaultQuality(Printer& printer, std::vector<Choice> kept) {
  const auto* named = printer.attributes.get(attr::kDefaultQuality, printer.defaults);
  const model::QualityLevel* level = model::defaultQuality(printer);
  if (named == nullptr || level == nullptr || level->constant != named->name) return;
  const model::FeatureIndex paper = *printer.findFeature(model::Role::PaperSize);
  kept.push_back({paper, printer.defaults[paper]});
  model::Solver solver(printer);
  solver.pinHardware();
  for (const Choice choice : model::qualityChoices(printer, *level, printer.defaults)) {
    kept.push_back(choice);
    if (!solver.allows(kept)) kept.pop_back();
  }
  model::Configuration wanted = printer.defaults;
  std::vector<model::FeatureIndex> first;
  for (const Choice choice : kept) {
    wanted[choice.feature] = choice.option;
    first.push_back(choice.feature);
  }
  printer.defaults = solver.resolve(wanted, first).value_or(printer.defaults);
}

/// What --set and --installed have made the default.
std::vector<Choice> setChoices(const Printer& printer, const ReadOptions& options) {
  std::vector<Choice> choices;
  for (const model::Setting& setting : options.settings) {
    const model::FeatureIndex feature = model::findSetting(printer, setting).feature;
    choices.push_back({feature, printer.defaults[feature]});
  }
  return choices;
}

}  // namespace

void withdrawImpossible(Printer& printer, Diagnostics& diagnostics) {
  model::Solver solver(printer);
  for (model::FeatureIndex f = 0; f < printer.features.size(); ++f) {
    model::Feature& feature = printer.features[f];
    for (model::OptionIndex o = 0; o < feature.options.size() && feature.ppd; ++o) {
      model::Option& option = feature.options[o];
      // CUPS refuses a Duplex option without its None.
      if (feature.role == model::Role::Duplex && o == feature.resting) continue;
      if (!option.ppd || solver.allows(Choice{f, o})) continue;
      const model::Rule* rule = solver.obstacle();
      const std::string reason =
          fmt::format("the constraints never allow it ({})",
                      support::describe(rule != nullptr ? rule->location : option.location));
      option.ppd = option.ipp = {.reason = reason};
      diagnostics.add(codes::kNeverAllowed, option.location,
                      fmt::format("{}.{} is left out: {}", feature.name, option.name, reason));
    }
  }
}

void settle(Printer& printer, const ReadOptions& options, std::vector<Choice> preferred,
            Diagnostics& diagnostics) {
  forbidUnnamed(printer);
  preferFixedSheet(printer, preferred, diagnostics);
  settleWithoutCustomSize(printer, options, preferred, diagnostics);
  const std::vector<Choice> set = setChoices(printer, options);
  applyDefaultQuality(printer, set);
  matchPaperAndRoll(printer, set);
  mappings::nameDefaultColor(printer);
  withdrawImpossible(printer, diagnostics);
}

}  // namespace gpdconv::gpd
