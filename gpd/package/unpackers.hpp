#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "gpd/package/unpacking.hpp"

/// The programs that unpack what libarchive can't.
namespace gpdconv::gpd::package {

struct Unpacker {
  std::vector<std::string> names;  ///< of the program, the usual one first
  std::string package;             ///< Debian's
  std::vector<std::string> options;
  /// It names each file as it starts on it, and stops at the first that fails.
  bool stopsAtFailure = false;
  /// What it gets wrong even when it succeeds. If there is anything, it is only a last resort.
  std::string flaw;
};

/// In the order to try them.
std::vector<Unpacker> unpackersFor(Packing packing);

/// Empty if the program isn't installed. Throws support::Failure past a limit, and
/// std::system_error if the temporary folder can't be written.
std::optional<Unpacked> runUnpacker(const Unpacker& unpacker, const Payload& payload,
                                    const UnpackJob& job);

}  // namespace gpdconv::gpd::package
