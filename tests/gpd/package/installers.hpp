#pragma once

#include "tests/gpd/package/packing.hpp"

/// Installers as vendors make them. Each function returns a file's bytes.
namespace gpdconv::test {

/// By makensis. A name may come twice, as it does where a script chooses by architecture.
std::string nsisOf(const std::vector<Packed>& members, const std::string& compressor = "zlib");

struct Msi {
  std::string package;
  std::string cabinet;  ///< "data.cab", if that isn't within the package
};

enum class CabinetPlace : std::uint8_t { Within, Beside };

/// By wixl, with the members in the folder "Driver". In the cabinet they are "file0" and so on.
Msi msiOf(const std::vector<Packed>& members, CabinetPlace place = CabinetPlace::Within);

/// RAR 4, written here as no free program writes it. The members are stored, but those from
/// `firstUnreadable` on claim a compression that no unpacker has.
std::string rarOf(const std::vector<Packed>& members, std::size_t firstUnreadable = SIZE_MAX);

/// A program with the archive behind it. Like a real one, it has the formats' marks in its code.
std::string selfExtracting(const std::string& archive);

/// A program with bytes after it that stand for an Authenticode signature, as its header says.
std::string withSignature(std::string program);

/// The loader's table alone: enough to be taken for Inno Setup, whose compiler needs Windows.
std::string innoSetupLoader();

}  // namespace gpdconv::test
