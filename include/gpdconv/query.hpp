#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "gpdconv/attribute.hpp"
#include "gpdconv/convert.hpp"
#include "gpdconv/export.h"

namespace gpdconv {

/// The attributes of a printer, of one of its features, or of one of a feature's options. Copies
/// are cheap, each keeps its answers alive, and any thread may ask.
class GPDCONV_EXPORT Query {
 public:
  // No moves, so that none is ever empty.
  Query(const Query&) = default;
  Query& operator=(const Query&) = default;

  /// The printer in a PPD, gzipped or not, or in any input of convertDrivers() that has just one.
  /// Throws Error if it can't be read, or if there are options for a PPD.
  static Query open(const std::string& path, const Options& options = {});

  /// The PPD keywords of a printer's features, or of a feature's options.
  std::vector<std::string> members() const;
  /// One of them by its PPD or its GPD name, which is case-sensitive.
  std::optional<Query> find(std::string_view name) const;
  /// The same, but throws Error with the nearest names if there is none.
  Query at(std::string_view name) const;

  std::vector<std::string> attributeNames() const;
  std::optional<attribute::Value> value(std::string_view name) const;

  /// Empty if there is no such attribute, or if it has another type.
  template <typename T>
  std::optional<T> get(std::string_view name) const {
    const std::optional<attribute::Value> found = value(name);
    if (!found || !std::holds_alternative<T>(*found)) return std::nullopt;
    return std::get<T>(*found);
  }

 private:
  struct Data;
  explicit Query(std::shared_ptr<const Data> data);
  std::shared_ptr<const Data> data_;
};

}  // namespace gpdconv
