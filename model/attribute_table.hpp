#pragma once

#include <concepts>
#include <cstdint>
#include <span>
#include <string_view>

#include "model/value.hpp"

// model/attributes.def has one row for each GPD attribute: its key in our code, its GPD name, its
// type, where it may stand, who needs it, its default, and the constants that it takes.
//
// A row serves three readers. The GPD front end looks it up by name, to check an entry. A PPD
// carries the attributes whose rows say `Printing`. All other code asks for an attribute by its
// key, such as attr::kMaxCopies, which gives the value its C++ type and its default. The filter's
// Setup takes only `Printing` keys, so asking it for an attribute that PPDs lack does not compile.
namespace gpdconv::model {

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
  kInBoth = kInFeature | kInOption,
  kOptionOrGeneral = kInOption | kGeneral,
};

enum class Need : std::uint8_t { Description, Printing };

/// A row, as the code sees it that goes by names.
struct AttributeRow {
  std::string_view name;  ///< without the asterisk: "MaxCopies", "Color?"
  ValueType type = ValueType::Symbol;
  std::uint8_t places = 0;
  std::string_view constants;  ///< separated by spaces
  Need need = Need::Description;
};

std::span<const AttributeRow> attributeRows();

/// Null for a keyword that is not an attribute.
const AttributeRow* findAttributeRow(std::string_view name);

/// What an attribute is if the GPD leaves it out: a truth value, a number or a constant.
struct Default {
  constexpr Default(std::int32_t value) : number(value) {}
  constexpr Default(const char* name) : constant(name) {}
  std::int32_t number = 0;
  std::string_view constant;
};

/// Stands for an empty text or list, or a pair of zeros.
inline constexpr Default kNoDefault = "";

/// Names an attribute of any type.
struct AnyKey {
  std::string_view name;
};

template <typename T>
struct Key : AnyKey {
  Default usual;

  T byDefault() const {
    if constexpr (std::same_as<T, Symbol>) return Symbol{std::string(usual.constant)};
    if constexpr (std::integral<T>) return static_cast<T>(usual.number);
    return T{};
  }
};

template <typename T, Need kNeed>
struct KeyFor : Key<T> {};

/// The key of an attribute that a PPD carries for the filter.
template <typename T>
using PrintingKey = KeyFor<T, Need::Printing>;

namespace attr {

/// The C++ type of each ValueType.
namespace type {
using Boolean = bool;
using Number = std::int32_t;
using Pair = model::Pair;
using Text = std::string;
using Resource = model::Resource;
using Symbol = model::Symbol;
using List = model::List;
using Formula = Expression;
}  // namespace type

#define GPD_ATTRIBUTE(key, name, valueType, places, need, usual, constants) \
  inline constexpr KeyFor<type::valueType, Need::need> key{{{name}, usual}};
#include "model/attributes.def"
#undef GPD_ATTRIBUTE

}  // namespace attr
}  // namespace gpdconv::model

namespace gpdconv {
namespace attr = model::attr;
}
