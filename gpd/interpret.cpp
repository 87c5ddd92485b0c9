#include "gpd/interpret.hpp"

#include <fmt/core.h>

#include "gpd/builder.hpp"
#include "gpd/checks.hpp"
#include "gpd/codes.hpp"
#include "gpd/constraints.hpp"
#include "gpd/defaults.hpp"
#include "gpd/kinds.hpp"
#include "gpd/labels.hpp"
#include "gpd/papers.hpp"
#include "mappings/meanings.hpp"
#include "mappings/naming.hpp"
#include "mappings/roles.hpp"
#include "model/paper.hpp"
#include "model/rules.hpp"
#include "model/solver.hpp"

namespace gpdconv::gpd {
namespace {

using model::Choice;
using model::Printer;
using support::Diagnostics;

/// What holds whatever the GPD's defaults say: portrait, and the locale with its paper.
std::vector<Choice> preferences(const Printer& printer, const ReadOptions& options,
                                const mappings::Locale* locale, const mappings::Tables& tables) {
  std::vector<std::string> names{"Orientation.PORTRAIT"};
  if (locale != nullptr) {
    names.push_back("Locale." + locale->option);
    const model::Feature& paper = printer.features[*printer.findFeature(model::Role::PaperSize)];
    names.push_back(paper.name + "." + tables.localPaper(options.locale));
  }
  std::vector<Choice> choices;
  for (const std::string& name : names) {
    if (const auto choice = model::findChoice(printer, name)) choices.push_back(*choice);
  }
  return choices;
}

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

/// A choice that no hardware or other choice makes possible would only mislead.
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

}  // namespace

void interpret(const Driver& driver, const ReadOptions& options, const Outline& outline,
               const std::vector<ConstraintEntry>& constraints, const mappings::Tables& tables,
               Printer& printer, Diagnostics& diagnostics) {
  const mappings::Locale* locale = chosenLocale(options, tables);
  readUnits(printer);
  const Installables installables = addInstallables(printer, diagnostics);

  // Meanings and names come from the GPD's own defaults, so that flags don't change them.
  // The one exception is RGB, which CUPS wants as the name of the default colour mode.
  printer.defaults = model::declaredDefaults(printer, preferences(printer, {}, nullptr, tables));
  readFeatureAttributes(printer);
  readLabels(driver, locale, tables, printer, diagnostics);
  mappings::assignRoles(printer, tables);
  checkAttributes(printer, diagnostics);
  addRules(constraints, outline, installables, printer, diagnostics);
  assignKinds(printer, tables);
  model::tidyRules(printer, diagnostics);
  measurePapers(printer, tables, diagnostics);
  mappings::assignPaperMeanings(printer, tables);
  mappings::assignNames(printer, tables);
  mappings::addFilterOptions(printer, tables);
  addDocumentedDefaults(printer, diagnostics);

  forbidUnnamed(printer);
  std::vector<Choice> preferred = preferences(printer, options, locale, tables);
  preferFixedSheet(printer, preferred, diagnostics);
  model::settleDefaults(printer, options.settings, preferred, diagnostics);
  mappings::nameDefaultColor(printer);
  withdrawImpossible(printer, diagnostics);
}

}  // namespace gpdconv::gpd
