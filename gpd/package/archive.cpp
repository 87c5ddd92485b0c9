#include "gpd/package/archive.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <clocale>

#include "gpd/encoding.hpp"
#include "gpd/package/codes.hpp"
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

std::string memberName(const char* raw) {
  std::string name = raw != nullptr ? raw : "";
  if (!support::isUtf8(name)) name = toUtf8(name, kDosCodePage).value_or(name);
  std::replace(name.begin(), name.end(), '\\', '/');
  return name;
}

}  // namespace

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

ArchiveReader::ArchiveReader(std::string path, std::shared_ptr<const std::string> bytes)
    : path_(std::move(path)),
      bytes_(std::move(bytes)),
      archive_(archive_read_new(), archive_read_free) {
  if (!archive_) throw std::bad_alloc();
  // Read as a stream, a zip that was cut off would seem to have fewer members.
  archive_read_support_format_zip_seekable(archive_.get());
  archive_read_support_format_cab(archive_.get());
  const int status = bytes_
                         ? archive_read_open_memory(archive_.get(), bytes_->data(), bytes_->size())
                         : archive_read_open_filename(archive_.get(), path_.c_str(), kBlockBytes);
  if (status != ARCHIVE_OK) fail();
}

std::optional<Member> ArchiveReader::next() {
  const Utf8Locale locale;
  archive_entry* entry = nullptr;
  const int status = archive_read_next_header(archive_.get(), &entry);
  if (status == ARCHIVE_EOF) return std::nullopt;
  if (status != ARCHIVE_OK && status != ARCHIVE_WARN) fail();
  claimedSize_ = static_cast<std::uint64_t>(archive_entry_size(entry));
  return Member{.name = memberName(archive_entry_pathname(entry)),
                .size = claimedSize_,
                .regular = archive_entry_filetype(entry) == AE_IFREG,
                .linkTarget = memberName(archive_entry_symlink(entry))};
}

std::optional<std::string> ArchiveReader::content(std::size_t limit) {
  if (claimedSize_ > limit) return std::nullopt;
  std::string bytes;
  bytes.reserve(claimedSize_);
  std::array<char, kBlockBytes> block;
  while (const la_ssize_t count = archive_read_data(archive_.get(), block.data(), block.size())) {
    if (count < 0) fail();
    if (bytes.size() + count > claimedSize_) {
      archive_set_error(archive_.get(), EINVAL, "a member is longer than it claims");
      fail();
    }
    bytes.append(block.data(), count);
  }
  return bytes;
}

void ArchiveReader::fail() const {
  const char* cause = archive_error_string(archive_.get());
  throw support::Failure(
      codes::kDamagedArchive, path_,
      "the archive can't be unpacked (" +
          std::string(support::trimmed(cause != nullptr ? cause : "it is cut off")) +
          "); get a fresh copy, or unpack it yourself and give the folder");
}

}  // namespace gpdconv::gpd::package
