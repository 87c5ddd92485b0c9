#include "convert/cli/output_files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <utility>

#include "convert/codes.hpp"
#include "support/descriptor.hpp"

namespace gpdconv::convert {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kNewFileMode = 0666;  // less the umask

[[noreturn]] void failToWrite(const std::string& path, int error) {
  throw support::Failure(codes::kUnwritable, path == "-" ? "standard output" : path,
                         "can't write it: " + std::generic_category().message(error));
}

void writeFully(int descriptor, std::string_view bytes, const std::string& path) {
  if (const std::error_code error = support::writeAll(descriptor, bytes))
    failToWrite(path, error.value());
}

bool isWrittenThrough(const std::string& destination) {
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(destination, ignored);
  return destination == "-" || fs::is_symlink(status) || fs::is_other(status);
}

}  // namespace

DeferredSignals::DeferredSignals() {
  sigset_t deferred;
  sigemptyset(&deferred);
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) sigaddset(&deferred, number);
  pthread_sigmask(SIG_BLOCK, &deferred, &previous_);
}

DeferredSignals::~DeferredSignals() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }

OutputFiles::~OutputFiles() {
  if (last_ >= 0) close(last_);
  for (const Staged& file : staged_) unlink(file.hidden.c_str());
}

void OutputFiles::add(const std::string& path, std::string_view bytes) {
  closeLast();
  const fs::path folder = fs::path(path).parent_path();
  std::error_code error;
  // Renaming would fail on it, after the files before it were in place.
  if (fs::is_directory(path, error)) failToWrite(path, EISDIR);
  if (!folder.empty() && (fs::create_directories(folder, error), error)) {
    failToWrite(path, error.value());
  }
  for (std::size_t attempt = staged_.size(); last_ < 0; ++attempt) {
    std::string hidden = folder / fmt::format(".gpdconv-{}-{}.tmp", getpid(), attempt);
    last_ = open(hidden.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode);
    if (last_ < 0 && errno != EEXIST) failToWrite(path, errno);
    if (last_ >= 0) staged_.push_back({path, std::move(hidden)});
  }
  append(bytes);
}

void OutputFiles::append(std::string_view bytes) { writeFully(last_, bytes, staged_.back().path); }

void OutputFiles::closeLast() {
  // On a network disk, this is where a lack of space shows.
  if (last_ >= 0 && close(std::exchange(last_, -1)) != 0) failToWrite(staged_.back().path, errno);
}

void OutputFiles::commit() {
  closeLast();
  for (std::size_t i = 0; i < staged_.size(); ++i) {
    if (std::rename(staged_[i].hidden.c_str(), staged_[i].path.c_str()) == 0) continue;
    const int error = errno;
    for (std::size_t placed = 0; placed < i; ++placed) unlink(staged_[placed].path.c_str());
    failToWrite(staged_[i].path, error);
  }
  staged_.clear();
}

void ProtectedFiles::add(const std::vector<std::string>& paths) {
  for (const std::string& path : paths) {
    struct stat file {};
    if (stat(path.c_str(), &file) == 0 && S_ISREG(file.st_mode))
      files_.emplace(file.st_dev, file.st_ino);
  }
}

bool ProtectedFiles::contains(const std::string& path) const {
  struct stat file {};
  return stat(path.c_str(), &file) == 0 && files_.contains({file.st_dev, file.st_ino});
}

Spool::Spool(std::string destination)
    : destination_(std::move(destination)), file_(std::tmpfile(), std::fclose) {
  if (!file_) failToWrite(P_tmpdir, errno);
  if (!isWrittenThrough(destination_)) OutputFiles().add(destination_, "");
}

void Spool::append(std::string_view bytes) {
  const bool written = std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) == bytes.size();
  if (!written && error_ == 0) error_ = errno;
}

void Spool::deliver() {
  if (error_ == 0 && std::fflush(file_.get()) != 0) error_ = errno;
  if (error_ != 0) failToWrite(destination_, error_);
  const auto copy = [&](const auto& write) {
    std::rewind(file_.get());
    std::array<char, 65536> block;
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file_.get())) {
      write(std::string_view(block.data(), count));
    }
    if (std::ferror(file_.get()) != 0) failToWrite(destination_, errno);
  };
  if (destination_ == "-") return copy(writeStandardOutput);
  if (isWrittenThrough(destination_)) {
    const decltype(file_) target(std::fopen(destination_.c_str(), "we"), std::fclose);
    if (!target) failToWrite(destination_, errno);
    return copy([&](auto bytes) { writeFully(fileno(target.get()), bytes, destination_); });
  }
  OutputFiles files;
  files.add(destination_, "");
  copy([&](auto bytes) { files.append(bytes); });
  files.commit();
}

void writeStandardOutput(std::string_view bytes) { writeFully(STDOUT_FILENO, bytes, "-"); }

}  // namespace gpdconv::convert
