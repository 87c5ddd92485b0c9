#include "support/confined_run.hpp"

#include <fcntl.h>
#include <grp.h>
#include <linux/landlock.h>
#include <poll.h>
#include <pwd.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <tuple>

#include "support/limits.hpp"
#include "support/scratch_folder.hpp"
#include "support/text.hpp"

namespace gpdconv::support {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t kKeptOutputBytes = 65536;
constexpr int kLeaseNumber = 3;

int orThrow(long result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return static_cast<int>(result);
}

struct Account {
  uid_t user = 65534;
  gid_t group = 65534;
};

/// Empty unless we are root.
std::optional<Account> unprivilegedAccount() {
  if (geteuid() != 0) return std::nullopt;
  passwd entry{};
  passwd* found = nullptr;
  std::array<char, 4096> text{};
  getpwnam_r("nobody", &entry, text.data(), text.size(), &found);
  if (found == nullptr || entry.pw_uid == 0 || entry.pw_gid == 0) return Account{};
  return Account{entry.pw_uid, entry.pw_gid};
}

long landlockVersion() {
  return syscall(SYS_landlock_create_ruleset, nullptr, 0, LANDLOCK_CREATE_RULESET_VERSION);
}

/// No descriptor if the kernel has no Landlock.
Descriptor rulesForWritingOnlyIn(int folder) {
  const long version = landlockVersion();
  if (version < 1) return Descriptor();
  // Rights that are newer than some distributions' headers.
  constexpr std::uint64_t kMoveBetweenFolders = 1U << 13;
  constexpr std::uint64_t kTruncate = 1U << 14;
  constexpr std::uint64_t kBindAndConnectTcp = 3;
  const std::uint64_t allowed =
      LANDLOCK_ACCESS_FS_WRITE_FILE | LANDLOCK_ACCESS_FS_REMOVE_DIR |
      LANDLOCK_ACCESS_FS_REMOVE_FILE | LANDLOCK_ACCESS_FS_MAKE_DIR | LANDLOCK_ACCESS_FS_MAKE_REG |
      (version >= 2 ? kMoveBetweenFolders : 0) | (version >= 3 ? kTruncate : 0);
  const std::uint64_t forbidden = LANDLOCK_ACCESS_FS_MAKE_SYM | LANDLOCK_ACCESS_FS_MAKE_CHAR |
                                  LANDLOCK_ACCESS_FS_MAKE_BLOCK | LANDLOCK_ACCESS_FS_MAKE_FIFO |
                                  LANDLOCK_ACCESS_FS_MAKE_SOCK;
  const std::array<std::uint64_t, 2> handled{allowed | forbidden,
                                             version >= 4 ? kBindAndConnectTcp : 0};
  Descriptor rules(orThrow(syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0)));
  const landlock_path_beneath_attr below{.allowed_access = allowed, .parent_fd = folder};
  orThrow(syscall(SYS_landlock_add_rule, rules.number(), LANDLOCK_RULE_PATH_BENEATH, &below, 0));
  return rules;
}

std::string programFolders() {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): we never change the environment.
  const char* path = std::getenv("PATH");
  std::vector<std::string> folders = split(path != nullptr ? path : "/usr/bin:/bin", ':');
  std::erase_if(folders, [](const std::string& folder) { return !folder.starts_with('/'); });
  return join(folders, ":");
}

/// All that the child needs is made before fork(), as only system calls are safe after it.
class Launch {
 public:
  explicit Launch(const ConfinedCommand& command)
      : command_(command),
        folder_(orThrow(open(command.folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC))),
        nothing_(orThrow(open("/dev/null", O_RDONLY | O_CLOEXEC))),
        rules_(rulesForWritingOnlyIn(folder_.number())) {
    if (account_) orThrow(fchown(folder_.number(), account_->user, account_->group));
    arguments_.push_back(command.program.c_str());
    for (const std::string& argument : command.arguments) arguments_.push_back(argument.c_str());
    arguments_.push_back(nullptr);
  }

  [[noreturn]] void become(int output) const {
    const std::array<const char*, 5> environment{path_.c_str(), "LC_ALL=C.UTF-8", "HOME=.",
                                                 "TMPDIR=.", nullptr};
    dup2(output, STDERR_FILENO);
    if (confine() && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(nothing_.number(), STDIN_FILENO) >= 0 && dup2(command_.lease, kLeaseNumber) >= 0 &&
        fcntl(kLeaseNumber, F_SETFD, 0) == 0) {
      closeFilesFrom(kLeaseNumber + 1);
      execve(arguments_[0], const_cast<char* const*>(arguments_.data()),
             const_cast<char* const*>(environment.data()));
    }
    std::ignore = writeAll(STDERR_FILENO, "error: it can't be started without privileges\n");
    _exit(EXIT_FAILURE);
  }

 private:
  static bool lower(decltype(RLIMIT_AS) resource, rlim_t most) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0) return false;
    limit.rlim_cur = limit.rlim_max = std::min(limit.rlim_cur, most);
    return setrlimit(resource, &limit) == 0;
  }

  bool dropPrivileges() const {
    return !account_ || (setgroups(0, nullptr) == 0 && setgid(account_->group) == 0 &&
                         setuid(account_->user) == 0);
  }

  bool confine() const {
    umask(S_IRWXG | S_IRWXO);
    // A file may pass the limit by one byte, so that the measuring sees why the program stopped.
    return setsid() >= 0 && chdir(command_.startFolder.c_str()) == 0 && lower(RLIMIT_CORE, 0) &&
           lower(RLIMIT_FSIZE, command_.allowance.bytes + 1) &&
           lower(RLIMIT_AS, limits::kUnpackerMemory) && dropPrivileges() &&
           prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
           (!rules_ || syscall(SYS_landlock_restrict_self, rules_.number(), 0) == 0) &&
           prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && getppid() == parent_;
  }

  const ConfinedCommand& command_;
  Descriptor folder_;
  Descriptor nothing_;
  Descriptor rules_;
  std::optional<Account> account_ = unprivilegedAccount();
  std::string path_ = "PATH=" + programFolders();
  std::vector<const char*> arguments_;
  pid_t parent_ = getpid();
};

/// A process and its children, none of which outlives this object.
class ProcessGroup {
 public:
  explicit ProcessGroup(pid_t leader) : leader_(leader) {}
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup() {
    kill(-leader_, SIGKILL);
    if (reapedElsewhere_) return;
    kill(leader_, SIGKILL);  // it may not have made its group yet
    while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  /// Empty while it runs. It isn't reaped here, so that its number stays ours.
  std::optional<Ending> ending() {
    siginfo_t state{};
    reapedElsewhere_ = waitid(P_PID, leader_, &state, WEXITED | WNOHANG | WNOWAIT) != 0;
    if (!reapedElsewhere_ && state.si_pid == 0) return std::nullopt;
    return state.si_code == CLD_EXITED && state.si_status == 0 ? Ending::Succeeded : Ending::Failed;
  }

 private:
  pid_t leader_;
  bool reapedElsewhere_ = false;  ///< as where the caller ignores SIGCHLD
};

std::optional<Ending> limitPassed(const ConfinedCommand& command) {
  std::uint64_t bytes = 0;
  std::size_t files = 0;
  const bool within = walkFolder(command.folder, [&](const FolderEntry& entry) {
    if (S_ISREG(entry.status.st_mode)) bytes += entry.status.st_size;
    return ++files <= command.allowance.files && bytes <= command.allowance.bytes &&
           restoreAccess(entry);
  });
  if (within) return std::nullopt;
  if (bytes > command.allowance.bytes) return Ending::TooLarge;
  return files > command.allowance.files ? Ending::TooManyFiles : Ending::TooDeep;
}

/// Waits a moment for more. False if none came.
bool gatherOutput(int pipe, std::string& output, int milliseconds) {
  pollfd waiting{.fd = pipe, .events = POLLIN};
  if (poll(&waiting, 1, milliseconds) <= 0) return false;
  const std::size_t start = output.size();
  output.resize(start + kKeptOutputBytes);
  const ssize_t count = read(pipe, &output[start], kKeptOutputBytes);
  output.resize(start + std::max<ssize_t>(count, 0));
  if (output.size() > 2 * kKeptOutputBytes) output.erase(0, output.size() - kKeptOutputBytes);
  if (count == 0) poll(nullptr, 0, std::min(milliseconds, 1));  // it is about to end
  return count > 0;
}

Ending watch(const ConfinedCommand& command, pid_t leader, int pipe, std::string& output) {
  constexpr std::chrono::milliseconds kPause{50};
  ProcessGroup group(leader);
  const Clock::time_point deadline = Clock::now() + command.allowance.time;
  for (Clock::time_point nextMeasure = Clock::now() + kPause; Clock::now() < deadline;) {
    gatherOutput(pipe, output, kPause.count());
    if (const auto ending = group.ending()) {
      gatherOutput(pipe, output, 0);
      return *ending;
    }
    if (Clock::now() < nextMeasure) continue;
    if (const auto passed = limitPassed(command)) return *passed;
    nextMeasure = Clock::now() + kPause;
  }
  return Ending::TooSlow;
}

}  // namespace

std::optional<std::string> findProgram(const std::string& name) {
  for (const std::string& folder : split(programFolders(), ':')) {
    std::string path = folder;
    path.append("/").append(name);
    if (!folder.empty() && access(path.c_str(), X_OK) == 0) return path;
  }
  return std::nullopt;
}

ConfinedResult runConfined(const ConfinedCommand& command) {
  const Launch launch(command);
  std::array<int, 2> ends{};
  orThrow(pipe2(ends.data(), O_CLOEXEC));
  const Descriptor reading(ends[0]);
  Descriptor writing(ends[1]);
  const pid_t leader = orThrow(fork());
  if (leader == 0) launch.become(writing.number());
  writing.close();
  ConfinedResult result{};
  result.ending = watch(command, leader, reading.number(), result.output);
  result.ending = limitPassed(command).value_or(result.ending);
  return result;
}

bool kernelConfinesWrites() { return landlockVersion() >= 1; }

}  // namespace gpdconv::support
