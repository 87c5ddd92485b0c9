#pragma once

#include <string>

#include "support/diagnostics.hpp"

namespace gpdconv::gpd::package {

/// All of a file or pipe. Throws support::Failure if it can't be read or is longer than `limit`.
std::string readDisk(const std::string& path, std::size_t limit);

/// No more than the first `bytes` of a file.
std::string readDiskHead(const std::string& path, std::size_t bytes);

/// Throws support::Failure unless there is such a folder.
void requireFolder(const std::string& path);

/// The error for a file that is longer than `limit`.
support::Failure tooLarge(const std::string& path, std::size_t limit);

}  // namespace gpdconv::gpd::package
