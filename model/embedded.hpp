#pragma once

#include <string>
#include <string_view>

#include "model/codes.hpp"
#include "model/printer.hpp"

namespace gpdconv::model {

/// The format that this release writes. It reads this one and every earlier one.
inline constexpr int kEmbeddedFormat = 2;

/// The PPD lines that carry what printing needs of the model (docs/ppd-data.md).
std::string embeddedPpdLines(const Printer& printer);

/// The model in a PPD's text, without labels and locations. Every index in it is in range.
/// Throws Failure, which names `fileName`.
Printer readEmbedded(std::string_view ppdText, const std::string& fileName);

}  // namespace gpdconv::model
