#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "model/command.hpp"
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

}  // namespace gpdconv::model
