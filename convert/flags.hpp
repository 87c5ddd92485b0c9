#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gpd/reader.hpp"
#include "ppd/writer.hpp"

namespace gpdconv::convert {

/// The flags that every subcommand takes.
struct CommonFlags {
  gpd::ReadOptions read;                    ///< --set, --installed, --locale and -D
  std::string model;                        ///< --model
  std::vector<std::string> includeFolders;  ///< -I
  std::vector<std::string> mappingFiles;    ///< --mappings
  std::vector<std::string> patchFiles;      ///< --patch
  std::optional<ppd::Filter> filter;        ///< --filter
  bool runUnpackers = false;  ///< the command may; the library only if its caller says so
};

/// The flags steer a conversion, so a query on a finished PPD refuses them.
bool anyFlagGiven(const CommonFlags& flags);

/// "de_DE" for "de_DE", "de-de" or "de_DE.UTF-8"; "de" stays. Empty if it is no locale's name.
std::optional<std::string> parseLocale(std::string_view text);

/// From "de,zh_TW"; "none" gives no language. Empty if one is no language's name.
std::optional<std::vector<std::string>> parseLanguages(std::string_view text);

/// From "MIME:PROGRAM". Empty if it is not that, or wouldn't fit a PPD's line.
std::optional<ppd::Filter> parseFilter(const std::string& text);

}  // namespace gpdconv::convert
