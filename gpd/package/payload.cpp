#include "gpd/package/payload.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>

#include "gpd/package/rar_blocks.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd::package {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kProgramMark = "MZ";
constexpr std::string_view kLinuxProgramMark = "\177ELF";  ///< as 7z -sfx makes on Linux
constexpr std::string_view kZipMemberMark = "PK\3\4";
constexpr std::string_view kCabMark = "MSCF\0\0\0\0"sv;
constexpr std::string_view kSevenZipMark = "7z\xBC\xAF\x27\x1C";
constexpr std::string_view kRarMark = "Rar!\x1A\x07";
constexpr std::string_view kCompoundFileMark = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";

constexpr std::size_t kMostMarksTried = 100'000;
constexpr std::size_t kMostPayloads = 16;
constexpr std::uint64_t kDirectoryBytesRead = 65536;

/// Where a payload lies in the file.
struct Span {
  Packing packing;
  std::uint64_t start;  ///< of what an unpacker needs
  std::uint64_t data;   ///< from here to the end, other marks belong to its members
  std::uint64_t end;    ///< past the end of the file if it is cut off
};

bool hasChecksum(std::string_view bytes, std::uint64_t checksum) {
  return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()) == checksum;
}

std::optional<Span> cabAt(const Bytes& file, std::uint64_t at) {
  const std::string header = file.read(at, 36);
  constexpr std::uint64_t kVersion = 0x0103;
  if (numberAt(header, 24, 2) != kVersion || numberAt(header, 28, 2) == 0) return {};
  return Span{Packing::Cab, at, at, at + numberAt(header, 8, 4)};
}

std::optional<Span> sevenZipAt(const Bytes& file, std::uint64_t at) {
  const std::string header = file.read(at, 32);
  if (header.size() < 32 || !hasChecksum(header.substr(12), numberAt(header, 8, 4))) return {};
  const auto field = [&](std::size_t offset) {
    return std::min(numberAt(header, offset, 8), file.size());
  };
  return Span{Packing::SevenZip, at, at, at + header.size() + field(12) + field(20)};
}

std::optional<Span> rarAt(const Bytes& file, std::uint64_t at) {
  const std::string header = file.read(at, 160);
  if (header.size() < 20) return {};
  const bool version4 = header[6] == 0 && header[9] == 0x73 && numberAt(header, 12, 2) >= 13;
  const bool version5 =
      header[6] == 1 && header[7] == 0 &&
      hasChecksum(header.substr(12, 1 + numberAt(header, 12, 1)), numberAt(header, 8, 4));
  if (!version4 && !version5) return {};
  return Span{Packing::Rar, at, at, file.size()};
}

/// The least offset in a zip's directory, which need not list the members in their order.
std::uint64_t firstZipMember(std::string_view directory) {
  constexpr std::size_t kEntryBytes = 46;
  std::uint64_t least = UINT32_MAX;
  for (std::size_t at = 0; at + kEntryBytes <= directory.size();) {
    least = std::min(least, numberAt(directory, at + 42, 4));
    at += kEntryBytes + numberAt(directory, at + 28, 2) + numberAt(directory, at + 30, 2) +
          numberAt(directory, at + 32, 2);
  }
  return least;
}

/// A zip is known by its last record, which leads back to its directory. The offsets in it count
/// either from the zip's own start or from that of the program.
std::optional<Span> zipEndingAt(const Bytes& file, std::uint64_t at) {
  constexpr std::size_t kLocatorBytes = 20;
  constexpr std::size_t kZip64EndBytes = 56;
  const std::string record = file.read(at, 22);
  std::uint64_t directoryEnd = at;
  std::uint64_t size = numberAt(record, 12, 4);
  std::uint64_t offset = numberAt(record, 16, 4);
  if (const std::string large = file.read(at - kLocatorBytes - kZip64EndBytes, kZip64EndBytes);
      large.starts_with("PK\6\6")) {
    directoryEnd -= kLocatorBytes + kZip64EndBytes;
    size = numberAt(large, 40, 8);
    offset = numberAt(large, 48, 8);
  }
  if (size > directoryEnd || offset > directoryEnd - size) return {};
  if (file.read(directoryEnd - size, 4) != "PK\1\2") return {};
  const std::string directory = file.read(directoryEnd - size, std::min(size, kDirectoryBytesRead));
  const std::uint64_t start = directoryEnd - size - offset;
  const std::uint64_t end = std::min(at + record.size() + numberAt(record, 20, 2), file.size());
  return Span{Packing::Zip, start, std::min(start + firstZipMember(directory), at), end};
}

/// A zip whose last record is lost. In a whole one, this lies within what zipEndingAt() finds.
std::optional<Span> zipMemberAt(const Bytes& file, std::uint64_t at) {
  constexpr std::size_t kHeaderBytes = 30;
  const std::string header = file.read(at, kHeaderBytes);
  const std::uint64_t version = numberAt(header, 4, 1);
  const std::uint64_t nameLength = numberAt(header, 26, 2);
  if (version < 10 || version > 63 || numberAt(header, 8, 2) > 14 || nameLength == 0 ||
      nameLength > support::limits::kMemberNameBytes) {
    return {};
  }
  const std::string name = file.read(at + kHeaderBytes, nameLength);
  if (std::any_of(name.begin(), name.end(), [](unsigned char c) { return c < ' '; })) return {};
  return Span{Packing::Zip, at, at, file.size() + 1};
}

/// Word documents and thumbnail caches are compound files too; the root's class tells them apart.
std::optional<Span> msiAt(const Bytes& file, std::uint64_t at) {
  const std::string header = file.read(at, 52);
  const std::uint64_t sectorBits = numberAt(header, 30, 2);
  if (numberAt(header, 28, 2) != 0xFFFE || (sectorBits != 9 && sectorBits != 12)) return {};
  const std::uint64_t root = at + ((numberAt(header, 48, 4) + 1) << sectorBits);
  const std::string rootClass = file.read(root + 80, 4);
  if (rootClass.size() == 4 && rootClass != "\x84\x10\x0C\0"sv) return {};
  // The header lists the first sectors of the allocation table, so a whole file reaches them all.
  constexpr std::uint64_t kNoSector = 0xFFFFFFFA;
  const std::string tableSectors = file.read(at + 76, 436);
  std::uint64_t end = std::max(file.size(), root + 84);
  for (std::size_t i = 0; i < numberAt(header, 44, 4) && 4 * i + 4 <= tableSectors.size(); ++i) {
    const std::uint64_t sector = numberAt(tableSectors, 4 * i, 4);
    if (sector < kNoSector) end = std::max(end, at + ((sector + 1) << sectorBits) + 1);
  }
  return Span{Packing::Msi, at, at, end};
}

std::optional<Span> nsisAt(const Bytes& file, std::uint64_t at) {
  constexpr std::size_t kFlagBytes = 4;
  if (at < kFlagBytes) return {};
  const std::string header = file.read(at - kFlagBytes, 28);
  if (numberAt(header, 0, 4) > 0xFF) return {};
  // The program is left off: without its signature, which follows the data, 7z finds it damaged.
  const std::uint64_t start = at - kFlagBytes;
  return Span{Packing::Nsis, start, at, start + numberAt(header, 24, 4)};
}

/// The mark starts the loader's table, which since version 5.1.5 has a checksum.
std::optional<Span> innoSetupAt(const Bytes& file, std::uint64_t at) {
  const std::string table = file.read(at, 64);
  if (table.size() < 44) return {};
  if (table.compare(8, 4, "\x87\x65\x56\x78") == 0) {
    return Span{Packing::InnoSetup, 0, at, file.size()};
  }
  if (hasChecksum(table.substr(0, 40), numberAt(table, 40, 4)) ||
      hasChecksum(table.substr(0, 60), numberAt(table, 60, 4))) {
    return Span{Packing::InnoSetup, 0, at, std::max(file.size(), numberAt(table, 16, 4))};
  }
  return {};
}

struct Mark {
  std::string_view bytes;
  std::optional<Span> (*confirm)(const Bytes& file, std::uint64_t at);
};

constexpr std::array kMarks{Mark{kCabMark, cabAt},
                            Mark{kSevenZipMark, sevenZipAt},
                            Mark{kRarMark, rarAt},
                            Mark{"PK\5\6", zipEndingAt},
                            Mark{kZipMemberMark, zipMemberAt},
                            Mark{kCompoundFileMark, msiAt},
                            Mark{"\xEF\xBE\xAD\xDENullsoftInst", nsisAt},
                            Mark{"rDlPtS", innoSetupAt},
                            Mark{"nS5W7dT", innoSetupAt}};

/// Calls `take` with the mark's number and its place, for each time that a mark is in the file.
template <typename Take>
void searchMarks(const Bytes& file, const std::vector<std::string_view>& marks, const Take& take) {
  constexpr std::size_t kStep = support::limits::kMegabyte;
  constexpr std::size_t kLongestMark = 16;
  std::vector<std::size_t> counts(marks.size());
  for (std::uint64_t start = 0; start < file.size(); start += kStep) {
    const std::string piece = file.read(start, kStep + kLongestMark);
    for (std::size_t i = 0; i < marks.size(); ++i) {
      for (std::size_t at = piece.find(marks[i]); at < kStep && ++counts[i] <= kMostMarksTried;
           at = piece.find(marks[i], at + 1)) {
        take(i, start + at);
      }
    }
  }
}

/// The start of the last program before `place`: a launcher may hold a whole installer.
std::uint64_t programBefore(const Bytes& file, std::uint64_t place) {
  std::uint64_t last = 0;
  searchMarks(file.slice(0, place), {kProgramMark}, [&](std::size_t, std::uint64_t at) {
    const std::uint64_t header = numberAt(file.read(at, 64), 0x3C, 4);
    if (header < 4096 && file.read(at + header, 4) == "PE\0\0"sv) last = at;
  });
  return last;
}

std::vector<Span> confirmedSpans(const Bytes& file) {
  const std::string head = file.read(0, 8);
  std::vector<Span> spans;
  std::vector<std::string_view> marks;
  marks.reserve(kMarks.size());
  for (const Mark& mark : kMarks) marks.push_back(mark.bytes);
  const auto confirm = [&](std::size_t mark, std::uint64_t at) {
    if (const auto span = kMarks.at(mark).confirm(file, at)) spans.push_back(*span);
  };
  if (head.starts_with(kProgramMark) || head.starts_with(kLinuxProgramMark) ||
      head.starts_with(kZipMemberMark)) {
    searchMarks(file, marks, confirm);
  } else {
    for (std::size_t i = 0; i < marks.size(); ++i) {
      if (head.starts_with(marks[i])) confirm(i, 0);
    }
  }
  // Of two that start at one place, the whole one comes first.
  std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) {
    return a.data != b.data ? a.data < b.data : a.end < b.end;
  });
  return spans;
}

}  // namespace

std::string_view describe(Packing packing) {
  constexpr std::array kNames{"a zip archive"sv,
                              "a cabinet"sv,
                              "a 7z archive"sv,
                              "a RAR archive"sv,
                              "an Inno Setup installer"sv,
                              "an NSIS installer"sv,
                              "a Windows Installer package"sv};
  return kNames.at(static_cast<std::size_t>(packing));
}

bool mayHavePayload(std::string_view head) {
  constexpr std::array kStarts{kProgramMark,  kLinuxProgramMark, kZipMemberMark,   kCabMark,
                               kSevenZipMark, kRarMark,          kCompoundFileMark};
  return std::any_of(kStarts.begin(), kStarts.end(), [&](auto s) { return head.starts_with(s); });
}

std::vector<Payload> findPayloads(const Bytes& file) {
  std::vector<Payload> payloads;
  std::uint64_t covered = 0;
  for (Span span : confirmedSpans(file)) {
    // An MSI doesn't state its length, and a launcher often has one for each architecture.
    const bool nextMsi = span.packing == Packing::Msi && !payloads.empty() &&
                         payloads.back().packing == Packing::Msi;
    if (span.data < covered && !nextMsi) continue;
    covered = span.end;
    if (span.packing == Packing::InnoSetup) span.start = programBefore(file, span.data);
    const Bytes bytes = file.slice(span.start, span.end - span.start);
    const bool cutOff =
        span.packing == Packing::Rar ? readRarBlocks(bytes).cutOff : span.end > file.size();
    payloads.push_back({span.packing, bytes, cutOff});
    if (payloads.size() == kMostPayloads) break;
  }
  return payloads;
}

}  // namespace gpdconv::gpd::package
