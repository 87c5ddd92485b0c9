#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "gpd/preprocessor.hpp"
#include "gpd/syntax.hpp"

namespace gpdconv::gpd {

/// A cursor over the preprocessed lines, which knows comments and continuation lines.
class Scanner {
 public:
  explicit Scanner(const std::vector<Line>& lines) : lines_(lines) { enter(0); }

  bool atEnd() const { return line_ >= lines_.size(); }
  /// '\n' at the end of a line or of the input.
  char peek() const { return rest_.empty() ? '\n' : rest_.front(); }
  /// What is left of the line.
  std::string_view rest() const { return rest_; }
  support::Location location() const;
  void advance(std::size_t bytes = 1) { rest_.remove_prefix(bytes); }

  /// A place to come back to.
  struct Mark {
    std::size_t line = 0;
    std::string_view rest;
  };
  Mark mark() const { return {line_, rest_}; }
  void jump(Mark to) {
    line_ = to.line;
    rest_ = to.rest;
  }
  bool inStandIn() const { return !atEnd() && lines_[line_].standIn; }

  /// Skips spaces and comments, and passes into a continuation line.
  void skipSpace() {
    if (rest_.empty() || rest_.front() <= ' ' || rest_.front() == '*') skipSomeSpace();
  }
  /// The same, but goes on to the next line whether or not it is a continuation.
  void skipLines();
  /// At the end of a line: passes into the next if no entry or brace starts it. Long lists are
  /// sometimes continued without the `+`.
  bool enterUnmarkedContinuation();
  /// Skips space, then the character if it is there.
  bool accept(char wanted);
  /// Throws SyntaxError if the character isn't there.
  void expect(char wanted);

  /// Letters, digits and `_`, and any of `extra`. May be empty.
  std::string_view name(std::string_view extra = "");
  /// Reads the string that starts here, with its escapes resolved. Throws SyntaxError.
  Item quoted();
  /// Whether `*Keyword` starts here. If so, the value before it has ended.
  bool atEntry() const;

  /// Skips the rest of a damaged entry, up to the end of its line or a brace of the structure.
  void skipValue();
  /// At an opening brace: skips past its partner. False if there is none.
  bool skipBlock();

 private:
  void enter(std::size_t line);
  void skipSomeSpace();
  void skipQuoted();
  void readHex(std::string& bytes);

  const std::vector<Line>& lines_;
  std::size_t line_ = 0;
  std::string_view rest_;
};

/// A decimal or 0x number; empty if the word is none. Throws support::Failure if it overflows.
std::optional<std::int32_t> parseNumber(std::string_view word, const support::Location& location);

}  // namespace gpdconv::gpd
