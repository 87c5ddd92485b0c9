#include "print/sheets.hpp"

#include <algorithm>

#include "model/abilities.hpp"
#include "print/arguments.hpp"
#include "print/selection.hpp"

namespace gpdconv::print {
namespace {

// The bits of *PrintProcDuplexOptions.
constexpr std::int32_t kFrontBeforeBack = 1;
constexpr std::int32_t kNoBlankBack = 2;

/// A PPD or an IPP description can tie the order of pages to the output bin, and to nothing else.
bool describedAsReversed(const Setup& setup, model::Configuration described) {
  if (const auto bin = setup.printer.findFeature(model::Role::OutputBin))
    described[*bin] = setup.configuration[*bin];
  return model::reversesPages(setup.printer, described);
}

}  // namespace

Copying copyingOf(const Setup& setup, int copies, bool collate) {
  bool counts = false;
  bool collates = false;
  for (const Step& step : setup.steps) {
    counts |= uses(step.command->text, model::Variable::NumOfCopies);
    if (!step.feature || setup.bytes(step.command).empty()) continue;
    const model::Choice choice{*step.feature, setup.configuration[*step.feature]};
    collates |= setup.printer.option(choice).means(model::Meaning::Collated);
  }
  if (counts && copies <= model::maxCopies(setup.printer) && (collates || !collate))
    return {.byPrinter = copies};
  return {.byFilter = copies, .collated = collate};
}

Reordering::Reordering(const Setup& setup, const Request& request) : twoSided_(setup.isDuplex()) {
  const bool wanted =
      request.reversed.value_or(model::reversesPages(setup.printer, setup.configuration));
  const bool arrives = request.describedDefaults && request.reversed.value_or(describedAsReversed(
                                                        setup, *request.describedDefaults));
  reverses_ = wanted != arrives;
  swapsSides_ = wanted && (setup.attribute(attr::kPrintProcDuplexOptions) & kFrontBeforeBack) != 0;
}

std::vector<std::size_t> Reordering::order(std::vector<SheetPages> sheets,
                                           const AddBlank& addBlank) const {
  if (reverses_) std::reverse(sheets.begin(), sheets.end());
  std::vector<std::size_t> pages;
  for (SheetPages& sheet : sheets) {
    if (reverses_ && sheet.twoSided && !sheet.second) sheet.second = addBlank(sheet.first);
    if (sheet.second && reverses_ != swapsSides_) std::swap(sheet.first, *sheet.second);
    pages.push_back(sheet.first);
    if (sheet.second) pages.push_back(*sheet.second);
  }
  return pages;
}

bool shareSheet(const Setup& front, const Setup& back) {
  const model::Size turned{back.sheet.length, back.sheet.width};
  return back.isDuplex() &&
         (isSameSheet(front.sheet, back.sheet) || isSameSheet(front.sheet, turned));
}

bool wantsBlankBack(const Setup& setup) {
  return (setup.attribute(attr::kPrintProcDuplexOptions) & kNoBlankBack) == 0 &&
         !setup.attribute(attr::kSuppressExtraBacksidePages);
}

}  // namespace gpdconv::print
