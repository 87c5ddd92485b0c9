#include "ipp/media.hpp"

#include <array>
#include <set>

#include "ipp/offer.hpp"
#include "mappings/paper.hpp"
#include "model/margins.hpp"
#include "model/paper.hpp"
#include "model/raster.hpp"
#include "model/solver.hpp"

namespace gpdconv::ipp {
namespace {

using model::Choice;
using model::Role;

/// Left, top, right and bottom, in hundredths of a millimetre.
using PwgMargins = std::array<int, 4>;
constexpr int kInch = 2540;
constexpr std::array<const char*, 4> kMarginNames = {"media-left-margin", "media-top-margin",
                                                     "media-right-margin", "media-bottom-margin"};

PwgMargins inPwg(const model::Margins& margins) {
  return {margins.left.pwg(), margins.top.pwg(), margins.right.pwg(), margins.bottom.pwg()};
}

/// One entry of media-col-database. Without a source it holds for all.
struct Medium {
  const model::Option* paper = nullptr;
  PwgMargins margins{};
  std::string source;
  std::optional<model::SizeRange> range;  ///< of custom sizes from this source
};

bool takesRolls(const model::Printer& printer) {
  return printer.findChoice(Role::PaperSize, model::Meaning::Roll) ||
         printer.findChoice(Role::InputBin, model::Meaning::Roll);
}

/// The rows in an inch at which a client may draw: each resolution's, and half of that for drafts.
std::set<int> rowDensities(const model::Printer& printer) {
  std::set<int> all;
  const auto feature = printer.findFeature(Role::Resolution);
  if (!feature) return all;
  for (const model::Option& option : printer.features[*feature].options) {
    const auto dpi = model::dpiOf(option, printer.defaults);
    if (dpi) all.insert({dpi->x, dpi->y, dpi->y / 2});
  }
  return all;
}

/// A client draws the printable area in a rounded number of rows, and its rastertopwg rounds those
/// of the page and of the bottom margin down. If the parts then exceed the page, the job stops.
bool overflowsWhenRounded(int length, const PwgMargins& margins, int rowsPerInch) {
  constexpr int kNearlyHalfARow = kInch * 45 / 100;  // the client computes with floats
  const auto [left, top, right, bottom] = margins;
  const auto rows = [&](int hundredths) { return std::int64_t{hundredths} * rowsPerInch; };
  return rows(bottom) >= kInch &&
         rows(length) % kInch - rows(bottom) % kInch - rows(top) >= kNearlyHalfARow;
}

/// A CUPS client gives custom and small sizes the largest margin that is listed as supported, and
/// cancels the job if no page is left. A margin of over an inch belongs to one paper that is larger
/// than the printer's reach, so only that paper's own entry has it.
std::vector<int> usualMargins(const std::set<int>& all) {
  if (all.empty()) return {};
  return {all.begin(), all.upper_bound(std::max(kInch, *all.begin()))};
}

Attributes mediaSize(const model::Printer& printer, const Medium& medium) {
  const model::Option& paper = *medium.paper;
  Attributes size;
  if (model::isCustomSize(paper)) {
    const model::SizeRange range = medium.range.value_or(*model::customRange(printer, paper));
    size.range("x-dimension", range.min.width.pwg(), range.max.width.pwg());
    size.range("y-dimension", range.min.length.pwg(), range.max.length.pwg());
  } else {
    const model::Pair dimensions = mappings::pwgDimensions(model::offeredSize(paper));
    size.integers("x-dimension", {dimensions.x});
    size.integers("y-dimension", {dimensions.y});
  }
  return size;
}

Attributes mediaCol(const model::Printer& printer, const Medium& medium) {
  Attributes col;
  col.collection("media-size", mediaSize(printer, medium));
  if (!model::isCustomSize(*medium.paper))
    col.strings("media-size-name", {medium.paper->ipp.keyword});
  for (std::size_t side = 0; side < kMarginNames.size(); ++side)
    col.integers(kMarginNames[side], {medium.margins[side]});
  if (!medium.source.empty()) col.strings("media-source", {medium.source});
  return col;
}

class MediaWriter {
 public:
  explicit MediaWriter(const model::Printer& printer)
      : printer_(printer),
        paper_(*printer.findFeature(Role::PaperSize)),
        source_(offered(printer, Role::InputBin)),
        finder_(printer, fittedHardware(printer)),
        solver_(printer) {
    solver_.pinHardware();
    for (model::OptionIndex option = 0; option < printer.features[paper_].options.size();
         ++option) {
      for (Medium& medium : mediaOf({paper_, option})) {
        if (medium.margins != PwgMargins{}) withMargins_.insert(medium.paper->ipp.keyword);
        media_.push_back(std::move(medium));
      }
    }
    for (Medium& medium : media_) avoidFaultsOfCups(medium);
  }

  void addSizes(Attributes& attributes) const {
    std::vector<std::string> keywords;
    std::vector<Attributes> sizes;
    for (const model::OptionIndex option : distinctOptions(printer_, paper_)) {
      const model::Option& paper = printer_.option({paper_, option});
      for (std::string& keyword : mediaKeywords(printer_, paper))
        keywords.push_back(std::move(keyword));
      sizes.push_back(mediaSize(printer_, {&paper}));
    }
    attributes.strings("media-supported", keywords);
    attributes.collections("media-size-supported", sizes);
  }

  void addDatabase(Attributes& attributes) const {
    std::vector<Attributes> database;
    std::array<std::set<int>, 4> margins;
    std::set<std::tuple<std::string, PwgMargins, std::string>> seen;
    for (const Medium& medium : media_) {
      if (!seen.emplace(medium.paper->ipp.keyword, medium.margins, medium.source).second) continue;
      database.push_back(mediaCol(printer_, medium));
      for (std::size_t side = 0; side < margins.size(); ++side)
        margins[side].insert(medium.margins[side]);
    }
    attributes.collections("media-col-database", database);
    for (std::size_t side = 0; side < margins.size(); ++side) {
      attributes.integers(std::string(kMarginNames[side]) + "-supported",
                          usualMargins(margins[side]));
    }
  }

  /// Nobody knows what is loaded, so the default is also what is ready.
  void addDefault(Attributes& attributes) {
    const Choice paper = defaultPaper();
    const model::Margins margins =
        source_ ? finder_.shared(paper, {*source_, defaultOption(printer_, *source_)})
                : finder_.shared(paper);
    Medium medium{&printer_.option(paper), inPwg(margins),
                  defaultOf(printer_, Role::InputBin, "auto")};
    avoidFaultsOfCups(medium);
    Attributes col = mediaCol(printer_, medium);
    col.strings("media-type", {defaultOf(printer_, Role::MediaType, "auto")});
    for (const std::string state : {"-default", "-ready"}) {
      attributes.strings("media" + state,
                         {mediaKeywords(printer_, printer_.option(paper)).front()});
      attributes.collection("media-col" + state, col);
    }
  }

 private:
  void avoidFaultsOfCups(Medium& medium) const {
    avoidBorderless(medium);
    if (!medium.paper->paper) return;
    const int length = mappings::pwgDimensions(model::offeredSize(*medium.paper)).y;
    auto& [left, top, right, bottom] = medium.margins;
    for (const int density : densities_) {
      while (overflowsWhenRounded(length, medium.margins, density)) ++top;
    }
  }

  /// CUPS takes a medium without margins for the borderless variant of an ordinary one. If there is
  /// no ordinary one, the queue that it makes has a default size that doesn't exist, and jobs come
  /// out blank. A hundredth of a millimetre avoids that, and is less than a dot.
  void avoidBorderless(Medium& medium) const {
    if (medium.margins == PwgMargins{} && !withMargins_.contains(medium.paper->ipp.keyword))
      medium.margins.fill(1);
  }

  Choice defaultPaper() const {
    const Choice chosen{paper_, defaultOption(printer_, paper_)};
    if (!model::isCustomSize(printer_.option(chosen))) return chosen;
    for (const model::OptionIndex option : distinctOptions(printer_, paper_)) {
      if (option != chosen.option) return {paper_, option};
    }
    return chosen;
  }

  /// One medium if all sources take the paper alike, else one for each source that takes it.
  std::vector<Medium> mediaOf(Choice paper) {
    const model::Option& option = printer_.option(paper);
    if (!option.ipp) return {};
    if (!source_) return {{&option, inPwg(finder_.shared(paper))}};
    std::vector<Medium> media;
    bool alike = true;
    for (const model::OptionIndex bin : bins_) {
      const Choice source{*source_, bin};
      if (!solver_.allows(std::array{paper, source}) ||
          !model::canHaveItsWidth(printer_, option, {source})) {
        alike = false;
        continue;
      }
      media.push_back(
          {&option, inPwg(finder_.shared(paper, source)), printer_.option(source).ipp.keyword});
      if (model::isCustomSize(option))
        media.back().range = model::customRange(printer_, option, {source});
      alike = alike && media.back().margins == media.front().margins &&
              media.back().range == media.front().range;
    }
    // The sources that take it may all be withheld. The filter still finds one of them.
    if (media.empty()) return {{&option, inPwg(finder_.shared(paper))}};
    return alike ? std::vector<Medium>{{&option, media.front().margins, "", media.front().range}}
                 : media;
  }

  const model::Printer& printer_;
  model::FeatureIndex paper_;
  std::optional<model::FeatureIndex> source_;
  std::vector<model::OptionIndex> bins_ =
      source_ ? distinctOptions(printer_, *source_) : std::vector<model::OptionIndex>();
  model::MarginFinder finder_;
  model::Solver solver_;
  std::set<int> densities_ = rowDensities(printer_);
  std::vector<Medium> media_;
  std::set<std::string> withMargins_;  ///< the sizes that have margins in some medium
};

}  // namespace

std::vector<std::string> mediaKeywords(const model::Printer& printer, const model::Option& paper) {
  if (!model::isCustomSize(paper)) return {paper.ipp.keyword};
  const model::SizeRange range = *model::customRange(printer, paper);
  const std::string min = "_min_" + mappings::dimensionsKeyword(range.min);
  const std::string max = "_max_" + mappings::dimensionsKeyword(range.max);
  if (!takesRolls(printer)) return {"custom" + min, "custom" + max};
  return {"custom" + min, "custom" + max, "roll" + min, "roll" + max};
}

void addMedia(const model::Printer& printer, Attributes& attributes) {
  MediaWriter writer(printer);
  writer.addDefault(attributes);
  writer.addSizes(attributes);
  writer.addDatabase(attributes);
  attributes.strings("media-source-supported", valuesOf(printer, Role::InputBin, "auto"));
  attributes.strings("media-type-supported", valuesOf(printer, Role::MediaType, "auto"));
}

}  // namespace gpdconv::ipp
