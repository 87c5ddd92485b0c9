#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tests/harness/files.hpp"

/// The forms in which drivers are shipped. Each function returns a file's bytes.
namespace gpdconv::test {

struct Packed {
  std::string name;
  std::string bytes;
  bool link = false;  ///< `bytes` is its target
};

std::string zipOf(const std::vector<Packed>& members);

std::string sevenZipOf(const std::vector<Packed>& members);

/// A zip whose directory says that each member has this size.
std::string claimingSize(std::string zip, std::uint32_t size);

/// By gcab, with MSZIP compression.
std::string cabOf(const std::vector<Packed>& members);

/// The two formats of COMPRESS.EXE.
std::string szddOf(std::string_view bytes);
std::string kwajOf(std::string_view bytes);

enum class PeFormat : std::uint8_t { Pe32, Pe32Plus };

/// By windres and ld of binutils-mingw-w64, from a resource script in UTF-8.
std::string dllOf(std::string_view script, PeFormat format = PeFormat::Pe32Plus);

/// UTF-8 text in the encoding that iconv knows by this name.
std::string encoded(std::string_view text, const std::string& encoding);

/// What a program writes to standard output, run in this folder. Throws if it fails.
std::string runTool(const std::vector<std::string>& command, const TempDir& dir);

/// Low byte first.
std::string littleEndian(std::uint32_t value, std::size_t bytes = 4);

std::string replaced(std::string text, std::string_view from, std::string_view to);
std::string repeated(std::string_view text, std::size_t times);

}  // namespace gpdconv::test
