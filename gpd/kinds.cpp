#include "gpd/kinds.hpp"

#include "mappings/roles.hpp"
#include "model/usage.hpp"

namespace gpdconv::gpd {
namespace {

using model::Feature;
using model::Kind;
using model::Role;
using model::Usage;

Kind kindOf(const Feature& feature, const Usage& usage, const mappings::Tables& tables) {
  const Role role = feature.role;
  if (role == Role::Orientation || role == Role::Locale || role == Role::Resources)
    return Kind::Fixed;
  if (feature.synthesized || role == Role::Memory) return Kind::Hardware;
  if (role != Role::Vendor && role != Role::Halftone) return Kind::Job;
  if (feature.printerProperty) {
    const bool acts = usage.sendsCommand || (usage.switchedOn && !feature.installed);
    return acts && !usage.inRule ? Kind::Setting : Kind::Hardware;
  }
  if (feature.attributes.find("FeatureType") == nullptr && usage.inRule &&
      mappings::speaksOfInstallation(feature, tables)) {
    return Kind::Hardware;
  }
  return role != Role::Vendor || usage.hasEffect() || usage.steers ? Kind::Job : Kind::WindowsOnly;
}

}  // namespace

void readFeatureAttributes(model::Printer& printer) {
  for (Feature& feature : printer.features) {
    const model::Attributes& attributes = feature.attributes;
    feature.concealed = attributes.getOr("ConcealFromUI?", printer.defaults, false);
    if (const auto* type = attributes.get<model::Symbol>("FeatureType", printer.defaults)) {
      feature.printerProperty = type->name == "PRINTER_PROPERTY";
    }
    if (const auto* priority = attributes.get<std::int32_t>("ConflictPriority", printer.defaults)) {
      feature.conflictPriority = *priority;
    }
  }
}

void assignKinds(model::Printer& printer, const mappings::Tables& tables) {
  const std::vector<Usage> usage = model::usage(printer);
  for (model::FeatureIndex index = 0; index < printer.features.size(); ++index) {
    Feature& feature = printer.features[index];
    feature.kind = kindOf(feature, usage[index], tables);
    if (feature.kind != Kind::Hardware) feature.installed.reset();
    // CUPS can't print without a paper size to choose.
    if (feature.role == Role::PaperSize) feature.concealed = false;
  }
}

}  // namespace gpdconv::gpd
