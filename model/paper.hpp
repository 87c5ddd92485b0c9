#pragma once

#include <optional>

#include "model/printer.hpp"

namespace gpdconv::model {

/// A portrait page in master units, measured from the sheet's top left corner.
struct PageGeometry {
  Pair size;
  Pair printableOrigin;
  Pair printableArea;
  Pair cursorOrigin;
};

inline bool isCustomSize(const Option& paper) { return paper.means(Meaning::CustomSize); }

/// The page of a paper option on a sheet of `size`: its own `paper`, or the job's for CUSTOMSIZE.
/// Empty where the GPD gives no printable area under this configuration.
std::optional<PageGeometry> pageGeometry(const Printer& printer, const Option& paper, Size size,
                                         const Configuration& configuration);

}  // namespace gpdconv::model
