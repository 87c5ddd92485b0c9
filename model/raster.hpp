#pragma once

#include "model/printer.hpp"

namespace gpdconv::model {

enum class Ink : std::uint8_t { Black, Gray, Color };

/// What an option of ColorMode puts on the page.
inline Ink inkOf(const Option& mode) {
  if (mode.means(Meaning::Color)) return Ink::Color;
  return mode.means(Meaning::Gray) ? Ink::Gray : Ink::Black;
}

/// Whether an option of ColorMode has more than one bit for a pixel, on the host or in the printer.
inline bool hasShades(const Option& mode, const Configuration& configuration) {
  return mode.attributes.value(attr::kDrvBPP, configuration) > 1 ||
         mode.attributes.value(attr::kDevBPP, configuration) > 1 ||
         mode.attributes.value(attr::kDevNumOfPlanes, configuration) > 1;
}

/// Whether the pixel format of an option of ColorMode is one for colour. A printer that takes one
/// plane of one bit is black and white, however deep the picture is that Windows halftones for it.
inline bool hasColorFormat(const Option& mode, const Configuration& configuration) {
  const Attributes& attributes = mode.attributes;
  const std::int32_t planes = attributes.value(attr::kDevNumOfPlanes, configuration);
  const std::int32_t* bits = attributes.get(attr::kDevBPP, configuration);
  if (planes == 1 && bits != nullptr && *bits == 1) return false;
  const bool deep = attributes.value(attr::kDrvBPP, configuration) > 1 || planes > 1 ||
                    (bits != nullptr && *bits > 8);
  return attributes.getOr(attr::kColor, configuration, deep);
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
