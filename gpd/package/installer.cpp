#include "gpd/package/installer.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "gpd/package/archive.hpp"
#include "gpd/package/codes.hpp"
#include "gpd/package/file_kind.hpp"
#include "gpd/package/rar_blocks.hpp"
#include "gpd/package/unpackers.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

bool libarchiveKnows(Packing packing) {
  return packing != Packing::InnoSetup && packing != Packing::Nsis && packing != Packing::Msi;
}

/// Returns the member's CRC-32.
std::uint32_t spoolMember(ArchiveReader& reader, Spool& spool) {
  uLong checksum = 0;
  reader.copyContent([&](std::string_view piece) {
    spool.append(piece);
    checksum = crc32_z(checksum, reinterpret_cast<const Bytef*>(piece.data()), piece.size());
  });
  return static_cast<std::uint32_t>(checksum);
}

/// Goes on after a member that can't be read, for the sake of the others.
void readMembers(const Payload& payload, const UnpackJob& job, Unpacked& result) {
  ArchiveReader reader(job.path, payload.bytes, payload.packing);
  std::vector<std::uint32_t> checksums;
  if (payload.packing == Packing::Rar) checksums = readRarBlocks(payload.bytes).checksums;
  auto start = std::chrono::steady_clock::now();
  for (std::size_t place = 0; const auto member = reader.next(); ++place) {
    checkMemberName(job.path, *member);
    job.budget.spend(member->size, 1, job.path);
    job.budget.spendTimeSince(std::exchange(start, std::chrono::steady_clock::now()), job.path);
    if (!member->regular || !mayMatterToDriver(member->name)) continue;
    const std::uint64_t mark = job.spool.size();
    try {
      const std::uint32_t checksum = spoolMember(reader, job.spool);
      if (place < checksums.size() && checksum != checksums[place]) {
        throw ArchiveFault(job.path, "wrong checksum of " + member->name);
      }
      result.files.push_back({member->name, job.spool.since(mark)});
    } catch (const ArchiveFault& fault) {
      job.spool.dropSince(mark);
      if (result.trouble.empty()) result.trouble = "libarchive failed: " + fault.cause();
    }
  }
}

Unpacked readWithLibarchive(const Payload& payload, const UnpackJob& job) {
  Unpacked result;
  try {
    readMembers(payload, job, result);
  } catch (const ArchiveFault& fault) {
    if (result.trouble.empty()) result.trouble = "libarchive failed: " + fault.cause();
  }
  return result;
}

/// "driver.7z.001" or "driver.part1.rar".
bool isVolume(const std::string& path) {
  const std::string name = support::lowered(path);
  return std::ranges::any_of(std::array{".001", ".part1.rar", ".part01.rar"},
                             [&](const char* ending) { return name.ends_with(ending); });
}

/// The cabinet that an unpacker looked for beside an MSI in vain; else empty.
std::string missingCabinet(const std::string& complaint) {
  const std::string folder = std::string(support::kStartFolder) + '/';
  const std::string text = support::lowered(complaint);
  const std::size_t start = text.find(folder);
  const std::size_t end = text.find(".cab", start);
  if (end == std::string::npos || text.find("no such file", end) == std::string::npos) return {};
  return complaint.substr(0, end + 4).substr(start + folder.size());
}

/// Tries the ways to unpack one payload.
class Attempts {
 public:
  Attempts(const Payload& payload, const UnpackJob& job) : payload_(payload), job_(job) {
    if (libarchiveKnows(payload.packing) && consider(readWithLibarchive(payload, job))) return;
    for (const Unpacker& unpacker : unpackersFor(payload.packing)) {
      const bool lastResort = !unpacker.flaw.empty();
      if (lastResort && (!untried_.empty() || !best_.files.empty())) break;
      job.budget.refund(before_);
      auto result = job.mayRunPrograms ? runUnpacker(unpacker, payload, job) : std::nullopt;
      if (!result && !lastResort) untried_.push_back(unpacker);
      if (result && consider(std::move(*result))) return;
    }
    job.budget.refund(before_);
    job.budget.spend(totalBytes(best_), best_.files.size(), job.path);
    best_.trouble = explanation();
  }

  Unpacked& best() { return best_; }

  /// Of the error, if nothing came out.
  support::Code code() const {
    if (payload_.cutOff) return codes::kDamagedArchive;
    if (untried_.empty()) return codes::kUnpackFailed;
    return job_.mayRunPrograms ? codes::kMissingUnpacker : codes::kNotADriver;
  }

 private:
  static std::uint64_t totalBytes(const Unpacked& result) {
    return std::accumulate(
        result.files.begin(), result.files.end(), std::uint64_t{0},
        [](auto sum, const NamedBytes& file) { return sum + file.bytes.size(); });
  }

  /// True if the search is over.
  bool consider(Unpacked result) {
    // An unpacker may claim success for files that it left empty.
    if (result.trouble.empty() && !result.files.empty() && totalBytes(result) == 0) {
      result = {.trouble = "only empty files came out"};
    }
    if (result.trouble.empty() && result.files.empty() && payload_.cutOff)
      result.trouble = "nothing came out";
    const bool whole = result.trouble.empty();
    if (!whole) troubles_.push_back(result.trouble);
    if (whole || result.files.size() > best_.files.size()) best_ = std::move(result);
    return whole;
  }

  /// Only a file that is shorter than its own header says is blamed: our tools have their gaps.
  std::string explanation() const {
    const std::string_view kind = describe(payload_.packing);
    const std::string tried = troubles_.empty() ? "" : " (" + support::join(troubles_, "; ") + ")";
    if (isVolume(job_.path))
      return "it is one part of a split archive; unpack the parts yourself and give the folder";
    if (payload_.cutOff) return fmt::format("it holds {} that is cut off; download it again", kind);
    if (mentionsPassword(tried)) {
      return fmt::format("it holds {} that has a password; unpack it yourself and give the folder",
                         kind);
    }
    if (const std::string cabinet = missingCabinet(tried); !cabinet.empty()) {
      return fmt::format("its files are in {}, which must lie beside it", cabinet);
    }
    if (untried_.empty()) {
      return fmt::format(
          "it holds {} that the unpackers here can't read{}; unpack it with a newer one or on "
          "Windows, and give the folder",
          kind, tried);
    }
    const Unpacker& next = untried_.front();
    const std::string remedy = job_.mayRunPrograms
                                   ? "install the package " + next.package
                                   : "allow unpackers to run, or unpack it and give the folder";
    return fmt::format("it holds {} that needs {}{}; {}", kind, next.names.front(), tried, remedy);
  }

  const Payload& payload_;
  const UnpackJob& job_;
  support::Allowance before_ = job_.budget.left();
  Unpacked best_;
  std::vector<std::string> troubles_;
  std::vector<Unpacker> untried_;
};

Unpacked unpackPayloads(const std::vector<Payload>& payloads, const UnpackJob& job) {
  Unpacked all;
  support::Code code = codes::kUnpackFailed;
  for (std::size_t i = 0; i < payloads.size(); ++i) {
    Attempts attempts(payloads[i], job);
    const std::string folder = payloads.size() > 1 ? std::to_string(i + 1) + '/' : "";
    for (NamedBytes& file : attempts.best().files) {
      all.files.push_back({folder + file.name, std::move(file.bytes)});
    }
    if (all.trouble.empty()) {
      all.trouble = attempts.best().trouble;
      code = attempts.code();
    }
  }
  if (all.files.empty() && !all.trouble.empty()) {
    throw support::Failure(code, job.path, all.trouble);
  }
  return all;
}

}  // namespace

Unpacked unpackInstaller(const std::vector<Payload>& payloads, const UnpackJob& job) {
  const std::uint64_t mark = job.spool.size();
  try {
    return unpackPayloads(payloads, job);
  } catch (const support::Failure&) {
    job.spool.dropSince(mark);
    throw;
  } catch (const std::system_error& error) {
    job.spool.dropSince(mark);
    throw support::Failure(
        codes::kUnpackFailed, job.path,
        fmt::format("it can't be unpacked in {} ({}); TMPDIR names another folder",
                    support::temporaryFolder(), error.code().message()));
  }
}

}  // namespace gpdconv::gpd::package
