#include "gpd/macros.hpp"

#include <fmt/core.h>

#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd {

void checkNesting(std::size_t depth, const support::Location& location) {
  if (depth <= support::limits::kNesting) return;
  throw support::Failure(support::codes::kLimit, location,
                         fmt::format("nested more than {} deep", support::limits::kNesting));
}

void Macros::charge(std::size_t bytes, const support::Location& location) {
  bytes_ += bytes;
  if (++items_ <= support::limits::kExpandedItems && bytes_ <= support::limits::kExpandedBytes)
    return;
  throw support::Failure(
      support::codes::kLimit, location,
      fmt::format("with its macros expanded, the GPD has more than {} items or {} MB",
                  support::limits::kExpandedItems,
                  support::limits::kExpandedBytes / support::limits::kMegabyte));
}

void Macros::charge(const std::vector<Item>& items, const support::Location& location) {
  for (const Item& item : items) {
    const std::size_t steps = item.argument ? item.argument->expression.steps.size() : 0;
    charge(item.text.size() + steps * sizeof(model::Expression::Step), location);
    charge(item.items, location);
  }
}

const std::vector<Item>* Macros::valueOf(std::string_view name) {
  ValueMacro* macro = values.find(name);
  if (macro == nullptr) return nullptr;
  if (macro->unread) macro->items = read_(*macro->unread);
  macro->unread.reset();
  return &macro->items;
}

void Macros::expand(std::string_view name, const support::Location& location,
                    std::vector<Item>& into) {
  const std::vector<Item>* value = valueOf(name);
  if (value == nullptr) {
    charge(0, location);
    into.push_back({.kind = Item::Kind::Undefined, .macro = name});
    return;
  }
  charge(*value, location);
  for (const Item& item : *value) {
    into.push_back(item);
    if (item.macro.empty()) into.back().macro = name;
  }
}

void Macros::copy(const std::vector<Entry>& entries, const support::Location& location,
                  std::size_t depth, std::vector<Entry>& into) {
  for (const Entry& entry : entries) {
    checkNesting(depth, location);
    charge(0, location);
    charge(entry.value, location);
    Entry twin{entry.keyword, {}, {}, entry.location, entry.scope, entry.damaged};
    for (const Item& item : entry.value) {
      // A block may use a value macro that is only defined where the block is inserted.
      if (item.kind == Item::Kind::Undefined) {
        expand(item.macro, location, twin.value);
      } else {
        twin.value.push_back(item);
      }
    }
    copy(entry.children, location, depth + 1, twin.children);
    into.push_back(std::move(twin));
  }
}

bool Macros::insert(std::string_view name, const support::Location& location, std::size_t depth,
                    std::vector<Entry>& into) {
  const std::vector<Entry>* block = blocks.find(name);
  if (block != nullptr) copy(*block, location, depth, into);
  return block != nullptr;
}

}  // namespace gpdconv::gpd
