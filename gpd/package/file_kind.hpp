#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gpdconv::gpd::package {

enum class FileKind : std::uint8_t { Gpd, Inf, Manifest, Archive, Other };

/// The name under which a file is looked up: in lower case, and "a.gpd" for the compressed "A.GP_".
std::string lookupKey(std::string_view fileName);

FileKind kindByName(std::string_view key);

bool looksLikeArchive(std::string_view head);

/// What a file is and what to do about it, if its first bytes show that it's no GPD; else "".
std::string whyNotGpd(std::string_view head);

/// Whether a folder is named for a processor architecture: "amd64", "Win10 x86", "64-bit".
bool namesArchitecture(std::string_view folderName);

/// A path in lower case without the words that name an architecture.
std::string withoutArchitecture(std::string_view path);

}  // namespace gpdconv::gpd::package
