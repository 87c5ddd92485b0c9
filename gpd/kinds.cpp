#include "gpd/kinds.hpp"

#include <set>

#include "mappings/roles.hpp"
#include "model/usage.hpp"

namespace gpdconv::gpd {
namespace {

using model::Choice;
using model::Feature;
using model::FeatureIndex;
using model::Kind;
using model::OptionIndex;
using model::Role;
using model::Usage;

/// For each feature, its options that forbid a tray or two-sided printing.
std::vector<std::set<OptionIndex>> lockingOptions(const model::Printer& printer) {
  std::vector<std::set<OptionIndex>> locking(printer.features.size());
  for (const model::Rule& rule : printer.rules) {
    for (std::size_t side = 0; side < 2 && rule.choices.size() == 2; ++side) {
      const Choice locked = rule.choices[side];
      const Feature& feature = printer.features[locked.feature];
      if ((feature.role == Role::InputBin || feature.role == Role::Duplex) &&
          locked.option != feature.resting) {
        locking[rule.choices[1 - side].feature].insert(rule.choices[1 - side].option);
      }
    }
  }
  return locking;
}

/// Hardware that the vendor didn't make a printer property.
bool isUndeclaredHardware(const Feature& feature, const Usage& usage,
                          const std::set<OptionIndex>& locking, const mappings::Tables& tables) {
  if (!usage.inRule) return false;
  const bool typed = feature.attributes.find(attr::kFeatureType) != nullptr;
  const bool idle = !usage.hasEffect() && !usage.steers;
  if (mappings::speaksOfInstallation(feature, tables)) return !typed || idle;
  // A feature that sends nothing, and forbids a tray while it is off, can only be hardware.
  return !typed && idle && locking.contains(feature.resting) && mappings::hasOff(feature, tables);
}

Kind kindOf(const Feature& feature, const Usage& usage, const std::set<OptionIndex>& locking,
            const mappings::Tables& tables) {
  const Role role = feature.role;
  if (role == Role::Orientation || role == Role::Locale || role == Role::Resources)
    return Kind::Fixed;
  if (feature.synthesized || role == Role::Memory) return Kind::Hardware;
  if (role != Role::Vendor && role != Role::Halftone) return Kind::Job;
  if (mappings::isListedAsHardware(feature, tables)) return Kind::Hardware;
  if (feature.printerProperty) {
    const bool acts = usage.sendsCommand || (usage.switchedOn && !feature.installed);
    return acts && !usage.inRule ? Kind::Setting : Kind::Hardware;
  }
  if (isUndeclaredHardware(feature, usage, locking, tables)) return Kind::Hardware;
  return role != Role::Vendor || usage.hasEffect() || usage.steers ? Kind::Job : Kind::WindowsOnly;
}

/// Names such as Option1 and Option2 don't tell which state is which. The one that forbids a tray
/// or two-sided printing must be "not fitted".
void inferStates(Feature& feature, const std::set<OptionIndex>& locking,
                 const mappings::Tables& tables) {
  if (feature.role != Role::Vendor || feature.options.size() != 2 || locking.size() != 1 ||
      !mappings::saysNothing(feature, tables)) {
    return;
  }
  feature.resting = *locking.begin();
  feature.installed = 1 - feature.resting;
}

}  // namespace

void readFeatureAttributes(model::Printer& printer) {
  for (Feature& feature : printer.features) {
    const model::Attributes& attributes = feature.attributes;
    feature.concealed = attributes.value(attr::kConcealFromUI, printer.defaults);
    if (const auto* type = attributes.get(attr::kFeatureType, printer.defaults)) {
      feature.printerProperty = type->name == "PRINTER_PROPERTY";
    }
    if (const auto* priority = attributes.get(attr::kConflictPriority, printer.defaults)) {
      feature.conflictPriority = *priority;
    }
  }
}

void assignKinds(model::Printer& printer, const mappings::Tables& tables) {
  const std::vector<Usage> usage = model::usage(printer);
  const std::vector<std::set<OptionIndex>> locking = lockingOptions(printer);
  for (FeatureIndex index = 0; index < printer.features.size(); ++index) {
    Feature& feature = printer.features[index];
    feature.kind = kindOf(feature, usage[index], locking[index], tables);
    // An On and Off that are sent to the printer switch something, and don't say what is fitted.
    if (feature.kind != Kind::Hardware ||
        (usage[index].sendsCommand && !mappings::isAUnit(feature, tables))) {
      feature.installed.reset();
    } else if (!feature.installed) {
      inferStates(feature, locking[index], tables);
    }
    // CUPS can't print without a paper size to choose.
    if (feature.role == Role::PaperSize) feature.concealed = false;
  }
}

}  // namespace gpdconv::gpd
