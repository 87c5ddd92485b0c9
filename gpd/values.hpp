#pragma once

#include <optional>

#include "gpd/keywords.hpp"
#include "gpd/syntax.hpp"
#include "mappings/tables.hpp"
#include "model/attributes.hpp"

namespace gpdconv::gpd {

/// Converts the value of an entry to the type that its keyword needs. A value that doesn't fit is
/// reported, and the result is then empty.
class ValueReader {
 public:
  ValueReader(const mappings::Tables& tables, support::Diagnostics& diagnostics)
      : tables_(tables), diagnostics_(diagnostics) {}

  /// For the text that is read from now on.
  void setCodePage(int codePage, const support::Location& location);

  std::optional<model::Value> read(const Entry& entry, const AttributeRow& keyword);
  template <typename T>
  std::optional<T> readAs(const Entry& entry, ValueType type) {
    auto value = read(entry, {entry.keyword, type});
    T* typed = value ? std::get_if<T>(&*value) : nullptr;
    return typed != nullptr ? std::optional(std::move(*typed)) : std::nullopt;
  }

  /// The words of a LIST. A single word counts as a list of one. Undefined macros are left out.
  std::optional<model::List> list(const Entry& entry);
  std::optional<model::Order> order(const Entry& entry);
  /// Sets the command's text, or its defect.
  void command(const Entry& entry, model::Command& command);

 private:
  /// Reports each undefined macro among the items, and returns the first.
  const Item* undefinedMacro(const std::vector<Item>& items, const support::Location& location);
  std::optional<model::Value> convert(const Entry& entry, const AttributeRow& keyword);
  std::optional<model::Value> textOrResource(const Entry& entry);
  std::string decode(const std::string& bytes, const support::Location& location);
  void noteCommandTraps(const Entry& entry, const model::CommandString& command);
  std::nullopt_t reject(const Entry& entry, std::string_view expected);

  const mappings::Tables& tables_;
  support::Diagnostics& diagnostics_;
  std::optional<int> codePage_;
};

}  // namespace gpdconv::gpd
