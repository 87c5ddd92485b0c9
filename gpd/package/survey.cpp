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

class Surveyor {
 public:
  Surveyor(const std::string& input, Store& store, Catalogue& catalogue)
      : store_(store), catalogue_(catalogue), result_{.input = input} {}

  Survey run() {
    try {
      visitInput(result_.input);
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
    if (looksLikeArchive(head) && !file.name.ends_with('_'))
      return visitFolder(store_.open(file), 0);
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
        if ((key.ends_with(".exe") || key.ends_with(".msi")) && !installer_) installer_ = &file;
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
      if (const std::string head = store_.head(file); head.starts_with("ISc(")) {
        if (installer_ == nullptr) installer_ = &file;
        return notice(codes::kSkipped, file.path, whyNotGpd(head));
      }
      visitFolder(store_.open(file), depth + 1);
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
             " is the driver's installer, unpack it (7z x, cabextract, innoextract or unshield x) "
             "and give the folder";
    }
    return "there is no GPD in it; only drivers that have .gpd or .gp_ files can be converted";
  }

  Store& store_;
  Catalogue& catalogue_;
  Survey result_;
  const File* ppd_ = nullptr;
  const File* installer_ = nullptr;
};

}  // namespace

Survey survey(const std::string& input, Store& store, Catalogue& catalogue) {
  return Surveyor(input, store, catalogue).run();
}

}  // namespace gpdconv::gpd::package
