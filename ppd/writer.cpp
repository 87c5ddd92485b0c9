#include "ppd/writer.hpp"

#include <cups/cups.h>
#include <fmt/core.h>

#include <set>

#include "model/abilities.hpp"
#include "model/embedded.hpp"
#include "ppd/color_presets.hpp"
#include "ppd/header.hpp"
#include "ppd/languages.hpp"
#include "ppd/menu.hpp"
#include "ppd/paper.hpp"
#include "ppd/resolvers.hpp"
#include "support/text.hpp"

namespace gpdconv::ppd {
namespace {

using model::Choice;
using model::Printer;

std::string spelt(const Printer& printer, Choice choice) {
  return fmt::format("*{} {}", printer.features[choice.feature].ppd.keyword,
                     printer.option(choice).ppd.keyword);
}

/// A constraint has its own spelling for a custom size.
std::string asTerm(const Printer& printer, Choice choice) {
  return printer.option(choice).means(model::Meaning::CustomSize) ? "*CustomPageSize True"
                                                                  : spelt(printer, choice);
}

template <typename Spell>
std::string listed(const Printer& printer, const std::vector<Choice>& choices, Spell spell) {
  std::vector<std::string> parts;
  parts.reserve(choices.size());
  for (const Choice choice : choices) parts.push_back(spell(printer, choice));
  return support::join(parts, " ");
}

void writeConstraints(const Printer& printer, Lines& out) {
  const std::vector<Constraint> constraints = constraintsOf(printer);
  if (!constraints.empty()) out.verbatim("\n");
  for (const Constraint& constraint : constraints) {
    if (constraint.named) continue;
    // libcups keeps the second line of a mirrored pair, and changes its first term.
    const std::string yields = asTerm(printer, constraint.terms[0]);
    const std::string stays = asTerm(printer, constraint.terms[1]);
    out.plain("UIConstraints", fmt::format("{} {}", stays, yields));
    out.plain("UIConstraints", fmt::format("{} {}", yields, stays));
  }
  int number = 0;
  for (const Constraint& constraint : constraints) {
    if (!constraint.named) continue;
    out.quoted(fmt::format("cupsUIConstraints Rule{}", ++number),
               listed(printer, constraint.terms, asTerm));
    out.quoted(fmt::format("cupsUIResolver Rule{}", number),
               listed(printer, constraint.resolver, spelt));
  }
}

void writeFinishings(const Printer& printer, Lines& out) {
  std::set<std::string> written{"none"};
  for (model::FeatureIndex f = 0; f < printer.features.size(); ++f) {
    const model::Feature& feature = printer.features[f];
    if (feature.role != model::Role::Finishing || !feature.ppd) continue;
    for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
      const model::OutputName& value = feature.options[o].ipp;
      if (!value || !feature.options[o].withheld.empty()) continue;
      if (!written.insert(value.keyword).second) continue;
      out.quoted(fmt::format("cupsIPPFinishings {}/{}",
                             ippEnumValue("finishings", value.keyword.c_str()), value.keyword),
                 spelt(printer, {f, o}));
    }
  }
}

/// CUPS sends the last page first to a bin that stacks face up.
void writeOutputOrder(const Printer& printer, Lines& out) {
  const auto order = [&](const model::Configuration& configuration) {
    return model::reversesPages(printer, configuration) ? "Reverse" : "Normal";
  };
  const auto bin = printer.findFeature(model::Role::OutputBin);
  Lines bins;
  bool any = model::reversesPages(printer, printer.defaults);
  if (bin && printer.features[*bin].ppd) {
    model::Configuration configuration = printer.defaults;
    for (configuration[*bin] = 0; configuration[*bin] < printer.features[*bin].options.size();
         ++configuration[*bin]) {
      const model::OutputName& name = printer.option({*bin, configuration[*bin]}).ppd;
      if (name) bins.plain("PageStackOrder " + name.keyword, order(configuration));
      any = any || model::reversesPages(printer, configuration);
    }
  }
  if (!any) return;
  out.plain("DefaultOutputOrder", order(printer.defaults));
  out.verbatim(std::move(bins).take());
}

std::string textOutsideMenu(const Printer& printer, const mappings::Tables& tables) {
  const model::Identity& identity = printer.identity;
  std::string text = identity.manufacturer + identity.model + support::join(identity.products, "");
  for (const mappings::Entry& group : tables.groups) text += group.label;
  return text;
}

}  // namespace

std::string writePpd(const Printer& printer, const WriteOptions& options,
                     const mappings::Tables& tables, support::Diagnostics& diagnostics) {
  Menu menu = menuOf(printer, tables);
  const Languages languages =
      settleLanguages(menu, textOutsideMenu(printer, tables), printer.location(), diagnostics);
  Lines out;
  writeHeader(printer, options, languages, out);
  writeOutputOrder(printer, out);
  writeFinishings(printer, out);
  if (printer.findFeature(model::Role::Shading)) writeColorPresets(printer, out);
  writeMenu(menu, tables, languages.utf8, out, diagnostics);
  writePapers(printer, menu, options.forSharing, out, diagnostics);
  writeConstraints(printer, out);
  writeTranslations(menu, languages, out);
  out.verbatim("\n" + model::embeddedPpdLines(printer));
  return std::move(out).take();
}

}  // namespace gpdconv::ppd
