#include "gpd/package/bytes.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <tuple>

#include "gpd/package/codes.hpp"
#include "support/limits.hpp"
#include "support/scratch_folder.hpp"

namespace gpdconv::gpd::package {
namespace {

template <typename Take>
void forEachPiece(const Bytes& bytes, const Take& take) {
  for (std::uint64_t done = 0; done < bytes.size();) {
    const std::string piece = bytes.read(done, support::limits::kMegabyte);
    if (piece.empty()) throw std::system_error(EIO, std::generic_category());
    take(piece);
    done += piece.size();
  }
}

support::Descriptor namelessFile(Spool::Place place) {
  support::Descriptor file;
  if (place == Spool::Place::TemporaryFolder) {
    file = support::Descriptor(
        open(support::temporaryFolder().c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, S_IRUSR));
  }
  // Not every file system has files without a name.
  if (!file) file = support::Descriptor(memfd_create("gpdconv", MFD_CLOEXEC));
  if (!file) throw std::system_error(errno, std::generic_category());
  return file;
}

}  // namespace

Bytes::Bytes(std::shared_ptr<const std::string> memory)
    : memory_(std::move(memory)), size_(memory_->size()) {}

Bytes::Bytes(support::Descriptor file)
    : file_(std::make_shared<support::Descriptor>(std::move(file))) {
  struct stat status {};
  if (fstat(file_->number(), &status) == 0) size_ = status.st_size;
}

Bytes Bytes::ofFile(const std::string& path) {
  support::Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file) return Bytes(std::move(file));
  throw support::Failure(codes::kUnreadable, path,
                         "can't read it: " + std::generic_category().message(errno));
}

std::string Bytes::read(std::uint64_t offset, std::size_t count) const {
  if (offset >= size_) return {};
  count = std::min<std::uint64_t>(count, size_ - offset);
  if (memory_) return memory_->substr(start_ + offset, count);
  std::string bytes(count, '\0');
  std::size_t done = 0;
  while (done < count) {
    const ssize_t more = pread(file_->number(), &bytes[done], count - done,
                               static_cast<off_t>(start_ + offset + done));
    if (more == 0 || (more < 0 && errno != EINTR)) break;
    done += std::max<ssize_t>(more, 0);
  }
  bytes.resize(done);
  return bytes;
}

Bytes Bytes::slice(std::uint64_t offset, std::uint64_t count) const {
  Bytes part = *this;
  offset = std::min(offset, size_);
  part.start_ += offset;
  part.size_ = std::min(count, size_ - offset);
  return part;
}

void Bytes::copyTo(int descriptor) const {
  forEachPiece(*this, [&](std::string_view piece) {
    if (const auto error = support::writeAll(descriptor, piece)) throw std::system_error(error);
  });
}

void Spool::append(std::string_view bytes) {
  if (!file_) file_ = std::make_shared<support::Descriptor>(namelessFile(place_));
  lseek(file_->number(), static_cast<off_t>(size_), SEEK_SET);
  if (const auto error = support::writeAll(file_->number(), bytes)) throw std::system_error(error);
  size_ += bytes.size();
}

Bytes Spool::keep(const Bytes& bytes) {
  const std::uint64_t mark = size_;
  forEachPiece(bytes, [&](std::string_view piece) { append(piece); });
  return since(mark);
}

Bytes Spool::since(std::uint64_t mark) const {
  Bytes part;
  part.file_ = file_;
  part.start_ = mark;
  part.size_ = size_ - mark;
  return part;
}

void Spool::dropSince(std::uint64_t mark) {
  size_ = mark;
  if (file_) std::ignore = ftruncate(file_->number(), static_cast<off_t>(mark));
}

std::uint64_t numberAt(std::string_view bytes, std::size_t offset, std::size_t length) {
  if (offset > bytes.size() || length > bytes.size() - offset) return 0;
  std::uint64_t number = 0;
  while (length-- > 0) number = number << 8 | static_cast<unsigned char>(bytes[offset + length]);
  return number;
}

}  // namespace gpdconv::gpd::package
