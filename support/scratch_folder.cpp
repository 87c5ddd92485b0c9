#include "support/scratch_folder.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <memory>
#include <tuple>

#include "support/limits.hpp"

namespace gpdconv::support {
namespace {

/// Runs after fork(), where only system calls are safe.
[[noreturn]] void sweepWhenReleased(int pipe, const char* path) {
  setsid();  // out of reach of the terminal's Ctrl-C
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) std::ignore = std::signal(number, SIG_IGN);
  dup2(pipe, STDIN_FILENO);
  closeFilesFrom(STDOUT_FILENO);
  char byte = 0;
  while (read(STDIN_FILENO, &byte, 1) < 0 && errno == EINTR) {
  }
  const std::array<const char*, 5> command{"rm", "-rf", "--", path, nullptr};
  execv("/bin/rm", const_cast<char* const*>(command.data()));
  _exit(EXIT_FAILURE);
}

bool walkBelow(int parent, const std::string& name, const std::string& prefix, std::size_t depth,
               const std::function<bool(const FolderEntry&)>& visit) {
  if (depth > limits::kFolderDepth) return false;
  const int folder = openat(parent, name.c_str(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (folder < 0) return true;
  const std::unique_ptr<DIR, int (*)(DIR*)> listing(fdopendir(folder), closedir);
  if (!listing) {
    close(folder);
    throw std::bad_alloc();
  }
  // NOLINTNEXTLINE(concurrency-mt-unsafe): no other thread has this listing.
  while (const dirent* next = readdir(listing.get())) {
    FolderEntry entry{.folder = folder, .name = next->d_name, .path = prefix + next->d_name};
    if (entry.name == "." || entry.name == ".." ||
        fstatat(folder, next->d_name, &entry.status, AT_SYMLINK_NOFOLLOW) != 0) {
      continue;
    }
    if (!visit(entry)) return false;
    if (S_ISDIR(entry.status.st_mode) &&
        !walkBelow(folder, entry.name, entry.path + '/', depth + 1, visit)) {
      return false;
    }
  }
  return true;
}

}  // namespace

std::string temporaryFolder() {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): we never change the environment.
  const char* named = std::getenv("TMPDIR");
  return std::filesystem::absolute(named != nullptr && *named != '\0' ? named : "/tmp").string();
}

ScratchFolder::ScratchFolder() : path_(temporaryFolder() + "/gpdconv-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw std::system_error(errno, std::generic_category());
  startSweeper();
  if (sweeper_ >= 0) return;
  const int cause = errno;
  rmdir(path_.c_str());
  throw std::system_error(cause, std::generic_category());
}

void ScratchFolder::startSweeper() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return;
  const Descriptor watched(ends[0]);
  lease_ = Descriptor(ends[1]);
  sweeper_ = fork();
  if (sweeper_ == 0) sweepWhenReleased(watched.number(), path_.c_str());
}

ScratchFolder::~ScratchFolder() {
  std::error_code error;
  try {
    walkFolder(path_, restoreAccess);
    std::filesystem::remove_all(path_, error);
  } catch (const std::bad_alloc&) {
    error = std::make_error_code(std::errc::not_enough_memory);
  }
  // What is nested too deeply for us is left to the sweeper, which a byte wakes.
  if (!error || writeAll(lease_.number(), "!")) kill(sweeper_, SIGKILL);
  while (waitpid(sweeper_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

bool walkFolder(const std::string& path, const std::function<bool(const FolderEntry&)>& visit) {
  return walkBelow(AT_FDCWD, path, "", 0, visit);
}

bool restoreAccess(const FolderEntry& entry) {
  const mode_t mode = entry.status.st_mode;
  const mode_t needed = S_ISDIR(mode) ? S_IRWXU : S_IRUSR;
  // Root needs no rights, and must not change a mode by a name that another user controls.
  if (geteuid() != 0 && !S_ISLNK(mode) && (mode & needed) != needed) {
    fchmodat(entry.folder, entry.name.c_str(), needed, 0);
  }
  return true;
}

void closeFilesFrom(int first) {
#ifdef SYS_close_range
  if (syscall(SYS_close_range, first, ~0U, 0) == 0) return;
#endif
  constexpr int kMostFiles = 65536;
  for (int number = first; number < kMostFiles; ++number) close(number);
}

}  // namespace gpdconv::support
