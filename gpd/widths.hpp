#pragma once

#include <vector>

#include "model/printer.hpp"

// A receipt driver may list a paper by its length alone, and put its *PageDimensions under a
// *Switch on the roll that is loaded. In a PPD and in IPP a paper has one size, so such a paper
// becomes several: the option itself, at the width of the GPD's default roll, and a twin for each
// other width. Each twin keeps all the cases, so in a job the roll still decides how wide the
// printed page is, whichever twin the document was laid out for (model::sheetOf).
namespace gpdconv::gpd {

/// Adds the twins of each measured paper whose width depends on another feature.
void addWidthTwins(model::Printer& printer, model::FeatureIndex paper,
                   support::Diagnostics& diagnostics);

/// Makes the default paper the twin that is as wide as the default roll. But if `set`, the choices
/// of --set, has a twin and no roll, the default roll becomes one that suits that twin.
void matchPaperAndRoll(model::Printer& printer, const std::vector<model::Choice>& set);

}  // namespace gpdconv::gpd
