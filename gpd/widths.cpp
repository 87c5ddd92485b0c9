#include "gpd/widths.hpp"

#include <fmt/core.h>

#include "gpd/sheet.hpp"
#include "gpd/width_codes.hpp"
#include "mappings/paper.hpp"
#include "model/margins.hpp"
#include "model/paper.hpp"
#include "model/rolls.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd {
namespace {

using model::Choice;
using model::Printer;

/// Each twin costs a pass over the whole driver. Real drivers need a few dozen.
constexpr std::size_t kMostTwins = 200;

std::int64_t wholeMillimetres(model::Length length) {
  return model::roundedQuotient(length.microns(), 1000);
}

bool neverHolds(const Printer& printer, const model::Condition& condition) {
  return std::any_of(condition.begin(), condition.end(), [&](const model::Term& term) {
    return printer.features[term.feature].kind == model::Kind::Fixed &&
           !term.admits(printer.defaults[term.feature]);
  });
}

/// One sheet for each width that the paper can have besides its own.
std::vector<model::Size> otherSheets(const Printer& printer, const model::Option& paper) {
  const auto* entry = paper.attributes.find(attr::kPageDimensions);
  if (entry == nullptr || !paper.paper || !paper.ppd.reason.empty()) return {};
  std::vector<model::Size> sheets;
  for (const auto& one : entry->cases) {
    const model::Size size = model::declaredSheet(printer, paper, std::get<model::Pair>(one.value));
    const auto isAsWide = [&](model::Size other) { return model::isAsWide(size, other); };
    if (neverHolds(printer, one.when) || !model::isPlausible(size) || isAsWide(*paper.paper) ||
        std::any_of(sheets.begin(), sheets.end(), isAsWide)) {
      continue;
    }
    sheets.push_back(mappings::snapToStandard(size));
    if (sheets.size() == kMostTwins) break;
  }
  return sheets;
}

void addWidthToLabel(model::Option& paper, model::Length width) {
  if (paper.label.text.empty()) return;
  const std::string tail = fmt::format(" ({} mm)", wholeMillimetres(width));
  paper.label.text += tail;
  paper.label.translations.appendToAll(tail);
}

model::Option resized(model::Option paper, model::Size size) {
  paper.name += fmt::format("_{}mm", wholeMillimetres(size.width));
  paper.paper = size;
  paper.attributes.entries.erase(std::string(attr::kPrintSchemaKeywordMap.name));
  addWidthToLabel(paper, size.width);
  if (paper.label.text.empty())
    paper.label.text =
        fmt::format("{} x {} mm", size.width.pwg() / 100.0, size.length.pwg() / 100.0);
  return paper;
}

/// A twin is copied from its original, and so stands at the same place in the GPD.
bool areTwins(const model::Option& a, const model::Option& b) {
  return a.location.file == b.location.file && a.location.offset == b.location.offset;
}

}  // namespace

void addWidthTwins(Printer& printer, model::FeatureIndex paper, support::Diagnostics& diagnostics) {
  std::vector<model::Option>& options = printer.features[paper].options;
  const std::size_t declared = options.size();
  const auto hasRoom = [&] {
    return options.size() < declared + kMostTwins && printer.rules.size() < support::limits::kRules;
  };
  for (model::OptionIndex index = 0; index < declared; ++index) {
    const std::vector<model::Size> sheets = otherSheets(printer, options[index]);
    if (sheets.empty()) continue;
    std::size_t added = 0;
    for (; added < sheets.size() && hasRoom(); ++added) {
      addTwin(printer, {paper, index}, resized(options[index], sheets[added]));
    }
    model::Option& original = options[index];
    addWidthToLabel(original, original.paper.value_or(model::Size{}).width);
    const std::string cut =
        added < sheets.size() ? fmt::format(", of which only {} are offered", added + 1) : "";
    diagnostics.add(codes::kPaperWidths, original.location,
                    fmt::format("depending on other options, {} has {} widths{}", original.name,
                                sheets.size() + 1, cut));
  }
}

void matchPaperAndRoll(Printer& printer, const std::vector<Choice>& set) {
  const model::FeatureIndex feature = *printer.findFeature(model::Role::PaperSize);
  const std::vector<model::Option>& papers = printer.features[feature].options;
  const Choice chosen{feature, printer.defaults[feature]};
  const model::Option& paper = papers[chosen.option];
  if (model::suitsItsRoll(printer, paper, printer.defaults)) return;
  const auto isKin = [&](const model::Option& other) { return areTwins(paper, other); };
  const bool isOriginal = &*std::find_if(papers.begin(), papers.end(), isKin) == &paper;
  if (!isOriginal && std::find(set.begin(), set.end(), chosen) != set.end()) {
    if (const auto roll = model::rollFor(printer, paper, printer.defaults, set))
      printer.defaults[roll->feature] = roll->option;
    return;
  }
  // Twins are in the same rules, so the defaults stay valid.
  for (model::OptionIndex index = 0; index < papers.size(); ++index) {
    if (!isKin(papers[index]) || !model::suitsItsRoll(printer, papers[index], printer.defaults))
      continue;
    printer.defaults[feature] = index;
    return;
  }
}

}  // namespace gpdconv::gpd
