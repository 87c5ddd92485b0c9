#pragma once

#include <string>

#include "model/printer.hpp"

namespace gpdconv::device {

enum class Stock : std::uint8_t { Sheets, Roll, Labels };

/// What the printer prints on by default.
Stock stockOf(const model::Printer& printer);

/// A queue's default page, as CUPS' filters will lay it out.
struct Sheet {
  std::string keyword;  ///< its PageSize
  model::Size size;
  model::Margins margins;

  model::Size printable() const {
    return {size.width - margins.left - margins.right, size.length - margins.top - margins.bottom};
  }
};

/// Throws support::Failure if libcups can't read the PPD.
Sheet defaultSheet(const std::string& ppd);

}  // namespace gpdconv::device
