#pragma once

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <stdexcept>
#include <string>
#include <vector>

namespace gpdconv::test {

using Seconds = std::chrono::duration<double>;
using Arguments = std::vector<std::string>;

/// The least of each over the rounds, which is what other work on the machine disturbs least.
struct Cost {
  Seconds cpu = Seconds::max();
  Seconds user = Seconds::max();  ///< the part of `cpu` outside the kernel
  Seconds elapsed = Seconds::max();
  double peakMegabytes = 0;  ///< the most
};

inline Seconds secondsOf(const timeval& time) {
  return std::chrono::seconds(time.tv_sec) + std::chrono::microseconds(time.tv_usec);
}

/// Runs one round of a program, whose standard output goes to `output`. Throws if it fails.
inline void measure(Arguments command, Cost& cost, const std::string& output = "/dev/null") {
  std::vector<char*> argv(command.size() + 1);
  for (std::size_t i = 0; i < command.size(); ++i) argv[i] = command[i].data();
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, output.c_str(),
                                   O_WRONLY | O_CREAT | O_TRUNC, 0600);
  posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  const auto start = std::chrono::steady_clock::now();
  pid_t child = 0;
  int status = posix_spawnp(&child, argv[0], &files, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&files);
  rusage usage{};
  if (status != 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) {
    throw std::runtime_error(command.front() + " failed");
  }
  cost.elapsed = std::min<Seconds>(cost.elapsed, std::chrono::steady_clock::now() - start);
  cost.cpu = std::min(cost.cpu, secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime));
  cost.user = std::min(cost.user, secondsOf(usage.ru_utime));
  cost.peakMegabytes = std::max(cost.peakMegabytes, static_cast<double>(usage.ru_maxrss) / 1024);
}

}  // namespace gpdconv::test
