#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "model/printer.hpp"

namespace gpdconv::model {

/// Bytes that pack() can't have made.
struct BadPacking : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The part of the model that printing needs, as the bytes that docs/ppd-data.md describes.
std::string pack(const Printer& printer);

/// Reads any format up to this release's.
/// Throws BadPacking, also for an index or a size that is out of range.
Printer unpack(std::string_view bytes, std::size_t format);

}  // namespace gpdconv::model
