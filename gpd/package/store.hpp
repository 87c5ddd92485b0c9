#pragma once

#include <deque>
#include <map>
#include <mutex>
#include <string>

#include "gpd/driver.hpp"
#include "gpd/package/cache.hpp"
#include "gpd/package/unpacking.hpp"

namespace gpdconv::gpd::package {

struct Folder;

/// A file on disk or in an archive. The Store owns it, and its address identifies it.
struct File {
  std::string name;
  std::string path;  ///< as the user would open it, with an archive as if it were a folder
  const Folder* folder = nullptr;
  std::size_t member = 0;        ///< its place in its archive
  std::uint64_t size = 0;        ///< if it is in an archive
  std::string linkTarget;        ///< the real path, if it is a symbolic link
  std::optional<Bytes> content;  ///< if it came through a pipe or out of an installer
};

struct Folder {
  std::string name;
  std::string path;                ///< "" for the working folder
  std::string realPath;            ///< without links; empty in an archive
  const File* archive = nullptr;   ///< null on disk
  const Folder* parent = nullptr;  ///< in an archive; the folder of the archive for its top one
  /// By lookupKey(). Of several that share a key, one that is not compressed comes first.
  std::multimap<std::string, File, std::less<>> files;
  std::multimap<std::string, std::string, std::less<>> subfolders;  ///< lower case to true name
  std::vector<std::string> architectures;  ///< the subfolders that are named for one
  std::vector<std::string> linkedFolders;  ///< paths of the symbolic links that lead out of it
  std::string error;                       ///< why it couldn't be listed

  void addSubfolder(const std::string& subfolder);
};

/// The disk, archives and installers as one tree, listed as far as it is asked for. What a batch
/// reads again and again is cached within a fixed budget. Safe to use from several threads.
/// Throws support::Failure for what can't be read.
class Store {
 public:
  Store(bool runUnpackers, const support::Allowance& unpackLimits);

  const Folder& folder(const std::string& path);
  const Folder& subfolder(const Folder& parent, const std::string& name);

  /// The folder above one that has no other name than an architecture's, such as "amd64". Else
  /// null.
  const Folder* packageAbove(const Folder& child);

  /// The file that the user named.
  const File& file(const std::string& path);

  /// The top folder of a zip or cab.
  const Folder& open(const File& archive) { return open(archive, {}); }

  /// The top folder of what an installer, 7z or RAR holds. Null if the file is none of these.
  const Folder* openInstaller(const File& file);

  /// Of a file that was opened: why it may hold more than its folder shows, else "".
  std::string unpackingTrouble(const File& installer);

  /// The first bytes, as they are stored.
  std::string head(const File& file);

  /// The bytes, expanded if they were compressed.
  std::shared_ptr<const std::string> text(const File& file);

  /// The strings of a DLL together with those of its language files.
  std::shared_ptr<const StringTable> strings(const File& library,
                                             const std::vector<const File*>& translations);

 private:
  /// The members that are sure to be wanted, by their places.
  using Members = std::map<std::size_t, std::shared_ptr<const std::string>>;

  struct OpenArchive {
    std::map<std::string, Folder> folders;  ///< by path
    /// The totals of an archive on disk count those inside it too.
    std::uint64_t bytes = 0;
    std::size_t members = 0;
    std::optional<Budget> budget;
    std::exception_ptr failure;
    std::string trouble;
    /// The members of a zip or cab that may be installers, by their places, once one is asked for.
    std::optional<std::map<std::size_t, Bytes>> spooled;
    std::exception_ptr spoolFailure;
  };

  Members unpack(const File& archive);
  const Folder& open(const File& archive, const std::vector<Payload>& payloads);
  void index(const File& archive, const std::vector<Payload>& payloads, OpenArchive& opened);
  bool indexArchive(const File& archive, OpenArchive& opened, OpenArchive& total);
  void indexInstaller(const File& installer, const std::vector<Payload>& payloads,
                      OpenArchive& opened, OpenArchive& total);
  static std::size_t addMember(const File& archive, const std::string& path, File file,
                               OpenArchive& opened);
  void spoolInstallers(const File& archive, OpenArchive& opened);
  Bytes bytesOf(const File& file);
  std::shared_ptr<const std::string> stored(const File& file, std::size_t limit);
  std::shared_ptr<const std::string> expanded(const File& file, std::size_t limit);
  std::shared_ptr<const std::string> extract(const File& file, std::size_t limit);
  std::shared_ptr<const Members> wanted(const File& archive);

  bool runUnpackers_;
  support::Allowance unpackLimits_;

  std::recursive_mutex mutex_;  ///< for the four containers below, which only grow
  Spool spool_;
  std::map<std::string, Folder> folders_;
  std::deque<File> unlisted_;
  std::map<const File*, OpenArchive> archives_;

  Cache<const File*, Members> members_;
  Cache<const File*, std::string> texts_;
  Cache<const File*, StringTable> strings_;
};

/// "a/b", or "b" if the folder is the working folder.
std::string joinPath(std::string_view folder, std::string_view name);

/// Whether a real path is a folder or lies below it.
bool isWithin(std::string_view path, std::string_view folder);

}  // namespace gpdconv::gpd::package
