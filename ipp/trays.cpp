#include "ipp/trays.hpp"

#include <fmt/core.h>

#include "ipp/offer.hpp"
#include "model/abilities.hpp"

// A GPD knows no capacities or levels: -2 is the Printer MIB's "unknown".
namespace gpdconv::ipp {
namespace {

using model::Role;

std::string trayKind(const model::Option& option, const char* usual) {
  return option.tray.empty() ? usual : option.tray;
}

std::string inputTray(const std::string& name, const std::string& type) {
  return fmt::format("type={};mediafeed=-2;mediaxfeed=-2;maxcapacity=-2;level=-2;status=0;name={};",
                     type, name);
}

std::string outputTray(const std::string& name, bool reversed, const std::string& delivery) {
  return fmt::format(
      "type=unRemovableBin;maxcapacity=-2;remaining=-2;status=0;name={};stackingorder={};"
      "pagedelivery={};",
      name, reversed ? "lastToFirst" : "firstToLast", delivery);
}

/// Pages stack last to first where they land face up.
const char* usualDelivery(bool reversed) { return reversed ? "faceUp" : "faceDown"; }

std::vector<std::string> inputTrays(const model::Printer& printer) {
  const auto feature = offered(printer, Role::InputBin);
  if (!feature) return {inputTray("auto", "other")};
  std::vector<std::string> trays;
  for (const model::OptionIndex index : distinctOptions(printer, *feature)) {
    const model::Option& option = printer.option({*feature, index});
    trays.push_back(inputTray(option.ipp.keyword, trayKind(option, "sheetFeedAutoRemovableTray")));
  }
  return trays;
}

std::vector<std::string> outputTrays(const model::Printer& printer) {
  const auto feature = offered(printer, Role::OutputBin);
  if (!feature) {
    const bool reversed = model::reversesPages(printer, printer.defaults);
    return {outputTray("auto", reversed, usualDelivery(reversed))};
  }
  std::vector<std::string> trays;
  model::Configuration configuration = printer.defaults;
  for (const model::OptionIndex index : distinctOptions(printer, *feature)) {
    const model::Option& option = printer.option({*feature, index});
    configuration[*feature] = index;
    const bool reversed = model::reversesPages(printer, configuration);
    trays.push_back(
        outputTray(option.ipp.keyword, reversed, trayKind(option, usualDelivery(reversed))));
  }
  return trays;
}

}  // namespace

void addTrays(const model::Printer& printer, const mappings::Tables& /*tables*/,
              Attributes& attributes) {
  attributes.octets("printer-input-tray", inputTrays(printer));
  attributes.octets("printer-output-tray", outputTrays(printer));
}

}  // namespace gpdconv::ipp
