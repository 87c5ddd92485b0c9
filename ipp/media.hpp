#pragma once

#include "ipp/attributes.hpp"
#include "model/printer.hpp"

namespace gpdconv::ipp {

/// Sizes, margins, sources and types.
void addMedia(const model::Printer& printer, Attributes& attributes);

/// The values of `media` for one paper option: the two ends of the range for CUSTOMSIZE.
std::vector<std::string> mediaKeywords(const model::Printer& printer, const model::Option& paper);

}  // namespace gpdconv::ipp
