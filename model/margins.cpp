#include "model/margins.hpp"

#include <map>
#include <utility>

#include "model/paper.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::model {
namespace {

constexpr Length kShortestSide = Length::fromMicrons(1000);
constexpr Length kLongestSide = Length::fromMicrons(1'000'000'000);

bool affectsArea(std::string_view keyword) {
  return keyword.find("Printable") != std::string_view::npos || keyword.ends_with("Margin") ||
         keyword.ends_with("Size") || keyword == attr::kPageDimensions.name;
}

Size sizeInUnits(const Printer& printer, Pair pair) {
  const auto side = [](std::int32_t units, std::int32_t perInch) {
    return std::clamp(Length::fromUnits(units, perInch), kShortestSide, kLongestSide);
  };
  return {side(pair.x, printer.masterUnits.x), side(pair.y, printer.masterUnits.y)};
}

std::optional<Margins> marginsOf(const Printer& printer, const Option& paper, Size size,
                                 const Configuration& configuration) {
  const auto page = pageGeometry(printer, paper, size, configuration);
  if (!page) return std::nullopt;
  const auto gap = [](std::int64_t units, std::int32_t perInch) {
    return Length::fromUnits(std::max<std::int64_t>(units, 0), perInch);
  };
  // A far margin of less than a unit comes from rounding the sheet to whole units.
  const auto rest = [](Length side, std::int64_t reach, std::int32_t perInch) {
    const Length margin = side - Length::fromUnits(reach, perInch);
    return margin < Length::fromUnits(1, perInch) ? Length() : margin;
  };
  const auto [x, y] = page->printableOrigin;
  const Pair units = printer.masterUnits;
  const Margins margins{gap(x, units.x), gap(y, units.y),
                        rest(size.width, std::int64_t{x} + page->printableArea.x, units.x),
                        rest(size.length, std::int64_t{y} + page->printableArea.y, units.y)};
  if (margins.left + margins.right >= size.width || margins.top + margins.bottom >= size.length) {
    return std::nullopt;
  }
  return margins;
}

Margins widerOf(const Margins& a, const Margins& b) {
  return {std::max(a.left, b.left), std::max(a.top, b.top), std::max(a.right, b.right),
          std::max(a.bottom, b.bottom)};
}

/// One option for each set of options that the conditions tell apart.
std::vector<OptionIndex> distinctOptions(const Printer& printer, FeatureIndex feature,
                                         const std::vector<const Condition*>& conditions) {
  std::vector<std::vector<const Term*>> admitting(printer.features[feature].options.size());
  for (const Condition* condition : conditions) {
    for (const Term& term : *condition) {
      if (term.feature != feature) continue;
      for (const OptionIndex option : term.options) admitting[option].push_back(&term);
    }
  }
  std::map<std::vector<const Term*>, OptionIndex> seen;
  std::vector<OptionIndex> options;
  for (OptionIndex option = 0; option < admitting.size(); ++option) {
    if (seen.try_emplace(std::move(admitting[option]), option).second) options.push_back(option);
  }
  return options;
}

/// The values of the cases that can win under these choices.
std::vector<Pair> possiblePairs(const Conditional<Value>& entry, const std::vector<Choice>& given) {
  std::vector<Pair> pairs;
  const Conditional<Value>::Case* certain = nullptr;
  for (const auto& one : entry.cases) {
    std::size_t met = 0;
    bool fails = false;
    for (const Term& term : one.when) {
      for (const Choice choice : given) {
        if (choice.feature != term.feature) continue;
        ++met;
        fails = fails || !term.admits(choice.option);
      }
    }
    if (fails) continue;
    if (met < one.when.size()) {
      pairs.push_back(std::get<Pair>(one.value));
    } else if (certain == nullptr || one.when.size() >= certain->when.size()) {
      certain = &one;
    }
  }
  if (certain != nullptr) pairs.push_back(std::get<Pair>(certain->value));
  return pairs;
}

}  // namespace

bool isPlausible(Size size) {
  return std::min(size.width, size.length) >= kShortestSide &&
         std::max(size.width, size.length) <= kLongestSide;
}

std::optional<SizeRange> customRange(const Printer& printer, const Option& custom,
                                     const std::vector<Choice>& given) {
  const auto extreme = [&](AnyKey key, bool largest) -> std::optional<Size> {
    const Conditional<Value>* entry = custom.attributes.find(key);
    const std::vector<Pair> pairs =
        entry != nullptr ? possiblePairs(*entry, given) : std::vector<Pair>();
    if (pairs.empty()) return std::nullopt;
    Pair result = pairs.front();
    for (const Pair pair : pairs) {
      result = largest ? Pair{std::max(result.x, pair.x), std::max(result.y, pair.y)}
                       : Pair{std::min(result.x, pair.x), std::min(result.y, pair.y)};
    }
    return sizeInUnits(printer, result);
  };
  const auto min = extreme(attr::kMinSize, false);
  const auto max = extreme(attr::kMaxSize, true);
  if (!min || !max || min->width > max->width || min->length > max->length) return std::nullopt;
  return SizeRange{*min, *max};
}

bool canHaveItsWidth(const Printer& printer, const Option& paper,
                     const std::vector<Choice>& given) {
  const Conditional<Value>* entry = paper.attributes.find(attr::kPageDimensions);
  if (entry == nullptr || !paper.paper) return true;
  const std::vector<Pair> pairs = possiblePairs(*entry, given);
  return pairs.empty() || std::any_of(pairs.begin(), pairs.end(), [&](Pair pair) {
           return isAsWide(declaredSheet(printer, paper, pair), *paper.paper);
         });
}

MarginFinder::MarginFinder(const Printer& printer, const std::vector<Choice>& given)
    : printer_(printer),
      configuration_(printer.defaults),
      casesLeft_(support::limits::kSwitchCases) {
  for (const Feature& feature : printer.features) decided_.push_back(feature.kind == Kind::Fixed);
  for (const Choice choice : given) {
    configuration_[choice.feature] = choice.option;
    decided_[choice.feature] = true;
  }
}

Margins MarginFinder::shared(Choice paper, Choice also) {
  const bool wasDecided = decided_[also.feature];
  decided_[also.feature] = true;
  const OptionIndex before = std::exchange(configuration_[also.feature], also.option);
  const Margins margins = shared(paper);
  configuration_[also.feature] = before;
  decided_[also.feature] = wasDecided;
  return margins;
}

Margins MarginFinder::shared(Choice paper) {
  configuration_[paper.feature] = paper.option;
  decided_[paper.feature] = true;
  const Option& option = printer_.option(paper);
  std::vector<const Condition*> conditions;
  for (const auto& [keyword, entry] : option.attributes.entries) {
    if (!affectsArea(keyword)) continue;
    for (const auto& one : entry.cases) conditions.push_back(&one.when);
  }
  std::optional<Margins> widest;
  explore(option, conditions, widest);
  return widest.value_or(Margins{});
}

/// Measures the paper under each configuration that could give another area. Cases that the decided
/// features rule out are dropped, and only a feature that a remaining case names is tried.
void MarginFinder::explore(const Option& paper, const std::vector<const Condition*>& conditions,
                           std::optional<Margins>& widest) {
  if (casesLeft_ <= conditions.size()) {
    throw support::Failure(support::codes::kLimit, paper.location,
                           "the printable area depends on too many features");
  }
  casesLeft_ -= conditions.size() + 1;
  std::vector<const Condition*> alive;
  std::optional<FeatureIndex> open;
  for (const Condition* condition : conditions) {
    const auto fails = [&](const Term& term) {
      return decided_[term.feature] && !term.admits(configuration_[term.feature]);
    };
    if (std::any_of(condition->begin(), condition->end(), fails)) continue;
    alive.push_back(condition);
    for (const Term& term : *condition) {
      if (!open && !decided_[term.feature]) open = term.feature;
    }
  }
  if (!open) return measure(paper, widest);
  decided_[*open] = true;
  for (const OptionIndex option : distinctOptions(printer_, *open, alive)) {
    configuration_[*open] = option;
    explore(paper, alive, widest);
  }
  configuration_[*open] = printer_.defaults[*open];
  decided_[*open] = false;
}

void MarginFinder::measure(const Option& paper, std::optional<Margins>& widest) const {
  const auto include = [&](Size size) {
    auto margins = marginsOf(printer_, paper, size, configuration_);
    // The filter turns such a page clockwise, which takes its left edge to the top.
    if (margins && paper.means(Meaning::Sideways))
      margins = Margins{margins->top, margins->right, margins->bottom, margins->left};
    if (margins) widest = widest ? widerOf(*widest, *margins) : *margins;
  };
  if (!isCustomSize(paper)) {
    // On a roll of another width, the area differs by more than margins. That case is another page.
    if (sheetOf(printer_, paper, configuration_) == paper.paper)
      include(paper.paper.value_or(Size{}));
    return;
  }
  const auto range = customRange(printer_, paper);
  if (!range) return;
  include(range->min);
  // With fixed margins, a sheet wider than the widest line has a large right margin. That sheet is
  // left out, or every custom size would get its margin.
  const bool formulas = paper.attributes.find(attr::kCustPrintableSizeX) != nullptr;
  const Size usable = sizeInUnits(
      printer_, {paper.attributes.getOr(attr::kMaxPrintableWidth, configuration_, INT32_MAX), 0});
  const auto* most = paper.attributes.get(attr::kMaxSize, configuration_);
  const Length width = most != nullptr ? sizeInUnits(printer_, *most).width : range->max.width;
  include({formulas ? width : std::min(width, usable.width), range->max.length});
}

}  // namespace gpdconv::model
