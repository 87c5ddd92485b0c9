#pragma once

#include <string>

#include "model/printer.hpp"

namespace gpdconv::model {

/// The whole model, as docs/attributes.md describes it.
std::string toJson(const Printer& printer);

/// In the GPD's own notation; a string is not quoted.
std::string toText(const Value& value);

}  // namespace gpdconv::model
