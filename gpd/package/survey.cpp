#include "gpd/package/survey.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "gpd/package/codes.hpp"
#include "gpd/package/compressed.hpp"
#include "gpd/package/file_kind.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

/// "a, b, c and 4 more".
std::string someNames(const std::set<std::string>& names) {
  constexpr std::size_t kShown = 3;
  std::vector<std::string> shown(
      names.begin(), std::next(names.begin(), static_cast<int>(std::min(names.size(), kShown))));
  const std::size_t more = names.size() - shown.size();
  return support::join(shown, ", ") + (more == 0 ? "" : fmt::format(" and {} more", more));
}

/// Of an INF or manifest that names no GPD, whether present or missing.
std::string whyNoGpd(const Contents& contents) {
  return contents.otherFiles.empty() ? "it lists no printer"
                                     : "it installs no GPD, only " + someNames(contents.otherFiles);
}

bool namesInstaller(const File& file) {
  const std::string key = support::lowered(file.name);
  return key.ends_with(".exe") || key.ends_with(".msi") || key.ends_with(".7z") ||
         key.ends_with(".rar");
}

/// The archive on disk that a file is in, however deeply; null if it is itself on disk.
const File* downloadHolding(const File& file) {
  const File* archive = file.folder->archive;
  while (archive != nullptr && archive->folder->archive != nullptr) {
    archive = archive->folder->archive;
  }
  return archive;
}

class Surveyor {
 public:
  Surveyor(const std::string& input, Store& store, Catalogue& catalogue)
      : store_(store), catalogue_(catalogue), result_{.input = input} {}

  Survey run() {
    try {
      visitInput(result_.input);
      reportUnopenedInstallers();
      if (result_.candidates.empty())
        throw support::Failure(codes::kNoDriver, result_.input, advice());
    } catch (const support::Failure& failure) {
      fail(failure.diagnostic());
    }
    return std::move(result_);
  }

 private:
  void fail(support::Diagnostic error) {
    result_.candidates.push_back({.failure = std::move(error)});
  }

  void notice(support::Code code, const std::string& path, std::string message) {
    result_.notices.push_back(support::diagnose(code, path, std::move(message)));
  }

  void visitInput(std::string path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
      while (path.size() > 1 && path.ends_with('/')) path.pop_back();
      return visitFolder(store_.folder(path == "." ? "" : path), 0);
    }
    const File& file = store_.file(path);
    const FileKind kind = kindByName(lookupKey(file.name));
    const std::string head = store_.head(file);
    if (!file.name.ends_with('_')) {
      if (looksLikeArchive(head)) return visitOpened(file, store_.open(file), 0);
      const Folder* top = mayHavePayload(head) ? store_.openInstaller(file) : nullptr;
      if (top != nullptr) return visitOpened(file, *top, 0);
    }
    // By its head alone, as an installer is often too large to read.
    const std::string advice = whyNotGpd(isCompressed(head) ? *store_.text(file) : head);
    if (!advice.empty()) throw support::Failure(codes::kNotADriver, path, advice);
    const bool installs = kind == FileKind::Inf || kind == FileKind::Manifest;
    if (installs) catalogue_.read(file);  // first, so that its names lead those of its neighbours
    catalogue_.readAround(*file.folder);
    if (installs) return visitInf(file);
    result_.named = true;
    result_.candidates.push_back({&file});
    const Listing* listing = catalogue_.find(file);
    if (listing != nullptr && !listing->models.empty()) return;
    // The INF that would have named it may be a faulty one.
    for (const File* inf : catalogue_.unusedIn(*file.folder)) noteInf(*inf);
  }

  void visitInf(const File& file) {
    const Contents& contents = catalogue_.read(file);
    if (contents.failure) throw support::Failure(*contents.failure);
    for (const File* gpd : contents.gpds) {
      catalogue_.readAround(*gpd->folder);
      result_.candidates.push_back({gpd});
    }
    const std::string missing =
        "it names files that are not beside it: " + someNames(contents.missing) +
        "; copy the whole driver folder";
    if (!contents.gpds.empty()) {
      if (!contents.missing.empty()) notice(codes::kMissingGpd, file.path, missing);
      noteOtherModels(file, contents);
    } else if (!contents.missing.empty()) {
      throw support::Failure(codes::kNoDriver, file.path, missing);
    } else {
      const char* remedy =
          contents.otherFiles.empty()
              ? "; give the INF that lies beside the GPD files"
              : "; CUPS takes a PPD as it is, and other drivers can't be converted";
      throw support::Failure(codes::kNoDriver, file.path, whyNoGpd(contents) + remedy);
    }
  }

  void visitFolder(const Folder& folder, std::size_t depth) {
    if (!folder.error.empty()) {
      return fail(
          support::diagnose(codes::kUnreadable, folder.path, "can't list it: " + folder.error));
    }
    if (depth > support::limits::kFolderDepth) {
      return fail(support::diagnose(support::codes::kLimit, folder.path,
                                    fmt::format("it is past the limit of {} folders within folders",
                                                support::limits::kFolderDepth)));
    }
    catalogue_.readAround(folder);
    for (const auto& [key, file] : folder.files) {
      // "a.gp_" beside "a.gpd" is the same file.
      if (!file.name.ends_with('_') || &folder.files.lower_bound(key)->second == &file) {
        visitFile(key, file, depth);
      }
    }
    for (const std::string& link : folder.linkedFolders) {
      notice(codes::kSkippedLink, link, "a link to a folder is not followed; give it as an input");
    }
    for (const auto& [key, name] : folder.subfolders) {
      visitFolder(store_.subfolder(folder, name), depth + 1);
    }
  }

  void visitFile(const std::string& key, const File& file, std::size_t depth) {
    switch (kindByName(key)) {
      case FileKind::Gpd:
        return result_.candidates.push_back({&file});
      case FileKind::Inf:
      case FileKind::Manifest:
        return noteInf(file);
      case FileKind::Archive:
        return visitArchive(file, depth);
      case FileKind::Other:
        if (key.ends_with(".ppd") && ppd_ == nullptr) ppd_ = &file;
        if (mayBeInstaller(key) && !visitInstaller(file, depth) && installer_ == nullptr &&
            namesInstaller(file)) {
          installer_ = &file;
        }
    }
  }

  void visitOpened(const File& file, const Folder& top, std::size_t depth) {
    const std::size_t before = result_.candidates.size();
    visitFolder(top, depth);
    const std::string trouble = store_.unpackingTrouble(file);
    if (trouble.empty()) return;
    if (result_.candidates.size() == before) {
      throw support::Failure(codes::kUnpackFailed, file.path, "no GPD came out of it: " + trouble);
    }
    notice(codes::kPartlyUnpacked, file.path,
           "only some of its files came out, so models or labels may be missing: " + trouble);
  }

  /// False if the file turns out to be no installer.
  bool visitInstaller(const File& file, std::size_t depth) {
    try {
      const Folder* top = store_.openInstaller(file);
      if (top == nullptr) return false;
      const std::size_t before = result_.candidates.size() + unopened_.size();
      visitOpened(file, *top, depth + 1);
      if (result_.candidates.size() + unopened_.size() == before &&
          file.folder->archive == nullptr) {
        notice(codes::kSkipped, file.path, "there is no GPD in it");
      }
    } catch (const support::Failure& failure) {
      // A file that can't be read is of no concern unless its name makes it an installer.
      if (failure.diagnostic().code.name == codes::kUnreadable.name && !namesInstaller(file)) {
        return false;
      }
      unopened_.emplace_back(&file, failure.diagnostic());
    }
    return true;
  }

  /// An installer that can't be opened is an error where it is what the user brought, as in a
  /// folder of downloads. Beside a driver it is most likely a utility, and mustn't fail the
  /// conversion.
  void reportUnopenedInstallers() {
    std::set<const File*> holders;  // the archives with a GPD in them, and null for the disk
    std::set<const File*> fruitfulDownloads;
    for (const Candidate& candidate : result_.candidates) {
      if (candidate.gpd == nullptr) continue;
      holders.insert(candidate.gpd->folder->archive);
      fruitfulDownloads.insert(downloadHolding(*candidate.gpd));
    }
    for (auto& [file, error] : unopened_) {
      const File* holder = file->folder->archive;
      if (holders.contains(holder)) {
        notice(codes::kSkipped, file->path, error.message);
      } else if (!fruitfulDownloads.contains(downloadHolding(*file))) {
        fail(std::move(error));
      } else {
        notice(codes::kPartlyUnpacked, file->path, "models may be missing: " + error.message);
      }
    }
  }

  void noteInf(const File& file) {
    const Contents& contents = catalogue_.read(file);
    if (contents.failure) {
      notice(codes::kIgnoredInf, file.path, "its names are not used: " + contents.failure->message);
    } else if (!contents.missing.empty()) {
      notice(codes::kSkipped, file.path,
             "it names files that are not there: " + someNames(contents.missing));
    } else if (!contents.gpds.empty()) {
      noteOtherModels(file, contents);
    } else if (!catalogue_.isIncluded(file)) {
      notice(codes::kSkipped, file.path, "its names are not used: " + whyNoGpd(contents));
    }
  }

  void noteOtherModels(const File& file, const Contents& contents) {
    if (contents.otherFiles.empty()) return;
    notice(codes::kSkipped, file.path,
           "some of its models have no GPD, only " + someNames(contents.otherFiles));
  }

  void visitArchive(const File& file, std::size_t depth) {
    try {
      // InstallShield's own format is also called .cab, and lies beside many a driver.
      const std::string head = store_.head(file);
      if (head.starts_with("ISc(")) {
        if (installer_ == nullptr) installer_ = &file;
        return notice(codes::kSkipped, file.path, whyNotGpd(head));
      }
      if (!looksLikeArchive(head) && visitInstaller(file, depth)) return;
      visitOpened(file, store_.open(file), depth + 1);
    } catch (const support::Failure& failure) {
      // Past a limit, the outermost archive is given up at once: all its others would fail too.
      const bool nested = file.folder->archive != nullptr;
      if (nested && failure.diagnostic().code.name == support::codes::kLimit.name) throw;
      fail(failure.diagnostic());
    }
  }

  std::string advice() const {
    if (ppd_ != nullptr) {
      return "there is no GPD in it, but there is a PPD, which CUPS takes as it is: " + ppd_->path;
    }
    if (installer_ != nullptr) {
      return "there is no GPD in it; if " + installer_->path +
             " is the driver's installer, it is of a kind that gpdconv can't read; unpack it "
             "(unshield x, or on Windows) and give the folder";
    }
    return "there is no GPD in it; only drivers that have .gpd or .gp_ files can be converted";
  }

  Store& store_;
  Catalogue& catalogue_;
  Survey result_;
  std::vector<std::pair<const File*, support::Diagnostic>> unopened_;
  const File* ppd_ = nullptr;
  const File* installer_ = nullptr;
};

}  // namespace

Survey survey(const std::string& input, Store& store, Catalogue& catalogue) {
  return Surveyor(input, store, catalogue).run();
}

}  // namespace gpdconv::gpd::package
