#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "gpd/syntax.hpp"

namespace gpdconv::gpd {

/// Definitions by name, where one inside braces hides an outer one until the braces close.
template <typename T>
class Scoped {
 public:
  void define(std::string_view name, T value) {
    definitions_[name].push_back(std::move(value));
    order_.push_back(name);
  }
  const T* find(std::string_view name) const {
    const auto found = definitions_.find(name);
    return found == definitions_.end() || found->second.empty() ? nullptr : &found->second.back();
  }
  std::size_t size() const { return order_.size(); }
  void shrinkTo(std::size_t size) {
    for (; order_.size() > size; order_.pop_back()) definitions_[order_.back()].pop_back();
  }

 private:
  std::unordered_map<std::string_view, std::vector<T>> definitions_;
  std::vector<std::string_view> order_;
};

/// Value and block macros. Every copy counts against the limits, so that a few lines can't expand
/// to gigabytes: past them, support::Failure is thrown.
class Macros {
 public:
  Scoped<std::vector<Item>> values;
  Scoped<std::vector<Entry>> blocks;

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

  std::size_t items_ = 0;
  std::size_t bytes_ = 0;
};

/// Throws support::Failure if braces or parentheses are nested too deeply.
void checkNesting(std::size_t depth, const support::Location& location);

}  // namespace gpdconv::gpd
