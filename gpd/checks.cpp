#include "gpd/checks.hpp"

#include <fmt/core.h>

#include <map>

#include "gpd/codes.hpp"
#include "model/quality.hpp"

namespace gpdconv::gpd {
namespace {

using model::Attributes;
using model::Feature;
using model::Printer;
using support::Diagnostics;

void requirePositive(const model::Conditional<model::Value>& entry, std::string_view keyword) {
  constexpr std::int32_t kMostPerInch = 10'000'000;
  for (const auto& one : entry.cases) {
    const auto [x, y] = std::get<model::Pair>(one.value);
    if (std::min(x, y) > 0 && std::max(x, y) <= kMostPerInch) continue;
    throw support::Failure(codes::kMasterUnits, one.location,
                           fmt::format("*{} must be between 1 and {}", keyword, kMostPerInch));
  }
}

void checkRoot(const Printer& printer, Diagnostics& diagnostics) {
  const auto has = [&](model::AnyKey key) { return printer.attributes.find(key) != nullptr; };
  const auto require = [&](bool present, std::string_view what) {
    if (present) return;
    diagnostics.add(codes::kMissingAttribute, printer.location(),
                    fmt::format("{} is missing", what));
  };
  require(has(attr::kGPDSpecVersion), "*GPDSpecVersion");
  require(has(attr::kModelName) || has(attr::kRcModelNameID), "*ModelName");
  require(has(attr::kPrinterType), "*PrinterType");
  require(has(attr::kPrintRateUnit) || !has(attr::kPrintRate),
          "*PrintRateUnit, which *PrintRate needs,");
  require(printer.findFeature(model::Role::Resolution).has_value(), "the Resolution feature");
}

void checkFeature(const Feature& feature, Diagnostics& diagnostics) {
  const auto advise = [&](std::string_view what) {
    diagnostics.add(codes::kIncomplete, feature.location,
                    fmt::format("the feature {} has no {}", feature.name, what));
  };
  const Attributes& attributes = feature.attributes;
  if (attributes.find(attr::kName) == nullptr && attributes.find(attr::kRcNameID) == nullptr) {
    advise("*Name or *rcNameID");
  }
  if (attributes.find(attr::kFeatureType) == nullptr && feature.role == model::Role::Vendor &&
      !feature.printerProperty) {
    advise("*FeatureType");
  }
  const auto* defaults = attributes.find(attr::kDefaultOption);
  if (defaults == nullptr) return;
  for (const auto& one : defaults->cases) {
    const std::string& name = std::get<model::Symbol>(one.value).name;
    if (feature.findOption(name)) continue;
    diagnostics.add(codes::kDangling, one.location,
                    fmt::format("the default {}.{} doesn't exist; {} is used", feature.name, name,
                                feature.options.front().name));
  }
}

void checkQuality(const Printer& printer, Diagnostics& diagnostics) {
  for (const model::QualityLevel& level : model::kQualityLevels) {
    const auto* entry = printer.attributes.find(level.attribute);
    if (entry == nullptr) continue;
    for (const auto& one : entry->cases) {
      for (const std::string& name : std::get<model::List>(one.value)) {
        // Windows adds FORMSOURCE to every driver's trays.
        if (model::findChoice(printer, name) || name == "InputBin.FORMSOURCE") continue;
        diagnostics.add(
            codes::kDangling, one.location,
            fmt::format("*{} names {}, which doesn't exist", level.attribute.name, name));
      }
    }
  }
}

void checkOrders(const Printer& printer, Diagnostics& diagnostics) {
  std::map<model::Order, std::string_view> owners;
  const auto claim = [&](const model::Conditional<model::Command>& command, std::string_view name) {
    for (const auto& one : command.cases) {
      if (!one.value.order) continue;
      const std::string_view first = owners.try_emplace(*one.value.order, name).first->second;
      if (first == name) continue;
      diagnostics.add(codes::kOrderClash, one.location,
                      fmt::format("{} and {} both have the order {}", first, name,
                                  model::toString(*one.value.order)));
    }
  };
  for (const auto& [name, command] : printer.commands) claim(command, name);
  for (const Feature& feature : printer.features) {
    for (const model::Option& option : feature.options) claim(option.select, feature.name);
  }
}

}  // namespace

void readUnits(Printer& printer) {
  const auto* units = printer.attributes.find(attr::kMasterUnits);
  if (units == nullptr) {
    throw support::Failure(codes::kMasterUnits, printer.location(),
                           "*MasterUnits is missing, so no length can be read; if this file is an "
                           "include, convert the GPD that includes it");
  }
  requirePositive(*units, "MasterUnits");
  printer.masterUnits = std::get<model::Pair>(units->cases.back().value);
  for (const Feature& feature : printer.features) {
    for (const model::Option& option : feature.options) {
      if (const auto* dpi = option.attributes.find(attr::kDPI)) requirePositive(*dpi, "DPI");
    }
  }
}

void checkAttributes(const Printer& printer, Diagnostics& diagnostics) {
  checkRoot(printer, diagnostics);
  for (const Feature& feature : printer.features) {
    if (!feature.synthesized) checkFeature(feature, diagnostics);
  }
  checkQuality(printer, diagnostics);
  checkOrders(printer, diagnostics);
}

}  // namespace gpdconv::gpd
