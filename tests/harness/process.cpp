#include "tests/harness/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <thread>

namespace gpdconv::test {
namespace {

void redirect(int descriptor, const fs::path& path, int flags) {
  const int opened = open(path.c_str(), flags);
  if (opened < 0 || dup2(opened, descriptor) < 0) _exit(126);
  close(opened);
}

[[noreturn]] void become(std::vector<std::string> arguments, const RunOptions& options,
                         const TempDir& logs) {
  prctl(PR_SET_PDEATHSIG, SIGTERM);  // no server outlives a test that crashed
  redirect(STDIN_FILENO, options.input, O_RDONLY);
  redirect(STDOUT_FILENO, logs / "out", O_WRONLY);
  redirect(STDERR_FILENO, logs / "err", O_WRONLY);
  if (!options.folder.empty() && chdir(options.folder.c_str()) != 0) _exit(126);
  const char* path = getenv("PATH");
  setenv("PATH", (std::string(path != nullptr ? path : "/usr/bin") + ":/usr/sbin").c_str(), 1);
  for (const auto& [name, value] : options.environment) setenv(name.c_str(), value.c_str(), 1);
  std::vector<char*> argv(arguments.size() + 1);
  for (std::size_t i = 0; i < arguments.size(); ++i) argv[i] = arguments[i].data();
  execvp(argv[0], argv.data());
  perror(argv[0]);
  _exit(127);
}

}  // namespace

Process::Process(const std::vector<std::string>& arguments, const RunOptions& options) {
  logs_.write("out", "");
  logs_.write("err", "");
  const pid_t pid = fork();
  if (pid < 0) throw std::runtime_error("can't start " + arguments.front());
  if (pid == 0) become(arguments, options, logs_);
  pid_ = pid;
}

Process::~Process() {
  if (!pid_) return;
  signal(SIGTERM);
  waitpid(*pid_, nullptr, 0);
}

void Process::signal(int number) const { kill(pid_.value(), number); }

RunResult Process::wait() {
  int status = 0;
  waitpid(pid_.value(), &status, 0);
  pid_.reset();
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), readFile(logs_ / "out"),
          readFile(logs_ / "err")};
}

bool eventually(const std::function<bool()>& condition) {
  for (int tries = 0; tries < 3000; ++tries) {
    if (condition()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  return false;
}

}  // namespace gpdconv::test
