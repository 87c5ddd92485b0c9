#pragma once

#include <map>
#include <string>
#include <type_traits>

#include "model/attribute_table.hpp"
#include "model/conditional.hpp"

namespace gpdconv::model {

/// GPD attributes, which are asked for by the keys of model/attributes.def.
/// The usual order of strings. Most names differ in their first letter, which spares a call.
struct NameOrder {
  using is_transparent = void;
  bool operator()(std::string_view a, std::string_view b) const {
    if (a.empty() || b.empty() || a.front() == b.front()) return a < b;
    return std::char_traits<char>::lt(a.front(), b.front());
  }
};

struct Attributes {
  std::map<std::string, Conditional<Value>, NameOrder> entries;  ///< by AnyKey::name

  /// Null if the GPD doesn't state it under any configuration.
  const Conditional<Value>* find(AnyKey key) const {
    const auto found = entries.find(key.name);
    return found == entries.end() ? nullptr : &found->second;
  }

  /// For changing it; an absent attribute is added without cases.
  Conditional<Value>& operator[](AnyKey key) { return entries[std::string(key.name)]; }

  /// Null if the attribute is absent under this configuration, or is `*` or a resource instead.
  template <typename T>
  const T* get(const Key<T>& key, const Configuration& configuration) const {
    const Conditional<Value>* entry = find(key);
    return entry != nullptr ? std::get_if<T>(entry->at(configuration)) : nullptr;
  }

  /// The value, else the table's default.
  template <typename T>
  T value(const Key<T>& key, const Configuration& configuration) const {
    const T* found = get(key, configuration);
    return found != nullptr ? *found : key.byDefault();
  }

  /// For an attribute whose default depends on other things.
  template <typename T>
  T getOr(const Key<T>& key, const Configuration& configuration,
          std::type_identity_t<T> fallback) const {
    const T* found = get(key, configuration);
    return found != nullptr ? *found : std::move(fallback);
  }

  /// Whether it is the `*` that stands for "no limit".
  bool isUnbounded(const Key<std::int32_t>& key, const Configuration& configuration) const {
    const Conditional<Value>* entry = find(key);
    return entry != nullptr && std::get_if<Unbounded>(entry->at(configuration)) != nullptr;
  }
};

/// Printer commands by name: "CmdStartJob".
using Commands = std::map<std::string, Conditional<Command>, NameOrder>;

}  // namespace gpdconv::model
