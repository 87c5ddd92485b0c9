#include "mappings/keywords.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

bool hasLowerCase(std::string_view text) {
  return std::any_of(text.begin(), text.end(), support::isLower);
}

std::string labelFromWords(const std::vector<std::string>& parts, bool shouting,
                           const Vocabulary& words) {
  std::vector<std::string> spelt;
  for (const std::string& part : parts) {
    const bool afterLetter =
        !spelt.empty() && spelt.back().size() == 1 && support::isUpper(spelt.back().front());
    if (afterLetter && support::isDigit(part.front())) {  // A3
      spelt.back() += part;
      continue;
    }
    const auto fixed =
        std::find_if(words.spellings.begin(), words.spellings.end(),
                     [&](const std::string& one) { return support::equalIgnoringCase(one, part); });
    spelt.push_back(fixed != words.spellings.end() ? *fixed : capitalized(part, shouting));
  }
  return support::join(spelt, " ");
}

}  // namespace

std::string capitalized(std::string word, bool lowerRest) {
  if (lowerRest) word = support::lowered(word);
  if (!word.empty()) word.front() = support::toUpper(word.front());
  return word;
}

bool isPlainKeyword(std::string_view text, std::size_t longest) {
  return !text.empty() && text.size() <= longest && support::isLetter(text.front()) &&
         std::all_of(text.begin(), text.end(), support::isAlphanumeric);
}

bool isIppKeyword(std::string_view text) {
  constexpr std::size_t kLongest = 100;
  return !text.empty() && text.size() <= kLongest && support::isLower(text.front()) &&
         std::all_of(text.begin(), text.end(),
                     [](char c) { return support::isLower(c) || support::isDigit(c) || c == '-'; });
}

std::string camelCase(std::string_view text) {
  if (!text.empty() && hasLowerCase(text) &&
      std::all_of(text.begin(), text.end(), support::isAlphanumeric)) {
    return std::string(text);
  }
  std::string keyword = text.starts_with('-') ? "Minus" : "";
  const bool shouting = !hasLowerCase(text);
  for (const std::string& word : support::words(text)) {
    const bool afterNumber = !keyword.empty() && support::isDigit(keyword.back());
    if (afterNumber && support::isDigit(word.front())) keyword += 'x';
    // Short words after a number are units: 2048KB.
    keyword += capitalized(word, shouting && !(afterNumber && word.size() <= 2));
  }
  return keyword;
}

std::string kebabCase(std::string_view text) {
  return support::lowered(support::join(support::words(text), "-"));
}

std::string shortened(std::string keyword, std::size_t longest, Edition edition) {
  if (keyword.size() <= longest) return keyword;
  if (edition == Edition::First) {
    const auto hash = crc32_z(0, reinterpret_cast<const Bytef*>(keyword.data()), keyword.size());
    return fmt::format("{}{:04x}", keyword.substr(0, longest - 4), hash & 0xffff);
  }
  std::string_view rest = keyword;
  while (!rest.empty() && (rest.size() > longest || !support::isLetter(rest.front())))
    support::takeWord(rest);
  return rest.size() >= longest / 2 ? std::string(rest) : keyword.substr(0, longest);
}

std::string labelFromKeyword(std::string_view keyword, const Vocabulary& words) {
  const std::string label = labelFromWords(support::words(keyword), !hasLowerCase(keyword), words);
  if (label.empty()) return std::string(keyword);
  return keyword.starts_with('-') ? "-" + label : label;
}

std::string labelFromMacro(std::string_view macro, const Vocabulary& words) {
  const auto isFiller = [&](const std::string& word) {
    return std::find(words.filler.begin(), words.filler.end(), support::lowered(word)) !=
           words.filler.end();
  };
  std::vector<std::string> parts = support::words(macro);
  while (!parts.empty() && isFiller(parts.back())) parts.pop_back();
  parts.erase(parts.begin(), std::find_if_not(parts.begin(), parts.end(), isFiller));
  return labelFromWords(parts, !hasLowerCase(macro), words);
}

bool KeywordPool::claim(std::string_view keyword) {
  std::string folded = support::lowered(keyword);
  std::erase(folded, '-');
  return taken_.insert(std::move(folded)).second;
}

std::string KeywordPool::fitted(const std::string& stem, const std::string& tail) const {
  if (edition_ == Edition::First) return shortened(stem + tail, longest_, edition_);
  return stem.substr(0, longest_ - tail.size()) + tail;
}

std::string KeywordPool::claimLike(const std::string& keyword) {
  std::string candidate = fitted(keyword, "");
  if (claim(candidate)) return candidate;
  // After a digit, a bare number would read as another number.
  const bool plain = !separator_.empty() || keyword.empty() || !support::isDigit(keyword.back());
  int& number = lastNumber_.try_emplace(candidate, 1).first->second;
  do {
    candidate = fitted(keyword, fmt::format("{}{}", plain ? separator_ : "v", ++number));
  } while (!claim(candidate));
  return candidate;
}

}  // namespace gpdconv::mappings
