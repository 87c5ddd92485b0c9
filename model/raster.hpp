#pragma once

#include "model/printer.hpp"

namespace gpdconv::model {

enum class Ink : std::uint8_t { Black, Gray, Color };

/// The default of *Color?.
constexpr bool impliesColor(std::int32_t driverBits, std::int32_t planes, std::int32_t deviceBits) {
  return driverBits > 1 || planes > 1 || deviceBits > 8;
}

/// What an option of ColorMode puts on the page.
inline Ink inkOf(const Option& mode, const Configuration& configuration) {
  const auto number = [&](std::string_view keyword) {
    return mode.attributes.getOr<std::int32_t>(keyword, configuration, 1);
  };
  const bool deep = number("DrvBPP") > 1 || number("DevBPP") > 1 || number("DevNumOfPlanes") > 1;
  const bool implied = impliesColor(number("DrvBPP"), number("DevNumOfPlanes"), number("DevBPP"));
  if (mode.attributes.getOr("Color?", configuration, implied)) return Ink::Color;
  return deep ? Ink::Gray : Ink::Black;
}

/// The dots per inch of an option of Resolution; empty if it gives none.
inline std::optional<Pair> dpiOf(const Option& resolution, const Configuration& configuration) {
  const Conditional<Value>* entry = resolution.attributes.find("DPI");
  if (entry == nullptr) return std::nullopt;
  const Value* value = entry->at(configuration);
  return std::get<Pair>(value != nullptr ? *value : entry->cases.front().value);
}

/// "300dpi" or "360x180dpi", in a PPD and in IPP.
inline std::string resolutionKeyword(Pair dpi) {
  return std::to_string(dpi.x) + (dpi.x == dpi.y ? "" : "x" + std::to_string(dpi.y)) + "dpi";
}

}  // namespace gpdconv::model
