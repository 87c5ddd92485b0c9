#pragma once

#include <sys/stat.h>

#include <functional>
#include <string>

#include "support/descriptor.hpp"

namespace gpdconv::support {

/// $TMPDIR, or /tmp.
std::string temporaryFolder();

/// A temporary folder that only this user can enter, and that goes with this object.
///
/// A destructor doesn't run when the process is killed, and a library can't take over the signals.
/// So a small child process waits on a pipe, and removes the folder once nobody holds that open.
class ScratchFolder {
 public:
  /// Throws std::system_error.
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::string& path() const { return path_; }

  /// A program that writes in the folder inherits this, so that the folder outlives it.
  int lease() const { return lease_.number(); }

 private:
  void startSweeper();

  std::string path_;
  Descriptor lease_;
  pid_t sweeper_ = -1;
};

struct FolderEntry {
  int folder;        ///< the open folder that holds it
  std::string name;  ///< within that
  std::string path;  ///< below the top
  struct stat status;
};

/// Visits everything below a folder, a folder before what it holds, and never follows a link.
/// Stops and returns false if `visit` does, or if folders are nested deeper than kFolderDepth.
bool walkFolder(const std::string& path, const std::function<bool(const FolderEntry&)>& visit);

/// For walkFolder(): gives the owner back the rights that an archive's modes took away.
bool restoreAccess(const FolderEntry& entry);

/// Closes every file from this number on. Safe between fork() and exec().
void closeFilesFrom(int first);

}  // namespace gpdconv::support
