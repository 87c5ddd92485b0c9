#include "gpd/settle.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gpd/codes.hpp"
#include "mappings/naming.hpp"
#include "model/paper.hpp"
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

void settle(Printer& printer, const ReadOptions& options, std::vector<Choice> preferred,
            Diagnostics& diagnostics) {
  forbidUnnamed(printer);
  preferFixedSheet(printer, preferred, diagnostics);
  model::settleDefaults(printer, options.settings, preferred, diagnostics);
  mappings::nameDefaultColor(printer);
  withdrawImpossible(printer, diagnostics);
}

}  // namespace gpdconv::gpd
