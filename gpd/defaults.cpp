#include "gpd/defaults.hpp"

#include <fmt/core.h>

#include "gpd/codes.hpp"
#include "model/quality.hpp"

namespace gpdconv::gpd {
namespace {

using model::Attributes;
using model::Feature;
using model::Printer;

void addDefault(Attributes& attributes, const std::string& keyword, model::Value value) {
  auto& cases = attributes.entries[keyword].cases;
  const auto always = [](const auto& one) { return one.when.empty(); };
  if (std::none_of(cases.begin(), cases.end(), always)) {
    cases.insert(cases.begin(), {{}, std::move(value), {}});
  }
}

void addLeast(Attributes& attributes, const std::string& keyword, std::int32_t least,
              support::Diagnostics& diagnostics) {
  addDefault(attributes, keyword, least);
  for (auto& one : attributes.entries[keyword].cases) {
    auto* number = std::get_if<std::int32_t>(&one.value);
    if (number == nullptr || *number >= least) continue;
    diagnostics.add(codes::kBadValue, one.location,
                    fmt::format("*{} is too small; its default applies", keyword));
    *number = least;
  }
}

void forceQualityMacros(Printer& printer) {
  for (const model::QualityLevel& level : model::kQualityLevels) {
    const auto* entry = printer.attributes.find(level.attribute);
    if (entry == nullptr) continue;
    for (const auto& one : entry->cases) {
      for (const model::Term& term : one.when) {
        printer.features[term.feature].attributes.entries["UpdateQualityMacro?"].cases = {
            {{}, true, one.location}};
      }
    }
  }
}

}  // namespace

void addDocumentedDefaults(Printer& printer, support::Diagnostics& diagnostics) {
  addLeast(printer.attributes, "MaxCopies", 1, diagnostics);
  for (const char* keyword : {"FontCartSlots", "PrintRate", "PrintRatePPM"}) {
    addLeast(printer.attributes, keyword, 0, diagnostics);
  }
  forceQualityMacros(printer);
  for (Feature& feature : printer.features) {
    for (const char* keyword : {"ConcealFromUI?", "Installable?", "UpdateQualityMacro?"}) {
      addDefault(feature.attributes, keyword, false);
    }
    addDefault(feature.attributes, "DefaultOption", model::Symbol{feature.options.front().name});
    addDefault(feature.attributes, "FeatureType",
               model::Symbol{feature.printerProperty ? "PRINTER_PROPERTY" : "DOC_PROPERTY"});
  }
}

}  // namespace gpdconv::gpd
