#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "model/command.hpp"
#include "model/conditional.hpp"
#include "model/units.hpp"

namespace gpdconv::model {

/// The `*` that stands for "no limit" where a number is due.
struct Unbounded {
  bool operator==(const Unbounded&) const = default;
};

/// A constant such as H_BYTE, or the name of an option.
struct Symbol {
  std::string name;
  bool operator==(const Symbol&) const = default;
};

struct Rect {
  Pair topLeft;
  Pair bottomRight;
  bool operator==(const Rect&) const = default;
};

/// The items of a LIST, as written.
using List = std::vector<std::string>;

/// A string or icon in a resource DLL.
struct Resource {
  std::string library;  ///< an option of the RESDLL feature; empty for *ResourceDLL
  std::uint32_t id = 0;
  std::string macro;  ///< the macro that it was written as, which often hints at the text
  bool operator==(const Resource&) const = default;
};

/// A `std::string` is UTF-8 text.
using Value = std::variant<bool, std::int32_t, Unbounded, Symbol, std::string, Pair, Rect, List,
                           Resource, Expression>;

/// GPD attributes by keyword, without the asterisk: "MaxCopies", "Color?".
struct Attributes {
  std::map<std::string, Conditional<Value>, std::less<>> entries;

  const Conditional<Value>* find(std::string_view keyword) const {
    const auto found = entries.find(keyword);
    return found == entries.end() ? nullptr : &found->second;
  }

  /// Null if the attribute is absent under this configuration, or has another type.
  template <typename T>
  const T* get(std::string_view keyword, const Configuration& configuration) const {
    const Conditional<Value>* entry = find(keyword);
    return entry != nullptr ? std::get_if<T>(entry->at(configuration)) : nullptr;
  }

  template <typename T>
  T getOr(std::string_view keyword, const Configuration& configuration, T fallback) const {
    const T* value = get<T>(keyword, configuration);
    return value != nullptr ? *value : std::move(fallback);
  }
};

/// Printer commands by name: "CmdStartJob".
using Commands = std::map<std::string, Conditional<Command>, std::less<>>;

}  // namespace gpdconv::model
