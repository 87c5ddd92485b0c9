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
  const auto number = [&](const Key<std::int32_t>& key) {
    return mode.attributes.value(key, configuration);
  };
  const bool deep =
      number(attr::kDrvBPP) > 1 || number(attr::kDevBPP) > 1 || number(attr::kDevNumOfPlanes) > 1;
  const bool implied =
      impliesColor(number(attr::kDrvBPP), number(attr::kDevNumOfPlanes), number(attr::kDevBPP));
  if (mode.attributes.getOr(attr::kColor, configuration, implied)) return Ink::Color;
  return deep ? Ink::Gray : Ink::Black;
}

/// The dots per inch of an option of Resolution; empty if it gives none.
inline std::optional<Pair> dpiOf(const Option& resolution, const Configuration& configuration) {
  const Conditional<Value>* entry = resolution.attributes.find(attr::kDPI);
  if (entry == nullptr) return std::nullopt;
  const Value* value = entry->at(configuration);
  return std::get<Pair>(value != nullptr ? *value : entry->cases.front().value);
}

/// "300dpi" or "360x180dpi", in a PPD and in IPP.
inline std::string resolutionKeyword(Pair dpi) {
  return std::to_string(dpi.x) + (dpi.x == dpi.y ? "" : "x" + std::to_string(dpi.y)) + "dpi";
}

}  // namespace gpdconv::model
