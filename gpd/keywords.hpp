#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace gpdconv::gpd {

enum class ValueType : std::uint8_t {
  Boolean,
  Number,  ///< or `*`
  Pair,
  Text,      ///< for people: in the GPD's code page
  Resource,  ///< an ID in a resource DLL
  Symbol,    ///< one of `constants`, if there are any
  List,      ///< likewise
  Formula,   ///< `%d{...}`
};

/// Where an attribute may stand; a set of these.
enum Place : std::uint8_t {
  kRootOnly = 1,
  kGeneral = 2,  ///< about the printer, but it may depend on options
  kInFeature = 4,
  kInOption = 8,
};

struct Keyword {
  std::string_view name;
  ValueType type;
  std::uint8_t places;
  std::string_view constants;  ///< separated by spaces
};

/// Null for a keyword that is not an attribute.
const Keyword* findKeyword(std::string_view name);

/// Every keyword of the language, attribute or not.
std::vector<std::string_view> keywordNames();

}  // namespace gpdconv::gpd
