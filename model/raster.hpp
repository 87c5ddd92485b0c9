#pragma once

#include "model/printer.hpp"

namespace gpdconv::model {

enum class Ink : std::uint8_t { Black, Gray, Color };

/// What an option of ColorMode puts on the page.
inline Ink inkOf(const Option& mode, const Configuration& configuration) {
  const auto number = [&](std::string_view keyword) {
    return mode.attributes.getOr<std::int32_t>(keyword, configuration, 1);
  };
  const bool deep = number("DrvBPP") > 1 || number("DevBPP") > 1 || number("DevNumOfPlanes") > 1;
  if (mode.attributes.getOr("Color?", configuration, deep)) return Ink::Color;
  return deep ? Ink::Gray : Ink::Black;
}

/// The dots per inch of an option of Resolution; empty if it gives none.
inline std::optional<Pair> dpiOf(const Option& resolution, const Configuration& configuration) {
  const Conditional<Value>* entry = resolution.attributes.find("DPI");
  if (entry == nullptr) return std::nullopt;
  const Value* value = entry->at(configuration);
  return std::get<Pair>(value != nullptr ? *value : entry->cases.front().value);
}

}  // namespace gpdconv::model
