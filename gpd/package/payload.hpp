#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "gpd/package/bytes.hpp"

/// Tells by content what an installer carries, and where.
///
/// A self-extractor is a small program with an archive somewhere in it: behind it, in a resource or
/// in a section, and often with a signature after that. So the whole file is searched for the marks
/// that the formats start with. The program's own code holds such marks too, as it must look for
/// them, so a mark counts only if the header around it is sound.
namespace gpdconv::gpd::package {

enum class Packing : std::uint8_t { Zip, Cab, SevenZip, Rar, InnoSetup, Nsis, Msi };

struct Payload {
  Packing packing;
  Bytes bytes;          ///< as a file of its own
  bool cutOff = false;  ///< its header promises more bytes than there are
};

/// "a RAR archive".
std::string_view describe(Packing packing);

/// Whether findPayloads() can find anything in a file that starts like this.
bool mayHavePayload(std::string_view head);

/// In the file's order, without those that lie within another. Empty for an ordinary program.
std::vector<Payload> findPayloads(const Bytes& file);

}  // namespace gpdconv::gpd::package
