#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "gpd/driver.hpp"

/// What the names of a package's folders say of the files in them.
namespace gpdconv::gpd::package {

/// Whether a folder is named for a processor architecture: "amd64", "Win10 x86", "64-bit".
bool namesArchitecture(std::string_view folderName);

/// A path in lower case without the words that name an architecture.
std::string withoutArchitecture(std::string_view path);

/// A folder's name in lower case without what tells one Windows from another: "setup" for
/// "SETUP64", and nothing for "Windows NT x86" or "Vista_Win7".
std::string withoutPlatform(std::string_view folderName);

/// The language of a folder such as "de", "de-DE", "DEU", "German", "Deutsch", "1031" or "0407".
std::optional<LanguageId> languageOfFolder(std::string_view folderName);

}  // namespace gpdconv::gpd::package
