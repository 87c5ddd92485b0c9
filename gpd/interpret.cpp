#include "gpd/interpret.hpp"

#include <fmt/core.h>

#include "gpd/builder.hpp"
#include "gpd/checks.hpp"
#include "gpd/constraints.hpp"
#include "gpd/defaults.hpp"
#include "gpd/former_names.hpp"
#include "gpd/kinds.hpp"
#include "gpd/labels.hpp"
#include "gpd/papers.hpp"
#include "gpd/settle.hpp"
#include "mappings/labels.hpp"
#include "mappings/meanings.hpp"
#include "mappings/naming.hpp"
#include "mappings/paper.hpp"
#include "mappings/roles.hpp"
#include "mappings/translations.hpp"
#include "model/rules.hpp"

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

/// The steps from the GPD's entries to names, which former names need once more.
struct Naming {
  const Driver& driver;
  const Outline& outline;
  const std::vector<ConstraintEntry>& constraints;
  const mappings::Tables& tables;
  LabelOptions labels;
  mappings::NamingRules rules;
  bool addsFixedSheet = false;

  void run(Printer& printer, Diagnostics& diagnostics) const {
    readUnits(printer);
    const Installables installables = addInstallables(printer, diagnostics);

    // Meanings and names come from the GPD's own defaults, so that flags don't change them.
    // The one exception is RGB, which CUPS wants as the name of the default colour mode.
    printer.defaults = model::declaredDefaults(printer, preferences(printer, {}, nullptr, tables));
    readFeatureAttributes(printer);
    readLabels(driver, labels, tables, printer, diagnostics);
    mappings::assignRoles(printer, tables);
    checkAttributes(printer, diagnostics);
    addRules(constraints, outline, installables, printer, diagnostics);
    assignKinds(printer, tables);
    model::tidyRules(printer, diagnostics);
    measurePapers(printer, tables, diagnostics);
    if (addsFixedSheet) standInForCustomSize(printer, diagnostics);
    if (rules.edition != mappings::Edition::First) {
      mappings::resizeNamesakes(printer);
      mappings::markSidewaysPapers(printer, tables);
    }
    mappings::assignPaperMeanings(printer, tables);
    mappings::assignNames(printer, tables, rules);
  }
};

}  // namespace

void interpret(const Driver& driver, const ReadOptions& options, const Outline& outline,
               const std::vector<ConstraintEntry>& constraints, const mappings::Tables& tables,
               const Renamer& rename, Printer& printer, Diagnostics& diagnostics) {
  const mappings::Locale* locale = chosenLocale(options, tables);
  const Naming naming{driver,
                      outline,
                      constraints,
                      tables,
                      {locale, options.languages},
                      {.paperNames = options.paperNames, .keepsIdleFeatures = options.describeAll},
                      options.addsFixedSheet};
  naming.run(printer, diagnostics);
  mappings::addFilterOptions(printer, tables);
  mappings::translateLabels(printer, locale != nullptr ? locale->tag : "", options.languages,
                            diagnostics);
  mappings::tellLabelsApart(printer, tables);
  addDocumentedDefaults(printer, diagnostics);

  resolveFormerNames(printer, options.settings, rename, diagnostics);
  settle(printer, options, preferences(printer, options, locale, tables), diagnostics);
}

void interpretNames(const Driver& driver, const ReadOptions& options, const Outline& outline,
                    const std::vector<ConstraintEntry>& constraints, const mappings::Tables& tables,
                    mappings::Edition edition, Libraries libraries, Printer& printer) {
  const LabelOptions labels{chosenLocale(options, tables), options.languages, libraries, edition};
  mappings::NamingRules rules{.edition = edition, .keepsIdleFeatures = options.describeAll};
  if (edition != mappings::Edition::First) rules.paperNames = options.paperNames;
  Diagnostics repeated;
  Naming{driver, outline, constraints, tables, labels, rules}.run(printer, repeated);
}

}  // namespace gpdconv::gpd
