#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gpdconv::gpd::package {

enum class FileKind : std::uint8_t { Gpd, Inf, Manifest, Archive, Other };

/// The name under which a file is looked up: in lower case, and "a.gpd" for the compressed "A.GP_".
std::string lookupKey(std::string_view fileName);

FileKind kindByName(std::string_view key);

/// False for what an installer holds beside its driver: manuals, pictures, fonts and the like.
bool mayMatterToDriver(std::string_view name);

/// Whether a file in a folder or archive is worth a look at its content. Any name is, but those
/// of a driver's usual files and of documents, many of which are zips.
bool mayBeInstaller(std::string_view key);

bool looksLikeArchive(std::string_view head);

/// What a file is and what to do about it, if its first bytes show that it's no GPD; else "".
std::string whyNotGpd(std::string_view head);

}  // namespace gpdconv::gpd::package
