#include "mappings/choices.hpp"

#include <fmt/core.h>

#include "mappings/cupsd_names.hpp"
#include "mappings/keywords.hpp"
#include "model/raster.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

using model::Feature;
using model::Option;
using model::OptionIndex;
using model::Role;

/// The first edition went by the pixel format alone, and *Color? overruled it.
model::Ink firstEditionInk(const Option& mode, const model::Configuration& defaults) {
  const auto number = [&](const model::Key<std::int32_t>& key) {
    return mode.attributes.getOr(key, defaults, 1);
  };
  const bool implied =
      number(attr::kDrvBPP) > 1 || number(attr::kDevNumOfPlanes) > 1 || number(attr::kDevBPP) > 8;
  if (mode.attributes.getOr(attr::kColor, defaults, implied)) return model::Ink::Color;
  return model::hasShades(mode, defaults) ? model::Ink::Gray : model::Ink::Black;
}

/// A bin is named for its place or its number, and may say beside that which way the pages lie.
std::string pageDelivery(Clues clues, const Vocabulary& words) {
  clues.labelMustFitWholly = false;
  const auto up = fit({.phrases = words.faceUp}, clues);
  const auto down = fit({.phrases = words.faceDown}, clues);
  if (!up && !down) return "";
  return up > down ? "faceUp" : "faceDown";
}

/// An option's bid for an entry's name.
struct Bid {
  enum class Rank : std::uint8_t { Ordinary, Certain, UsersOwn };
  OptionIndex option = 0;
  Found<Entry> found;
  Rank rank = Rank::Ordinary;
};

class ChoiceNamer {
 public:
  ChoiceNamer(model::Printer& printer, model::FeatureIndex index, const FeatureEntry* entry,
              const Tables& tables, Edition edition)
      : defaults_(printer.defaults),
        feature_(printer.features[index]),
        default_(printer.defaults[index]),
        entry_(entry),
        tables_(tables),
        edition_(edition) {}

  void run() {
    if (feature_.installed) return nameStates();
    if (feature_.role == Role::Resolution) nameResolutions();
    if (entry_ != nullptr) nameFromTable();
    for (OptionIndex index = 0; index < feature_.options.size(); ++index) nameRest(index);
  }

 private:
  void nameStates() {
    feature_.options[*feature_.installed].ppd.keyword = "True";
    feature_.options[1 - *feature_.installed].ppd.keyword = "False";
  }

  void nameResolutions() {
    const bool distinct = hasDistinctResolutions(feature_, defaults_);
    for (Option& option : feature_.options) {
      const auto dpi = model::dpiOf(option, defaults_);
      if (!dpi) {
        option.ipp.reason = "it has no *DPI";
        continue;
      }
      option.ipp.keyword = model::resolutionKeyword(*dpi);
      if (option.label.text.empty()) option.label.text = fmt::format("{} x {} dpi", dpi->x, dpi->y);
      const bool repeated = !ppd_.claim(option.ipp.keyword);
      option.ppd.keyword = !repeated  ? option.ipp.keyword
                           : distinct ? fmt::format("{}x{}dpi", dpi->x, dpi->y)
                                      : ppd_.claimLike(option.ipp.keyword);
    }
  }

  /// What the attributes of a colour mode amount to. CUPS asks for monochrome by the name Gray, so
  /// plain black has that name unless there is a true grey.
  std::string colorValue(const Option& option) const {
    const auto inkOf = [&](const Option& mode) {
      return edition_ == Edition::First ? firstEditionInk(mode, defaults_) : model::inkOf(mode);
    };
    const model::Ink ink = inkOf(option);
    if (ink == model::Ink::Color) return "color";
    const bool hasGray =
        std::any_of(feature_.options.begin(), feature_.options.end(),
                    [&](const Option& other) { return inkOf(other) == model::Ink::Gray; });
    return ink == model::Ink::Black && hasGray ? "black" : "gray";
  }

  /// A Print Schema keyword that several options share tells them apart less than their labels do.
  Found<Entry> bestFit(Clues& clues, bool sharesSchema) const {
    Found<Entry> found = bestEntry(entry_->options, clues);
    if (!sharesSchema || found.fit.by != Fit::By::Schema) return found;
    clues.phrases[Clues::kSchema] = {};
    const Found<Entry> without = bestEntry(entry_->options, clues);
    return without ? without : found;
  }

  /// The best fits come first; the default wins a tie.
  std::vector<Bid> bids(std::vector<Clues>& all) const {
    std::map<std::string, int> schemaUses;
    for (const Clues& clues : all) ++schemaUses[clues.schema];
    std::vector<Bid> bids;
    for (OptionIndex index = 0; index < all.size(); ++index) {
      if (auto found = bestEntry(entry_->options, all[index], certainFit))
        bids.push_back({index, std::move(found), Bid::Rank::Certain});
      if (auto found = bestFit(all[index], schemaUses[all[index].schema] > 1)) {
        const bool own = found.entry->fromUser && edition_ != Edition::First && found.fit.whole;
        bids.push_back({index, std::move(found), own ? Bid::Rank::UsersOwn : Bid::Rank::Ordinary});
      }
    }
    std::stable_sort(bids.begin(), bids.end(), [&](const Bid& a, const Bid& b) {
      const auto order = std::tie(a.rank, a.found.fit) <=> std::tie(b.rank, b.found.fit);
      return order != 0 ? order > 0 : a.option == default_ && b.option != default_;
    });
    return bids;
  }

  void nameFromTable() {
    std::vector<Clues> all;
    for (Option& option : feature_.options) {
      Clues& clues = all.emplace_back(option, edition_);
      if (feature_.role == Role::ColorMode) clues.value = colorValue(option);
      if (feature_.role == Role::OutputBin) option.tray = pageDelivery(clues, tables_.words);
    }
    const std::vector<Bid> sorted = bids(all);
    for (const auto& [index, found, rank] : sorted) {
      Option& option = feature_.options[index];
      if (!option.ppd || feature_.role == Role::Resolution) take(option, *found.entry, found.fit);
    }
    for (const Bid& bid : sorted) {
      if (edition_ != Edition::First && !bid.found.entry->firstOf.empty() &&
          bid.rank != Bid::Rank::UsersOwn)
        joinSeries(feature_.options[bid.option], *bid.found.entry);
    }
  }

  /// "Cassette" beside "Cassette 2" is the first of the numbered trays.
  void joinSeries(Option& option, const Entry& entry) {
    const auto series = std::find_if(entry_->options.begin(), entry_->options.end(),
                                     [&](const Entry& one) { return one.ppd == entry.firstOf; });
    if (series == entry_->options.end() || option.ppd.keyword != entry.ppd) return;
    const std::string second = numbered(series->ppd, {.number = "2"});
    const auto isSecond = [&](const Option& other) { return other.ppd.keyword == second; };
    if (std::any_of(feature_.options.begin(), feature_.options.end(), isSecond))
      take(option, *series, {.number = "1"});
  }

  void take(Option& option, const Entry& entry, const Fit& fit) {
    const std::string ppd = numbered(entry.ppd, fit);
    const bool wasBiLevel = edition_ == Edition::First && entry.match.value == "black";
    const std::string ipp = wasBiLevel ? "bi-level" : numbered(entry.ipp, fit);
    const bool first = !support::equalIgnoringCase(ppd, "Custom") && ppd_.claim(ppd);
    if (first) option.ppd.keyword = ppd;
    if (!entry.tray.empty() && (first || option.tray.empty())) option.tray = entry.tray;
    // A job that asks for a quality or a finishing must get the option that fits it best.
    const bool exclusive =
        feature_.role == Role::Quality || (feature_.role == Role::Finishing && ipp != "none");
    const bool granted = first && ipp_.claim(ipp);
    if (feature_.role != Role::Resolution && !ipp.empty() &&
        (granted || (hasClosedValues() && !exclusive))) {
      option.ipp.keyword = ipp;
    }
    // Thick and Cassette2 are better labels than the table's; STAPLETOPLEFT is not.
    const bool ownWordsRead = fit.by == Fit::By::Keyword &&
                              std::any_of(option.name.begin(), option.name.end(), support::isLower);
    const bool saysNoMore =
        !ownWordsRead && (fit.by >= Fit::By::Schema || fit.by == Fit::By::Value);
    if ((first || fit.by == Fit::By::GpdName) && fit.whole && saysNoMore &&
        option.label.text.empty()) {
      option.label.text = numbered(entry.label, fit);
    }
  }

  /// Whether IPP defines all values that the attribute may have.
  bool hasClosedValues() const {
    const Role role = feature_.role;
    return role == Role::Duplex || role == Role::Collate || role == Role::ColorMode ||
           role == Role::Quality || role == Role::Finishing || role == Role::Resolution;
  }

  void nameRest(OptionIndex index) {
    Option& option = feature_.options[index];
    if (feature_.role == Role::Duplex && !option.ppd) {
      option.ppd.reason =
          "it is none of the three ways of using the sheet that CUPS knows, or repeats one";
      option.ipp = option.ppd;
      return;
    }
    if (!option.ppd) option.ppd.keyword = ppd_.claimLike(ownKeyword(option));
    if (option.ipp || !option.ipp.reason.empty()) return;
    if (!hasClosedValues()) {
      const std::string ipp = kebabCase(option.ppd.keyword);
      option.ipp.keyword = ipp_.claimLike(support::isDigit(ipp.front()) ? "value-" + ipp : ipp);
    } else if (feature_.role == Role::Finishing && index == feature_.resting) {
      option.ipp.keyword = "none";
    } else if (entry_ != nullptr && !entry_->otherIpp.empty() &&
               (ipp_.claim(entry_->otherIpp) || index == default_)) {
      option.ipp.keyword = entry_->otherIpp;
    } else {
      option.ipp.reason = "IPP has no value that tells it from the other options";
    }
  }

  std::string ownKeyword(const Option& option) const {
    std::string keyword =
        camelCase(keywordSource(Clues(option, edition_), option.attributes, tables_));
    if (edition_ != Edition::First) {
      keyword = shortened(keyword, kLongestChoiceKeyword, edition_);
      if (cupsdClaims(feature_.role, keyword)) return "Vendor" + capitalized(keyword, false);
    }
    // cupsd turns these into IPP keywords, which start with a letter.
    const Role role = feature_.role;
    const bool reachesIpp =
        role == Role::InputBin || role == Role::MediaType || role == Role::OutputBin;
    if (keyword.empty() || (reachesIpp && support::isDigit(keyword.front())))
      return "Choice" + keyword;
    // libcups keeps this name for custom values.
    return support::equalIgnoringCase(keyword, "Custom") ? "CustomChoice" : keyword;
  }

  const model::Configuration& defaults_;
  Feature& feature_;
  OptionIndex default_;
  const FeatureEntry* entry_;
  const Tables& tables_;
  Edition edition_;
  KeywordPool ppd_{kLongestChoiceKeyword, edition_};
  KeywordPool ipp_{2 * kLongestChoiceKeyword, edition_, "-"};
};

}  // namespace

void nameChoices(model::Printer& printer, model::FeatureIndex feature, const FeatureEntry* entry,
                 const Tables& tables, Edition edition) {
  ChoiceNamer(printer, feature, entry, tables, edition).run();
}

bool hasDistinctResolutions(const Feature& feature, const model::Configuration& configuration) {
  constexpr std::int32_t kMostDpi = 99'999;  // that cupstestppd accepts
  std::map<model::Pair, int> uses;
  return std::all_of(feature.options.begin(), feature.options.end(), [&](const Option& option) {
    const auto dpi = model::dpiOf(option, configuration);
    return dpi && std::max(dpi->x, dpi->y) <= kMostDpi &&
           ++uses[*dpi] <= (dpi->x == dpi->y ? 2 : 1);
  });
}

std::string keywordSource(const Clues& clues, const model::Attributes& attributes,
                          const Tables& tables) {
  if (!isWhole(tables.words.meaningless, clues.phrases[Clues::kKeyword])) return clues.gpd;
  if (!clues.phrases[Clues::kSchema].words.empty()) return clues.schema;
  const auto* name = attributes.find(attr::kName);
  const auto* text =
      name != nullptr ? std::get_if<std::string>(&name->cases.front().value) : nullptr;
  if (text != nullptr && support::isAscii(*text) && !support::words(*text).empty()) return *text;
  const Phrase& label = clues.phrases[Clues::kLabel];
  if (clues.edition != Edition::First && support::isAscii(clues.english) && !label.words.empty() &&
      !isWhole(tables.words.meaningless, label)) {
    return clues.english;
  }
  const std::string fromMacro = labelFromMacro(clues.macro, tables.words);
  const bool hasLetters = std::any_of(fromMacro.begin(), fromMacro.end(), support::isLetter);
  return hasLetters ? fromMacro : clues.gpd;
}

}  // namespace gpdconv::mappings
