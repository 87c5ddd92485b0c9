#include "mappings/match.hpp"

#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

constexpr std::size_t kLongestNumber = 4;

template <typename T>
const T* anyValue(const model::Attributes& attributes, const model::Key<T>& key) {
  const auto* entry = attributes.find(key);
  return entry != nullptr ? std::get_if<T>(&entry->cases.back().value) : nullptr;
}

/// The number that `#` matched, or "", if the phrase starts at this word.
std::optional<std::string> matchAt(const Phrase& phrase, const Phrase& text, std::size_t start) {
  std::string number;
  for (std::size_t i = 0; i < phrase.words.size(); ++i) {
    const std::string& word = text.words[start + i];
    if (phrase.words[i] == "#" && support::isDigit(word.front()) && word.size() <= kLongestNumber) {
      number = word;
    } else if (phrase.words[i] != word) {
      return std::nullopt;
    }
  }
  return number;
}

std::optional<Fit> fitPhrase(const Phrase& phrase, const Phrase& text, Fit::By by) {
  const std::size_t length = phrase.words.size();
  if (phrase.joined == text.joined) return Fit{by, true, static_cast<int>(length)};
  if ((phrase.wordBits & ~text.wordBits) != 0) return std::nullopt;
  const int leftOver = static_cast<int>(text.words.size()) - static_cast<int>(length);
  if (phrase.scattered) {
    const auto occurs = [&](const std::string& word) {
      return std::find(text.words.begin(), text.words.end(), word) != text.words.end();
    };
    if (!std::all_of(phrase.words.begin(), phrase.words.end(), occurs)) return std::nullopt;
    return Fit{by, leftOver == 0, static_cast<int>(length), -leftOver};
  }
  for (std::size_t start = 0; start + length <= text.words.size(); ++start) {
    auto number = matchAt(phrase, text, start);
    // Inside a keyword, a number is as likely a part number: Mailbox2FD.
    const bool atEnd = start + length == text.words.size();
    if (!number || (!number->empty() && by == Fit::By::Keyword && !atEnd)) continue;
    return Fit{by, leftOver == 0, static_cast<int>(length), -leftOver, std::move(*number)};
  }
  return std::nullopt;
}

std::optional<Fit> fitName(const std::vector<std::string>& names, const std::string& name,
                           Fit::By by) {
  constexpr int kAboveAnyPhrase = 1000;
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return Fit{by, true, kAboveAnyPhrase - static_cast<int>(found - names.begin())};
}

}  // namespace

Phrase::Phrase(std::string_view text) {
  constexpr std::size_t kUsualWords = 4;
  for (auto word = support::takeWord(text); !word.empty(); word = support::takeWord(text)) {
    words.reserve(kUsualWords);
    std::string& lowered = words.emplace_back(word);
    for (char& c : lowered) c = support::toLower(c);
    joined += lowered;
    wordBits |=
        std::uint64_t{1} << (lowered.front() + 7 * lowered.back() + 13 * lowered.size()) % 64;
  }
}

Phrase Phrase::ofTable(std::string_view text) {
  Phrase whole;
  for (const std::string& part : support::split(text, ' ')) {
    const Phrase one(part);
    if (part == "#") whole.words.push_back(part);
    if (part == "+") whole.scattered = true;
    whole.words.insert(whole.words.end(), one.words.begin(), one.words.end());
    whole.wordBits |= one.wordBits;
  }
  whole.joined = support::join(whole.words, "");
  return whole;
}

Clues::Clues(std::string_view keyword, const model::Label& label,
             const model::Attributes& attributes)
    : gpd(keyword) {
  if (const auto* text = anyValue(attributes, attr::kPrintSchemaKeywordMap)) schema = *text;
  if (const auto* id = anyValue(attributes, attr::kRcNameID)) macro = id->macro;
  // The English label, so that names don't depend on --locale.
  english = label.textIn("en");
  phrases[kKeyword] = Phrase(gpd);
  for (const auto& [source, text] :
       {std::pair(kSchema, &schema), {kLabel, &english}, {kMacro, &macro}}) {
    if (!text->empty()) phrases[source] = Phrase(*text);
  }
  const auto isWord = [](const std::string& word) { return support::isLetter(word.front()); };
  const std::vector<std::string>& words = phrases[kKeyword].words;
  labelMustFitWholly = attributes.find(attr::kName) == nullptr &&
                       std::count_if(words.begin(), words.end(), isWord) > 1;
}

bool isWhole(const std::vector<Phrase>& any, const Phrase& text) {
  return std::any_of(any.begin(), any.end(), [&](const Phrase& phrase) {
    return phrase.joined == text.joined ||
           (phrase.words.size() == text.words.size() && (phrase.wordBits & ~text.wordBits) == 0 &&
            matchAt(phrase, text, 0));
  });
}

bool Clues::says(const std::vector<Phrase>& any) const {
  return std::any_of(phrases.begin(), phrases.end(),
                     [&](const Phrase& text) { return isWhole(any, text); });
}

std::optional<Fit> fit(const Match& match, const Clues& clues) {
  using By = Fit::By;
  if (auto named = fitName(match.gpd, clues.gpd, By::GpdName)) return named;
  constexpr std::array<By, Clues::kSources> kBySource = {By::Keyword, By::Schema, By::Label,
                                                         By::Macro};
  for (std::size_t source = 0; source < Clues::kSources; ++source) {
    const Phrase& text = clues.phrases[source];
    if (text.words.empty()) continue;
    std::optional<Fit> best;
    if (source == Clues::kSchema) best = fitName(match.schema, clues.schema, By::Schema);
    for (const Phrase& phrase : match.phrases) {
      const bool lacksAWord = (phrase.wordBits & ~text.wordBits) != 0;
      if ((lacksAWord && phrase.joined.size() != text.joined.size()) ||
          phrase.since > clues.edition)
        continue;
      auto found = fitPhrase(phrase, text, kBySource[source]);
      if (found && !found->whole && source == Clues::kLabel && clues.labelMustFitWholly) continue;
      if (found && (!best || *found > *best)) best = std::move(found);
    }
    if (best) return best;
  }
  if (!match.value.empty() && match.value == clues.value) return Fit{By::Value, true};
  return std::nullopt;
}

std::optional<Fit> certainFit(const Match& match, const Clues& clues) {
  std::optional<Fit> best;
  if (clues.edition == Edition::First) return best;
  for (const Phrase& phrase : match.certain) {
    auto found = fitPhrase(phrase, clues.phrases[Clues::kLabel], Fit::By::Label);
    if (!found) continue;
    found->strength = 0;  // "Bypass Tray" says it more plainly than "Envelope (MP Tray)"
    if (!best || *found > *best) best = std::move(found);
  }
  return best;
}

std::string numbered(std::string text, const Fit& fit) {
  const std::size_t place = text.find('#');
  if (place == std::string::npos) return text;
  return text.replace(place, 1, fit.number.empty() ? "1" : fit.number);
}

}  // namespace gpdconv::mappings
