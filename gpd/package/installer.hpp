#pragma once

#include "gpd/package/unpacking.hpp"

/// From an installer's payloads to its files. Nothing in the installer is ever run.
///
/// Each payload is tried with libarchive if that knows the format, and then with each unpacker for
/// it, until one reads it whole. If none does, the way that gave the most wins.
namespace gpdconv::gpd::package {

/// Throws support::Failure past a limit, or if no file came out.
Unpacked unpackInstaller(const std::vector<Payload>& payloads, const UnpackJob& job);

}  // namespace gpdconv::gpd::package
