#include "model/rolls.hpp"

#include <algorithm>
#include <cstdlib>

#include "model/margins.hpp"
#include "model/paper.hpp"
#include "model/solver.hpp"

namespace gpdconv::model {
namespace {

constexpr Length kWidestRoll = Length::fromMicrons(140'000);
constexpr Length kShortestEndlessPaper = Length::fromMicrons(500'000);
constexpr std::int64_t kSameWidthMicrons = 1500;

bool lacksFormFeed(const Printer& printer) {
  if (printer.attributes.value(attr::kPrinterType, printer.defaults).name == "PAGE") return false;
  const auto entry = printer.commands.find("CmdFF");
  const Command* feed =
      entry == printer.commands.end() ? nullptr : entry->second.at(printer.defaults);
  if (feed == nullptr) return true;
  return std::all_of(feed->text.pieces.begin(), feed->text.pieces.end(), [](const auto& piece) {
    const auto* bytes = std::get_if<std::string>(&piece);
    return bytes != nullptr && !movesPaper(*bytes);
  });
}

bool isNarrow(const Option& paper) { return paper.paper && paper.paper->width <= kWidestRoll; }

bool isReceiptPage(const Option& paper) {
  return isNarrow(paper) && paper.paper->length >= kShortestReceiptPage &&
         !paper.means(Meaning::Labels);
}

/// A label printer has a few long labels too, but it calls more of its papers labels.
bool takesReceipts(const std::vector<Option>& papers) {
  const auto isLabel = [](const Option& paper) { return paper.means(Meaning::Labels); };
  const auto pages = std::count_if(papers.begin(), papers.end(), isReceiptPage);
  return pages > 0 && pages >= std::count_if(papers.begin(), papers.end(), isLabel);
}

bool sharesWidthWithRoll(const Option& paper, const std::vector<Option>& papers) {
  return std::any_of(papers.begin(), papers.end(), [&](const Option& other) {
    return other.paper && isRollShaped(*other.paper) &&
           std::abs((other.paper->width - paper.paper->width).microns()) <= kSameWidthMicrons;
  });
}

/// Sizes that the user types in are taken to be of the kind that most of the listed ones are.
void markCustomSize(Feature& feature) {
  const auto custom = feature.findOption(Meaning::CustomSize);
  if (!custom) return;
  for (const Meaning kind : {Meaning::Roll, Meaning::Labels}) {
    const auto count = std::count_if(feature.options.begin(), feature.options.end(),
                                     [&](const Option& paper) { return paper.means(kind); });
    if (2 * static_cast<std::size_t>(count) < feature.options.size() - 1 || count == 0) continue;
    return feature.options[*custom].meanings.add(kind);
  }
}

}  // namespace

bool isRollShaped(Size paper) {
  return paper.width <= kWidestRoll && paper.length >= kShortestEndlessPaper &&
         paper.length.microns() >= 8 * paper.width.microns();
}

bool suitsItsRoll(const Printer& printer, const Option& paper, const Configuration& configuration) {
  return sheetOf(printer, paper, configuration) == paper.paper;
}

std::optional<Choice> rollFor(const Printer& printer, const Option& paper,
                              const Configuration& configuration, const std::vector<Choice>& kept) {
  const Conditional<Value>* dimensions = paper.attributes.find(attr::kPageDimensions);
  if (dimensions == nullptr || suitsItsRoll(printer, paper, configuration)) return std::nullopt;
  const Solver solver(printer);
  for (const auto& one : dimensions->cases) {
    for (const Term& term : one.when) {
      const auto names = [&](Choice choice) { return choice.feature == term.feature; };
      if (term.options.empty() || printer.features[term.feature].kind == Kind::Fixed ||
          std::any_of(kept.begin(), kept.end(), names)) {
        continue;
      }
      Configuration changed = configuration;
      changed[term.feature] = term.options.front();
      if (suitsItsRoll(printer, paper, changed) && solver.firstBroken(changed) == nullptr)
        return Choice{term.feature, term.options.front()};
    }
  }
  return std::nullopt;
}

bool hasNarrowPath(const Printer& printer) {
  const auto feature = printer.findFeature(Role::PaperSize);
  if (!feature) return false;
  const std::vector<Option>& papers = printer.features[*feature].options;
  return std::all_of(papers.begin(), papers.end(),
                     [](const Option& paper) { return !paper.paper || isNarrow(paper); });
}

void markRolls(Printer& printer) {
  const auto index = printer.findFeature(Role::PaperSize);
  if (!index) return;
  std::vector<Option>& papers = printer.features[*index].options;
  const bool endless =
      lacksFormFeed(printer) ||
      (hasNarrowPath(printer) && printer.findChoice(Role::InputBin, Meaning::Roll));
  const bool receipts = takesReceipts(papers);
  for (Option& paper : papers) {
    if (!isNarrow(paper) || paper.means(Meaning::Roll)) continue;
    if (isRollShaped(*paper.paper)) {
      paper.meanings.remove(Meaning::Labels);  // "continuous label"
      paper.meanings.add(Meaning::Roll);
    } else if (receipts && isReceiptPage(paper) && sharesWidthWithRoll(paper, papers)) {
      paper.meanings.add(Meaning::Roll);
    } else if (endless && !paper.means(Meaning::Labels)) {
      paper.meanings.add(receipts ? Meaning::Roll : Meaning::Labels);
    }
  }
  markCustomSize(printer.features[*index]);
}

}  // namespace gpdconv::model
