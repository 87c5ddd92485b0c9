#pragma once

#include <sys/types.h>

#include <csignal>
#include <cstdio>
#include <memory>
#include <set>
#include <string>
#include <vector>

namespace gpdconv::convert {

/// While it lives, the signals that would end the program wait, in this thread and in those that it
/// starts.
class DeferredSignals {
 public:
  DeferredSignals();
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
  ~DeferredSignals();

 private:
  sigset_t previous_{};
};

/// Files that appear together and whole, or not at all. Each is written under a hidden name, and an
/// interrupt waits until all are in place or removed. Every fault is a support::Failure.
class OutputFiles {
 public:
  OutputFiles() = default;
  OutputFiles(const OutputFiles&) = delete;
  OutputFiles& operator=(const OutputFiles&) = delete;
  ~OutputFiles();

  /// Starts a file, and makes its folder.
  void add(const std::string& path, std::string_view bytes);

  /// Adds to the file that was started last.
  void append(std::string_view bytes);

  void commit();

 private:
  struct Staged {
    std::string path;
    std::string hidden;
  };

  void closeLast();

  DeferredSignals signals_;
  std::vector<Staged> staged_;
  int last_ = -1;  ///< descriptor
};

/// Plain files that no output may replace, by whatever path they are reached.
class ProtectedFiles {
 public:
  void add(const std::vector<std::string>& paths);
  bool contains(const std::string& path) const;

 private:
  std::set<std::pair<dev_t, ino_t>> files_;
};

/// Text of any length that is gathered on disk, in a file without a name.
class Spool {
 public:
  /// `destination` is a path, or "-" for standard output. Fails at once if it can't be written.
  explicit Spool(std::string destination);

  void append(std::string_view bytes);

  /// A plain file is replaced whole; a link, pipe or device is written to.
  void deliver();

 private:
  std::string destination_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  int error_ = 0;  ///< the first
};

void writeStandardOutput(std::string_view bytes);

}  // namespace gpdconv::convert
