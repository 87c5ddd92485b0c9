#include "mappings/paper.hpp"

#include <cups/cups.h>
#include <fmt/core.h>

#include <cmath>
#include <map>

#include "mappings/keywords.hpp"
#include "model/margins.hpp"
#include "model/paper.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

using model::Length;
using model::Option;
using model::Size;

bool isWide(Size size) { return size.width > size.length; }
Size upright(Size size) { return isWide(size) ? Size{size.length, size.width} : size; }

/// What cupstestppd reads back, in its own arithmetic.
float writtenPoints(Length length) {
  return static_cast<float>(std::round(length.points() * 100) / 100);
}

/// libcups makes up an entry for any size, which the next call overwrites.
struct PwgMedia {
  std::string pwg;
  std::string ppd;
  int width = 0;
  int length = 0;
  bool listed() const { return !pwg.starts_with("custom_"); }
};

PwgMedia pwgMedia(int width, int length) {
  // libcups searches its whole table each time, and the drivers of a batch have the same papers.
  constexpr std::size_t kMostRemembered = 1000;
  thread_local std::map<std::pair<int, int>, PwgMedia> known;
  if (known.size() > kMostRemembered) known.clear();
  const auto [entry, added] = known.try_emplace({width, length});
  if (added) {
    const pwg_media_t* media = pwgMediaForSize(std::max(width, 1), std::max(length, 1));
    entry->second = {media->pwg, media->ppd != nullptr ? media->ppd : "", media->width,
                     media->length};
  }
  return entry->second;
}

PwgMedia pwgMedia(Size size) {
  return pwgMedia(upright(size).width.pwg(), upright(size).length.pwg());
}

/// The name that cupstestppd expects where libcups has none that starts with a capital or digit.
std::string nameByDimensions(Size size) {
  const auto nearlyWhole = [](double points) {
    return std::ceil(points) - points < 0.1 ? std::ceil(points) : points;
  };
  const double width = writtenPoints(size.width);
  const double length = writtenPoints(size.length);
  if (std::fmod(nearlyWhole(width), 9) == 0 && std::fmod(nearlyWhole(length), 9) == 0) {
    return fmt::format("{:g}x{:g}", nearlyWhole(width) / 72, nearlyWhole(length) / 72);
  }
  return fmt::format("{:.0f}x{:.0f}mm", width / 72 * 25.4, length / 72 * 25.4);
}

/// cupstestppd cuts this suffix short after a long name, and then insists on what is left.
std::string fullBleed(const std::string& name) {
  const std::size_t room = kLongestChoiceKeyword - std::min(name.size(), kLongestChoiceKeyword);
  return (name + ".Fullbleed").substr(0, room > name.size() ? room : kLongestChoiceKeyword);
}

/// The names that cupstestppd accepts for this size, best first. The first may take a tail.
std::vector<std::string> ppdNames(Size size, bool borderless) {
  const std::string bleed = borderless ? ".Fullbleed" : "";
  const auto hundredths = [](Length side) { return PWG_FROM_POINTS(writtenPoints(side)); };
  const std::string base =
      pwgMedia(hundredths(upright(size).width), hundredths(upright(size).length)).ppd;
  if (base.empty() || support::isLower(base.front())) {
    return {nameByDimensions(size) + (isWide(size) && !borderless ? ".Transverse" : bleed)};
  }
  const auto full = [&](const std::string& name) { return borderless ? fullBleed(name) : name; };
  if (!isWide(size)) return {full(base)};
  if (base == "DoublePostcardRotated") return {full("DoublePostcard")};
  std::vector<std::string> names{full(base + "Rotated"), full(base + ".Transverse")};
  // "5x9Rotated" would be parsed as 5 by 9 inches by programs that read sizes from names.
  if (support::isDigit(base.front())) std::swap(names[0], names[1]);
  if (!borderless) names.push_back(base);
  return names;
}

/// pappl-retrofit drops every size whose keyword has a dot.
std::vector<std::string> namesWithoutDots(Size size) {
  std::vector<std::string> names;
  if (pwgMedia(size).listed()) names = ppdNames(size, false);
  std::erase_if(names, [](const std::string& name) { return name.find('.') != std::string::npos; });
  // A size that is fed sideways must not take the name of the upright one.
  names.resize(std::min<std::size_t>(names.size(), 1));
  names.push_back(fmt::format("w{:.0f}h{:.0f}", size.width.points(), size.length.points()));
  return names;
}

/// The standard sheet on which the printable area has equal side margins, if it is narrower.
std::optional<Size> narrowerSheet(const model::Printer& printer, const Option& option) {
  const auto page = model::pageGeometry(printer, option, *option.paper, printer.defaults);
  if (!page || option.attributes.find(attr::kPageDimensions) != nullptr) return std::nullopt;
  const Length width = Length::fromUnits(
      2 * std::int64_t{page->printableOrigin.x} + page->printableArea.x, printer.masterUnits.x);
  if (width + Length::fromMicrons(3000) > option.paper->width) return std::nullopt;
  // Areas are rounded to whole bytes of dots.
  for (const int slack : {0, 800, -800}) {
    const Size sheet{width + Length::fromMicrons(slack), option.paper->length};
    if (sheet.width > Length() && pwgMedia(sheet).listed()) return snapToStandard(sheet);
  }
  return std::nullopt;
}

std::string ippName(Size size) {
  const PwgMedia media = pwgMedia(size);
  const bool legal = media.listed() && (media.pwg.ends_with("in") || media.pwg.ends_with("mm"));
  if (legal && !isWide(size)) return media.pwg;
  const std::string dimensions = dimensionsKeyword(size);
  std::string name = legal ? support::split(media.pwg, '_')[1] + "-rotated" : dimensions;
  std::replace(name.begin(), name.end(), '.', '-');
  const char* kind = isRoll(size) ? "roll" : dimensions.ends_with("in") ? "oe" : "om";
  return fmt::format("{}_{}_{}", kind, name, dimensions);
}

/// Drivers give sizes in dots, so "48.05 x 209.96 mm" is a 48 x 210 mm paper.
std::string dimensionsLabel(Size size) {
  const std::string exact = dimensionsKeyword(size);
  if (exact.ends_with("in")) {
    const std::vector<std::string> sides = support::split(exact.substr(0, exact.size() - 2), 'x');
    return fmt::format("{} x {} in", sides[0], sides[1]);
  }
  const auto millimetres = [](Length side) {
    const std::int64_t step = side < Length::fromMicrons(100'000) ? 500 : 1000;
    return static_cast<double>(model::roundedQuotient(side.microns(), step) * step) / 1000;
  };
  return fmt::format("{:.9g} x {:.9g} mm", millimetres(size.width), millimetres(size.length));
}

std::string paperLabel(const Option& option, const Tables& tables) {
  if (const Paper* paper = standardPaper(option, tables);
      paper != nullptr && !paper->label.empty()) {
    return paper->label;
  }
  const Phrase keyword(option.name);
  const auto listed = tables.words.keywordLabels.find(keyword.joined);
  if (listed != tables.words.keywordLabels.end()) return listed->second;
  if (!isWhole(tables.words.meaningless, keyword))
    return labelFromKeyword(option.name, tables.words);
  for (const auto& [name, paper] : tables.papers) {
    if (paper.size == option.paper && !paper.schema.empty()) return paper.label;
  }
  return dimensionsLabel(*option.paper);
}

/// Of equal sizes, the plain name goes to LETTER rather than LETTERSMALL or a vendor's.
int claimToPlainName(const Option& option, const Tables& tables) {
  if (!option.paper) return 0;
  if (support::equalIgnoringCase(option.name, pwgMedia(*option.paper).ppd)) return 2;
  return tables.papers.contains(option.name) ? 1 : 0;
}

}  // namespace

const Paper* standardPaper(const Option& option, const Tables& tables) {
  if (const auto found = tables.papers.find(option.name); found != tables.papers.end()) {
    return &found->second;
  }
  const std::string schema = Clues(option).schema;
  for (const auto& [name, paper] : tables.papers) {
    if (support::equalIgnoringCase(name, option.name) ||
        (!schema.empty() && paper.schema == schema)) {
      return &paper;
    }
  }
  return nullptr;
}

Size snapToStandard(Size size) {
  const PwgMedia media = pwgMedia(size);
  if (!media.listed()) return size;
  // The table rounds to 0.01 mm, which is coarser than an exact 3 7/8 inches.
  const auto side = [](Length own, int listed) {
    const Length other = Length::fromMicrons(std::int64_t{listed} * 10);
    return std::abs((own - other).microns()) < 10 && own.microns() % 3175 == 0 ? own : other;
  };
  const Size snapped{side(upright(size).width, media.width),
                     side(upright(size).length, media.length)};
  return isWide(size) ? Size{snapped.length, snapped.width} : snapped;
}

std::string ppdPoints(Length length) {
  const long long hundredths = std::llround(length.points() * 100);
  std::string text = (hundredths < 0 ? "-" : "") + std::to_string(std::abs(hundredths) / 100);
  const int fraction = static_cast<int>(std::abs(hundredths) % 100);
  if (fraction != 0) text += {'.', static_cast<char>('0' + fraction / 10)};
  if (fraction % 10 != 0) text += static_cast<char>('0' + fraction % 10);
  return text;
}

model::Pair pwgDimensions(Size size) {
  const PwgMedia media = pwgMedia(size);
  return isWide(size) ? model::Pair{media.length, media.width}
                      : model::Pair{media.width, media.length};
}

std::string dimensionsKeyword(Size size) {
  const auto both = [&](std::int64_t step) {
    return size.width.microns() % step == 0 && size.length.microns() % step == 0;
  };
  const bool inches = !both(1000) && (both(3175) || both(2540));
  const auto number = [&](Length side) {
    return inches ? static_cast<double>(side.microns()) / 25400 : side.pwg() / 100.0;
  };
  return fmt::format("{:.9g}x{:.9g}{}", number(size.width), number(size.length),
                     inches ? "in" : "mm");
}

bool isRoll(Size size) {
  constexpr int kLengthsPerWidth = 8;  // the longest banner sheets have six
  return size.length.microns() >= size.width.microns() * kLengthsPerWidth;
}

bool differOnlyInMargins(std::string_view keyword, std::string_view other) {
  const auto bare = [](std::string_view name) {
    std::vector<std::string> parts = support::split(support::lowered(name), '.');
    // A wide size that has margins says Transverse where one without them says Fullbleed.
    std::erase(parts, "fullbleed");
    std::erase(parts, "transverse");
    return parts;
  };
  return bare(keyword) == bare(other);
}

void resizeNamesakes(model::Printer& printer) {
  std::vector<Option>& papers =
      printer.features[*printer.findFeature(model::Role::PaperSize)].options;
  std::set<Size> stated;
  for (const Option& paper : papers) {
    if (paper.paper && paper.attributes.find(attr::kPageDimensions) != nullptr)
      stated.insert(*paper.paper);
  }
  for (Option& paper : papers) {
    if (!paper.paper || !paper.ppd.reason.empty() || !stated.contains(*paper.paper)) continue;
    if (const auto sheet = narrowerSheet(printer, paper)) paper.paper = sheet;
  }
}

void markSidewaysPapers(model::Printer& printer, const Tables& tables) {
  std::vector<Option>& papers =
      printer.features[*printer.findFeature(model::Role::PaperSize)].options;
  for (Option& paper : papers) {
    if (!paper.paper || !isWide(*paper.paper) || !pwgMedia(*paper.paper).listed()) continue;
    const Paper* standard = standardPaper(paper, tables);
    const bool turned = paper.attributes.value(attr::kRotateSize, printer.defaults) ||
                        (standard != nullptr && !isWide(standard->size));
    const auto isUpright = [&](const Option& other) {
      return other.paper == upright(*paper.paper);
    };
    if (turned && std::none_of(papers.begin(), papers.end(), isUpright))
      paper.meanings.add(model::Meaning::Sideways);
  }
}

void namePapers(model::Printer& printer, model::FeatureIndex feature, const Tables& tables,
                const NamingRules& rules) {
  std::vector<Option>& options = printer.features[feature].options;
  std::vector<std::pair<int, model::OptionIndex>> order;
  for (model::OptionIndex i = 0; i < options.size(); ++i)
    order.emplace_back(-claimToPlainName(options[i], tables), i);
  std::sort(order.begin(), order.end());
  model::MarginFinder finder(printer, {});
  KeywordPool pool(kLongestChoiceKeyword, rules.edition);
  std::map<Size, model::OptionIndex> firstOfSize;
  const bool inPoints = rules.paperNames == PaperNames::Points;
  for (const auto& [claim, index] : order) {
    Option& option = options[index];
    if (!option.ppd.reason.empty()) continue;
    if (model::isCustomSize(option)) {
      option.ppd.keyword = "Custom";
      option.ipp.keyword = "custom";
      const auto entry =
          bestEntry(tables.featureIn(model::Role::PaperSize)->options, Clues(option));
      if (entry && option.label.text.empty()) option.label.text = entry.entry->label;
      continue;
    }
    if (option.label.text.empty()) option.label.text = paperLabel(option, tables);
    const Size size = model::offeredSize(option);
    option.ipp.keyword = ippName(size);
    if (const auto [first, added] = firstOfSize.emplace(size, index); !added)
      option.variantOf = first->second;
    const auto names = inPoints
                           ? namesWithoutDots(size)
                           : ppdNames(size, finder.shared({feature, index}) == model::Margins{});
    const auto free = std::find_if(names.begin(), names.end(),
                                   [&](const auto& name) { return pool.claim(name); });
    option.ppd.keyword =
        free != names.end()
            ? *free
            : pool.claimLike(inPoints ? names.back()
                                      : names.front() + "." + camelCase(option.name));
  }
}

}  // namespace gpdconv::mappings
