#pragma once

#include <string>
#include <vector>

#include "gpd/encoding.hpp"

namespace gpdconv::gpd::package {

/// As much of a GPD as tells a model from an include, taken line by line without parsing it.
struct Outline {
  std::vector<std::string> includes;
  std::string modelName;  ///< in the file's code page; empty unless it is one plain string
  int codePage = kWesternCodePage;
  bool namesModel = false;
  bool describesPrinter = false;  ///< it has what only a whole printer needs, such as units
  bool hasEntries = false;
  std::size_t digest = 0;  ///< of the text
};

Outline outlineOf(std::string text);

/// A digest of a GPD without its comments, labels, defaults and file names, which is all that its
/// editions for two languages differ in.
std::size_t neutralDigest(std::string text);

}  // namespace gpdconv::gpd::package
