#include "gpd/package/disk.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "gpd/package/codes.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd::package {
namespace {

class DiskFile {
 public:
  explicit DiskFile(const std::string& path)
      : path_(path), stream_(std::fopen(path.c_str(), "rbe"), std::fclose) {
    struct stat status {};
    if (!stream_ || fstat(fileno(stream_.get()), &status) != 0) fail();
    size_ = static_cast<std::size_t>(status.st_size);
  }

  /// 0 for a pipe.
  std::size_t size() const { return size_; }

  std::string read(std::size_t most) {
    std::string bytes;
    for (std::size_t step = size_ + 1; bytes.size() < most; step = bytes.size() + 4096) {
      const std::size_t start = bytes.size();
      step = std::min(step, most - start);
      bytes.resize(start + step);
      bytes.resize(start + std::fread(&bytes[start], 1, step, stream_.get()));
      if (std::ferror(stream_.get()) != 0) fail();
      if (bytes.size() < start + step) break;
    }
    return bytes;
  }

 private:
  [[noreturn]] void fail() const {
    throw support::Failure(codes::kUnreadable, path_,
                           "can't read it: " + std::generic_category().message(errno));
  }

  std::string path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream_;
  std::size_t size_ = 0;
};

}  // namespace

std::string readDisk(const std::string& path, std::size_t limit) {
  DiskFile file(path);
  if (file.size() > limit) throw tooLarge(path, limit);
  std::string bytes = file.read(limit + 1);
  if (bytes.size() > limit) throw tooLarge(path, limit);
  return bytes;
}

std::string readDiskHead(const std::string& path, std::size_t bytes) {
  return DiskFile(path).read(bytes);
}

void requireFolder(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISDIR(status.st_mode)) {
    throw support::Failure(codes::kUnreadable, path, "there is no such folder");
  }
}

support::Failure tooLarge(const std::string& path, std::size_t limit) {
  return {support::codes::kLimit, path,
          fmt::format("the file is larger than the limit of {} MB",
                      limit / support::limits::kMegabyte)};
}

}  // namespace gpdconv::gpd::package
