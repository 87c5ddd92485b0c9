#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "model/command.hpp"
#include "support/diagnostics.hpp"

namespace gpdconv::gpd {

/// A part of an entry's value, with macros expanded. Views point into the source files.
struct Item {
  enum class Kind : std::uint8_t {
    Word,      ///< a name, a number or `*`
    Text,      ///< a quoted string, as bytes; `%%` is still two of them
    Argument,  ///< of a command
    List,
    Pair,
    Rect,
    Undefined,  ///< a reference to the macro `macro`, which doesn't exist
  };
  Kind kind = Kind::Word;
  bool utf8 = false;  ///< the text is known to be UTF-8, whatever the code page
  std::string text;
  std::string_view macro;   ///< the macro that it came from
  std::vector<Item> items;  ///< of a LIST, PAIR or RECT
  std::shared_ptr<const model::Argument> argument;
};

/// `*Keyword: value { children }`.
struct Entry {
  enum class Scope : std::uint8_t { Here, ExternGlobal, ExternFeature };
  std::string_view keyword;
  std::vector<Item> value;
  std::vector<Entry> children;
  support::Location location;
  Scope scope = Scope::Here;
  bool damaged = false;  ///< the value has a syntax error, which has been reported

  /// The value if it is one word, else "".
  std::string_view word() const {
    const bool one = value.size() == 1 && value.front().kind == Item::Kind::Word;
    return one ? std::string_view(value.front().text) : std::string_view();
  }
};

/// A fault after which only the entry in hand is skipped, and reading goes on.
struct SyntaxError {
  support::Location location;
  std::string message;
};

}  // namespace gpdconv::gpd
