#pragma once

#include <array>
#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "mappings/edition.hpp"
#include "model/printer.hpp"

namespace gpdconv::mappings {

/// Words in lower case.
struct Phrase {
  Phrase() = default;
  explicit Phrase(std::string_view text);
  /// Here the word `#` matches any number, and a `+` between the words lets them stand anywhere.
  static Phrase ofTable(std::string_view text);

  std::vector<std::string> words;
  std::string joined;          ///< so that STAPLETOPLEFT is "staple top left"
  std::uint64_t wordBits = 0;  ///< a hash bit for each word, which rules out most matches at once
  bool scattered = false;
  Edition since = Edition::First;
};

/// How a table entry is recognised.
struct Match {
  std::vector<std::string> gpd;
  std::vector<std::string> schema;
  std::vector<Phrase> phrases;
  std::string value;
  std::vector<Phrase> certain;  ///< in a label, these overrule whatever the keywords say
};

/// What a feature or option says about itself.
struct Clues {
  enum Source : std::uint8_t { kKeyword, kSchema, kLabel, kMacro, kSources };

  Clues() = default;
  /// Of a model::Feature or a model::Option.
  template <typename Named>
  explicit Clues(const Named& named, Edition rules = Edition::Current)
      : Clues(named.name, named.label, named.attributes) {
    edition = rules;
  }
  Clues(std::string_view keyword, const model::Label& label, const model::Attributes& attributes);

  Edition edition = Edition::Current;
  std::string gpd;
  std::string schema;
  std::string english;  ///< its label; in another language if it has no English one
  std::string macro;    ///< that names its label's resource ID
  std::string value;    ///< what its attributes amount to, where a table asks for that
  std::array<Phrase, kSources> phrases;
  /// A DLL may be absent, so its label overrules a telling keyword only by fitting wholly.
  bool labelMustFitWholly = false;

  /// Whether a phrase is the whole of one of the sources.
  bool says(const std::vector<Phrase>& any) const;
};

/// A greater fit is a better one.
struct Fit {
  enum class By : std::uint8_t { Value, Macro, Label, Schema, Keyword, GpdName };
  By by = By::Value;
  bool whole = false;
  int strength = 0;    ///< words matched, or the earlier place in a list of names
  int closeness = 0;   ///< less the words left over
  std::string number;  ///< that `#` matched

  auto operator<=>(const Fit& other) const {
    return std::tie(by, whole, strength, closeness) <=>
           std::tie(other.by, other.whole, other.strength, other.closeness);
  }
};

std::optional<Fit> fit(const Match& match, const Clues& clues);
std::optional<Fit> certainFit(const Match& match, const Clues& clues);
bool isWhole(const std::vector<Phrase>& any, const Phrase& text);

template <typename E>
struct Found {
  const E* entry = nullptr;
  Fit fit;
  explicit operator bool() const { return entry != nullptr; }
};

/// Of equal fits, the earlier entry.
template <typename E>
Found<E> bestEntry(const std::vector<E>& entries, const Clues& clues, decltype(&fit) fitOf = fit) {
  Found<E> best;
  for (const E& entry : entries) {
    auto found = fitOf(entry.match, clues);
    if (found && (!best || *found > best.fit)) best = {&entry, std::move(*found)};
  }
  return best;
}

/// The text with the number in place of `#`.
std::string numbered(std::string text, const Fit& fit);

}  // namespace gpdconv::mappings
