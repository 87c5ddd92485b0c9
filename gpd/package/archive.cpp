#include "gpd/package/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <clocale>

#include "gpd/encoding.hpp"
#include "gpd/package/codes.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr int kDosCodePage = 437;  ///< of the names in a zip that doesn't say otherwise
constexpr std::size_t kBlockBytes = 65536;

/// libarchive turns names into the thread's character set, and loses those that it can't.
class Utf8Locale {
 public:
  Utf8Locale() {
    static const locale_t kUtf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    previous_ = uselocale(kUtf8);
  }
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { uselocale(previous_); }

 private:
  locale_t previous_;
};

std::string nameOrEmpty(const char* raw) { return memberName(raw != nullptr ? raw : ""); }

void supportFormat(archive* reader, std::optional<Packing> packing) {
  // Read as a stream, a zip that was cut off would seem to have fewer members.
  if (!packing || packing == Packing::Zip) archive_read_support_format_zip_seekable(reader);
  if (!packing || packing == Packing::Cab) archive_read_support_format_cab(reader);
  if (packing == Packing::SevenZip) archive_read_support_format_7zip(reader);
  if (packing == Packing::Rar) {
    archive_read_support_format_rar(reader);
    archive_read_support_format_rar5(reader);
  }
}

/// libarchive puts a member's method into the format's name. Windows itself makes large zips with
/// Deflate64.
bool namesKnownMethod(const char* format) {
  const std::string_view name = format != nullptr ? format : "";
  constexpr std::array kUnknown{"deflation-64", "implod", "shrink", "reduced", "Quantum"};
  return std::none_of(kUnknown.begin(), kUnknown.end(),
                      [&](const char* method) { return name.find(method) != name.npos; });
}

}  // namespace

std::string memberName(std::string raw) {
  if (!support::isUtf8(raw)) raw = toUtf8(raw, kDosCodePage).value_or(raw);
  std::replace(raw.begin(), raw.end(), '\\', '/');
  return raw;
}

std::string withoutDrive(std::string name) {
  if (name.size() > 2 && name.compare(1, 2, ":/") == 0) name.erase(1, 1);
  return name;
}

bool leavesArchive(std::string_view name) {
  if (name.starts_with('/') || (name.size() > 1 && name[1] == ':')) return true;
  int depth = 0;
  for (const std::string& part : support::split(name, '/')) {
    if (part.empty() || part == ".") continue;
    depth += part == ".." ? -1 : 1;
    if (depth < 0) return true;
  }
  return false;
}

void checkMemberName(const std::string& path, const Member& member) {
  if (member.name.size() > support::limits::kMemberNameBytes) {
    throw support::Failure(
        support::codes::kLimit, path,
        fmt::format("the archive is past the limit of {} bytes in a member's name",
                    support::limits::kMemberNameBytes));
  }
  const std::string folder = member.name.substr(0, member.name.rfind('/') + 1);
  const bool linksOut = !member.linkTarget.empty() && (member.linkTarget.starts_with('/') ||
                                                       leavesArchive(folder + member.linkTarget));
  if (linksOut || leavesArchive(member.name)) {
    throw support::Failure(codes::kOutside, path,
                           fmt::format("the member '{}' {} a path outside the archive, which no "
                                       "driver needs; get a copy from the printer's maker",
                                       member.name, linksOut ? "links to" : "names"));
  }
}

bool mentionsPassword(std::string_view complaint) {
  const std::string text = support::lowered(complaint);
  return std::ranges::any_of(std::array{"password", "passphrase", "encrypt"},
                             [&](const char* word) { return text.find(word) != text.npos; });
}

ArchiveFault::ArchiveFault(const std::string& path, std::string cause)
    : Failure(codes::kDamagedArchive, path,
              mentionsPassword(cause)
                  ? "the archive has a password; unpack it yourself and give the folder"
                  : "the archive can't be unpacked (" + cause +
                        "); get a fresh copy, or unpack it yourself and give the folder"),
      cause_(std::move(cause)) {}

ArchiveReader::ArchiveReader(std::string path, Bytes bytes, std::optional<Packing> packing)
    : path_(std::move(path)),
      bytes_(std::move(bytes)),
      archive_(archive_read_new(), archive_read_free) {
  if (!archive_) throw std::bad_alloc();
  supportFormat(archive_.get(), packing);
  connectInput();
  if (archive_read_open1(archive_.get()) != ARCHIVE_OK) fail();
}

void ArchiveReader::connectInput() {
  archive_read_set_callback_data(archive_.get(), this);
  archive_read_set_read_callback(archive_.get(), [](archive*, void* self, const void** block) {
    auto& reader = *static_cast<ArchiveReader*>(self);
    reader.block_ = reader.bytes_.read(reader.position_, kBlockBytes);
    reader.position_ += std::ssize(reader.block_);
    *block = reader.block_.data();
    return static_cast<la_ssize_t>(reader.block_.size());
  });
  archive_read_set_seek_callback(
      archive_.get(), [](archive*, void* self, la_int64_t offset, int from) -> la_int64_t {
        auto& reader = *static_cast<ArchiveReader*>(self);
        const auto size = static_cast<std::int64_t>(reader.bytes_.size());
        const std::int64_t base = from == SEEK_END ? size : from == SEEK_CUR ? reader.position_ : 0;
        if (offset < -base || offset > size - base) return ARCHIVE_FATAL;
        return reader.position_ = base + offset;
      });
  archive_read_set_skip_callback(archive_.get(), [](archive*, void* self, la_int64_t wanted) {
    auto& reader = *static_cast<ArchiveReader*>(self);
    const la_int64_t skipped =
        std::min(wanted, static_cast<la_int64_t>(reader.bytes_.size()) - reader.position_);
    reader.position_ += skipped;
    return skipped;
  });
}

std::optional<Member> ArchiveReader::next() {
  const Utf8Locale locale;
  archive_entry* entry = nullptr;
  const int status = archive_read_next_header(archive_.get(), &entry);
  if (status == ARCHIVE_EOF) return std::nullopt;
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) fail();
  unread_ = static_cast<std::uint64_t>(archive_entry_size(entry));
  return Member{.name = nameOrEmpty(archive_entry_pathname(entry)),
                .size = unread_,
                .regular = archive_entry_filetype(entry) == AE_IFREG,
                .linkTarget = nameOrEmpty(archive_entry_symlink(entry)),
                .decodable = namesKnownMethod(archive_format_name(archive_.get()))};
}

std::size_t ArchiveReader::readContent(char* buffer, std::size_t size) {
  const la_ssize_t count = archive_read_data(archive_.get(), buffer, size);
  if (count < 0) fail();
  if (static_cast<std::uint64_t>(count) > unread_) {
    throw ArchiveFault(path_, "a member is longer than it claims");
  }
  if (count == 0 && unread_ > 0) throw ArchiveFault(path_, "a member is shorter than it claims");
  unread_ -= count;
  return count;
}

std::optional<std::string> ArchiveReader::content(std::size_t limit) {
  if (unread_ > limit) return std::nullopt;
  std::string bytes;
  bytes.reserve(unread_);
  copyContent([&](std::string_view piece) { bytes.append(piece); });
  return bytes;
}

std::string ArchiveReader::head() {
  std::array<char, kHeadBytes> bytes{};
  return {bytes.data(), readContent(bytes.data(), bytes.size())};
}

void ArchiveReader::copyContent(const std::function<void(std::string_view)>& take) {
  std::array<char, kBlockBytes> block;
  while (const std::size_t count = readContent(block.data(), block.size())) {
    take({block.data(), count});
  }
}

void ArchiveReader::fail() const {
  const char* cause = archive_error_string(archive_.get());
  throw ArchiveFault(path_,
                     std::string(support::trimmed(cause != nullptr ? cause : "it is cut off")));
}

}  // namespace gpdconv::gpd::package
