#pragma once

#include <string>

#include "mappings/naming.hpp"
#include "mappings/tables.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// By the option's GPD name, in any case, or its Print Schema keyword. Null for a vendor's size.
const Paper* standardPaper(const model::Option& option, const Tables& tables);

/// The size in libcups' table that this one is within half a millimetre of, else the size itself.
model::Size snapToStandard(model::Size size);

/// A length in points, as a PPD has it. CUPS names sizes from these very digits.
std::string ppdPoints(model::Length length);

/// In hundredths of a millimetre, as libcups has it where the size is in its table.
model::Pair pwgDimensions(model::Size size);

/// "8.5x11in" or "210x297mm".
std::string dimensionsKeyword(model::Size size);

/// Whether the size is a length of roll paper rather than a sheet.
bool isRoll(model::Size size);

/// Whether two PPD keywords are the same but for the parts that follow from a paper's margins.
bool differOnlyInMargins(std::string_view keyword, std::string_view other);

/// Some standard names mean different sheets to different vendors: FOLIO is 8.5 x 13 in or
/// 210 x 330 mm. Where another paper has the standard's size, and this one's printable area is
/// centred on a narrower standard sheet, it gets that sheet's size.
void resizeNamesakes(model::Printer& printer);

/// A standard sheet that the driver only feeds sideways, as envelopes often are, is offered
/// upright, because CUPS finds a size by its standard name only then.
void markSidewaysPapers(model::Printer& printer, const Tables& tables);

/// Names and labels the options of the PaperSize feature by their dimensions.
void namePapers(model::Printer& printer, model::FeatureIndex feature, const Tables& tables,
                const NamingRules& rules);

}  // namespace gpdconv::mappings
