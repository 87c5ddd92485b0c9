#include "gpd/defaults.hpp"

#include <fmt/core.h>

#include "gpd/codes.hpp"
#include "model/quality.hpp"

namespace gpdconv::gpd {
namespace {

using model::Attributes;
using model::Feature;
using model::Printer;

void addDefault(Attributes& attributes, model::AnyKey key, model::Value value) {
  auto& cases = attributes[key].cases;
  const auto always = [](const auto& one) { return one.when.empty(); };
  if (std::none_of(cases.begin(), cases.end(), always)) {
    cases.insert(cases.begin(), {{}, std::move(value), {}});
  }
}

void addLeast(Attributes& attributes, const model::Key<std::int32_t>& key,
              support::Diagnostics& diagnostics) {
  const std::int32_t least = key.byDefault();
  addDefault(attributes, key, least);
  for (auto& one : attributes[key].cases) {
    auto* number = std::get_if<std::int32_t>(&one.value);
    if (number == nullptr || *number >= least) continue;
    diagnostics.add(codes::kBadValue, one.location,
                    fmt::format("*{} is too small; its default applies", key.name));
    *number = least;
  }
}

void forceQualityMacros(Printer& printer) {
  for (const model::QualityLevel& level : model::kQualityLevels) {
    const auto* entry = printer.attributes.find(level.attribute);
    if (entry == nullptr) continue;
    for (const auto& one : entry->cases) {
      for (const model::Term& term : one.when) {
        printer.features[term.feature].attributes[attr::kUpdateQualityMacro].cases = {
            {{}, true, one.location}};
      }
    }
  }
}

}  // namespace

void addDocumentedDefaults(Printer& printer, support::Diagnostics& diagnostics) {
  addLeast(printer.attributes, attr::kMaxCopies, diagnostics);
  for (const auto& key : {attr::kFontCartSlots, attr::kPrintRate, attr::kPrintRatePPM}) {
    addLeast(printer.attributes, key, diagnostics);
  }
  forceQualityMacros(printer);
  for (Feature& feature : printer.features) {
    for (const auto& key : {attr::kConcealFromUI, attr::kInstallable, attr::kUpdateQualityMacro}) {
      addDefault(feature.attributes, key, key.byDefault());
    }
    addDefault(feature.attributes, attr::kDefaultOption,
               model::Symbol{feature.options.front().name});
    addDefault(feature.attributes, attr::kFeatureType,
               model::Symbol{feature.printerProperty ? "PRINTER_PROPERTY" : "DOC_PROPERTY"});
  }
}

}  // namespace gpdconv::gpd
