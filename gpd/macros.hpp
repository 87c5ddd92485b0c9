#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "gpd/scanner.hpp"
#include "gpd/syntax.hpp"

namespace gpdconv::gpd {

/// Definitions by name, where one inside braces hides an outer one until the braces close.
template <typename T>
class Scoped {
 public:
  void define(std::string_view name, T value) {
    std::size_t& latest = latest_[name];
    definitions_.push_back({std::move(value), &latest, latest});
    latest = definitions_.size();
  }
  T* find(std::string_view name) {
    const auto found = latest_.find(name);
    return found == latest_.end() || found->second == 0 ? nullptr
                                                        : &definitions_[found->second - 1].value;
  }
  std::size_t size() const { return definitions_.size(); }
  void shrinkTo(std::size_t size) {
    for (; definitions_.size() > size; definitions_.pop_back())
      *definitions_.back().latest = definitions_.back().hidden;
  }

 private:
  /// Definitions are counted from 1 here, and 0 is none.
  struct Definition {
    T value;
    std::size_t* latest;  ///< its name's entry in `latest_`
    std::size_t hidden;
  };

  std::vector<Definition> definitions_;
  std::unordered_map<std::string_view, std::size_t> latest_;
};

struct ValueMacro {
  std::vector<Item> items;
  /// Where its value stands, until that is read. The stand-ins for Windows' includes define a
  /// thousand macros, of which a driver uses a few dozen.
  std::optional<Scanner::Mark> unread;
};

/// Value and block macros. Every copy counts against the limits, so that a few lines can't expand
/// to gigabytes: past them, support::Failure is thrown.
class Macros {
 public:
  using Reader = std::function<std::vector<Item>(Scanner::Mark)>;
  explicit Macros(Reader read) : read_(std::move(read)) {}

  Scoped<ValueMacro> values;
  Scoped<std::vector<Entry>> blocks;

  /// Null if there is no such value macro.
  const std::vector<Item>* valueOf(std::string_view name);
  /// Appends the macro's value, or an Undefined item.
  void expand(std::string_view name, const support::Location& location, std::vector<Item>& into);
  /// Appends the block's entries, `depth` braces deep. False if there is no such macro.
  bool insert(std::string_view name, const support::Location& location, std::size_t depth,
              std::vector<Entry>& into);
  /// Counts one item or entry, and its bytes of text, against the limits.
  void charge(std::size_t bytes, const support::Location& location);

 private:
  void charge(const std::vector<Item>& items, const support::Location& location);
  void copy(const std::vector<Entry>& entries, const support::Location& location, std::size_t depth,
            std::vector<Entry>& into);

  Reader read_;
  std::size_t items_ = 0;
  std::size_t bytes_ = 0;
};

/// Throws support::Failure if braces or parentheses are nested too deeply.
void checkNesting(std::size_t depth, const support::Location& location);

}  // namespace gpdconv::gpd
