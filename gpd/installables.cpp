#include "gpd/installables.hpp"

#include <fmt/core.h>

#include "gpd/codes.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd {
namespace {

using model::Attributes;

/// Where *Installable? says TRUE; null if it doesn't.
const support::Location* installableAt(const Attributes& attributes) {
  const auto* entry = attributes.find(attr::kInstallable);
  if (entry == nullptr || entry->cases.back().value != model::Value(true)) return nullptr;
  return &entry->cases.back().location;
}

/// Copies a label's text and resource ID, to be *Name and *rcNameID. False if there is neither.
bool copyLabel(const Attributes& from, model::AnyKey textKey, model::AnyKey idKey, Attributes& to) {
  if (const auto* text = from.find(textKey)) to[attr::kName] = *text;
  if (const auto* id = from.find(idKey)) to[attr::kRcNameID] = *id;
  return !to.entries.empty();
}

model::Feature madeUpFeature(const model::Printer& printer, const std::string& name,
                             const Attributes& attributes, support::Diagnostics& diagnostics) {
  const support::Location& location = *installableAt(attributes);
  model::Feature feature{
      .name = std::string(model::kInstalledPrefix) + name,
      .location = location,
      .options = {{.name = "False", .location = location}, {.name = "True", .location = location}},
      .synthesized = true,
      .printerProperty = true};
  const auto label = [&](const Attributes& from, model::AnyKey text, model::AnyKey id,
                         Attributes& to) {
    if (copyLabel(from, text, id, to)) return;
    diagnostics.add(codes::kMissingAttribute, location,
                    fmt::format("*Installable? needs *{} or *{}", text.name, id.name));
  };
  label(attributes, attr::kInstallableFeatureName, attr::kRcInstallableFeatureNameID,
        feature.attributes);
  label(printer.attributes, attr::kNotInstalledOptionName, attr::kRcNotInstalledOptionNameID,
        feature.options[kNotInstalled].attributes);
  label(printer.attributes, attr::kInstalledOptionName, attr::kRcInstalledOptionNameID,
        feature.options[kInstalled].attributes);
  return feature;
}

void addAbsenceRules(model::Printer& printer, const Subject& subject, model::FeatureIndex state) {
  const std::size_t count = printer.features[subject.feature].options.size();
  const model::OptionIndex end = subject.option ? *subject.option + 1 : count;
  for (model::OptionIndex option = subject.option.value_or(1); option < end; ++option) {
    printer.rules.push_back(
        {{{subject.feature, option}, {state, kNotInstalled}}, printer.features[state].location});
  }
}

}  // namespace

Installables addInstallables(model::Printer& printer, support::Diagnostics& diagnostics) {
  Installables installables;
  std::vector<model::Feature> added;
  const auto consider = [&](Subject subject, const std::string& name,
                            const Attributes& attributes) {
    const model::FeatureIndex index = printer.features.size() + added.size();
    if (index >= support::limits::kFeatures) {
      throw support::Failure(support::codes::kLimit, *installableAt(attributes),
                             fmt::format("more than {} features", support::limits::kFeatures));
    }
    installables.emplace(subject, index);
    added.push_back(madeUpFeature(printer, name, attributes, diagnostics));
  };
  for (model::FeatureIndex f = 0; f < printer.features.size(); ++f) {
    const model::Feature& feature = printer.features[f];
    if (installableAt(feature.attributes) != nullptr)
      consider({f}, feature.name, feature.attributes);
    for (model::OptionIndex o = 0; o < feature.options.size(); ++o) {
      const model::Option& option = feature.options[o];
      if (installableAt(option.attributes) == nullptr) continue;
      consider({f, o}, feature.name + "." + option.name, option.attributes);
    }
  }
  std::move(added.begin(), added.end(), std::back_inserter(printer.features));
  for (const auto& [subject, state] : installables) addAbsenceRules(printer, subject, state);
  return installables;
}

}  // namespace gpdconv::gpd
