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

/// The sheet that one value of the paper's *PageDimensions stands for.
Size declaredSheet(const Printer& printer, const Option& paper, Pair dimensions);

/// Whether two sheets differ in width by no more than rounding, or one is the other turned.
bool isAsWide(Size a, Size b);

/// The sheet that is in the printer: the paper's own size, unless this configuration gives it
/// another width, as the choice of a roll can. Empty for CUSTOMSIZE.
std::optional<Size> sheetOf(const Printer& printer, const Option& paper,
                            const Configuration& configuration);

/// A paper of a fixed size as the PPD and IPP have it. `Option::paper` is the sheet as it is fed.
inline Size offeredSize(const Option& paper) {
  const Size fed = *paper.paper;
  return paper.means(Meaning::Sideways) ? Size{fed.length, fed.width} : fed;
}

/// The page of a paper option on a sheet of `size`: that of sheetOf(), or the job's for CUSTOMSIZE.
/// Empty where the GPD gives no printable area under this configuration.
std::optional<PageGeometry> pageGeometry(const Printer& printer, const Option& paper, Size size,
                                         const Configuration& configuration);

}  // namespace gpdconv::model
