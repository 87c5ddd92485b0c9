#include "gpd/package/finder.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "gpd/package/codes.hpp"
#include "gpd/package/file_kind.hpp"
#include "gpd/package/outline.hpp"
#include "gpd/package/survey.hpp"
#include "gpd/package/twins.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd::package {
namespace {

/// The same for a file however it was reached.
std::string identityOf(const File& file) {
  if (!file.linkTarget.empty()) return file.linkTarget;
  const Folder& folder = *file.folder;
  if (folder.archive == nullptr) return joinPath(folder.realPath, file.name);
  return identityOf(*folder.archive) + file.path.substr(folder.archive->path.size());
}

/// A GPD, and its place among those that include each other.
struct GpdNode {
  const File* file = nullptr;
  Outline outline;
  std::optional<support::Diagnostic> failure;
  std::vector<GpdNode*> includes;
  const GpdNode* includer = nullptr;  ///< another GPD that includes it
  bool isModel = false;
  bool partOfModel = false;
  bool reported = false;
};

/// Tells the models among the inputs' GPDs from the files that they include.
class Finder {
 public:
  explicit Finder(const FindOptions& options)
      : store_(std::make_shared<Store>(options.runUnpackers, options.unpackLimits)),
        twins_(*store_, options.language) {
    for (const std::string& path : options.includeFolders) extra_.add(store_->folder(path));
  }

  std::vector<Found> find(const std::vector<std::string>& inputs) {
    std::vector<Survey> surveys;
    for (const std::string& input : inputs) {
      surveys.push_back(survey(input, *store_, catalogue_));
      // Now, while an archive's members are still in the cache.
      forEachGpd(surveys.back(), [](GpdNode&) {});
    }
    markCopiesOfIncludes(surveys);
    chooseModels(surveys);
    compareModels(surveys);
    std::vector<Found> found;
    std::vector<support::Diagnostic> notices;
    for (Survey& one : surveys) {
      const std::size_t first = found.size();
      report(one, found);
      notices.insert(notices.end(), one.notices.begin(), one.notices.end());
      if (found.size() > first) attach(notices, found[first]);
    }
    if (!found.empty()) attach(notices, found.back());
    return found;
  }

 private:
  static void attach(std::vector<support::Diagnostic>& notices, Found& found) {
    found.diagnostics.insert(found.diagnostics.end(), notices.begin(), notices.end());
    notices.clear();
  }

  template <typename Visit>
  void forEachGpd(const Survey& one, const Visit& visit) {
    for (const Candidate& candidate : one.candidates) {
      if (candidate.gpd != nullptr) visit(explore(*candidate.gpd));
    }
  }

  SearchPath searchPath(const File& gpd) const {
    SearchPath search(*store_);
    search.addAround(*gpd.folder);
    const Listing* listing = catalogue_.find(gpd);
    if (listing != nullptr && listing->search != nullptr) search.add(*listing->search);
    if (listing != nullptr && !listing->models.empty()) {
      search.rename(*listing->models.front().installation);
    }
    search.add(extra_);
    return search;
  }

  /// The node of a GPD, with those of all that it includes.
  GpdNode& explore(const File& gpd) {
    std::vector<GpdNode*> pending;
    const auto nodeOf = [&](const File& file) -> GpdNode& {
      const auto [known, added] = nodes_.try_emplace(identityOf(file), GpdNode{&file});
      if (added) pending.push_back(&known->second);
      return known->second;
    };
    GpdNode& root = nodeOf(gpd);
    if (pending.empty()) return root;
    const SearchPath search = searchPath(gpd);
    while (!pending.empty()) {
      GpdNode& node = *pending.back();
      pending.pop_back();
      for (const File* file : readOutline(node, search)) {
        GpdNode& included = nodeOf(*file);
        if (&included == &node) continue;
        node.includes.push_back(&included);
        if (included.includer == nullptr) included.includer = &node;
      }
    }
    return root;
  }

  /// Returns the files that it includes.
  std::vector<const File*> readOutline(GpdNode& node, const SearchPath& search) {
    std::vector<const File*> files;
    try {
      const auto text = store_->text(*node.file);
      std::string advice = whyNotGpd(*text);
      if (advice.empty()) node.outline = outlineOf(*text);
      if (advice.empty() && !node.outline.hasEntries) {
        advice =
            "this is not a GPD, as no line is an entry such as *GPDSpecVersion; give a GPD, "
            "an INF, an archive, an installer or a folder";
      }
      if (!advice.empty()) throw support::Failure(codes::kNotADriver, node.file->path, advice);
      for (const std::string& name : std::exchange(node.outline.includes, {})) {
        if (const File* file = search.find(name)) files.push_back(file);
      }
    } catch (const support::Failure& failure) {
      node.failure = failure.diagnostic();
    }
    return files;
  }

  /// The GPD and what it includes, as far as a driver may.
  static std::vector<GpdNode*> closure(GpdNode& root) {
    std::vector<GpdNode*> all{&root};
    std::unordered_set<const GpdNode*> seen{&root};
    for (std::size_t i = 0; i < all.size() && all.size() <= support::limits::kIncludes; ++i) {
      for (GpdNode* included : all[i]->includes) {
        if (seen.insert(included).second) all.push_back(included);
      }
    }
    return all;
  }

  static bool describesPrinter(GpdNode& node) {
    const auto all = closure(node);
    return std::any_of(all.begin(), all.end(), [](auto* n) { return n->outline.describesPrinter; });
  }

  static void makeModel(GpdNode& node) {
    node.isModel = true;
    for (GpdNode* part : closure(node)) part->partOfModel = true;
  }

  /// An installer may write a file once for each architecture, and an unpacker then gives the later
  /// ones other names. Nothing includes those, but they are no more models than the first is.
  void markCopiesOfIncludes(const std::vector<Survey>& surveys) {
    std::map<std::pair<const Folder*, std::size_t>, const GpdNode*> includes;
    for (const auto& [identity, node] : nodes_) {
      if (node.includer == nullptr || !node.file->content || node.failure) continue;
      includes.try_emplace({node.file->folder, node.outline.digest}, &node);
    }
    for (const Survey& one : surveys) {
      forEachGpd(one, [&](GpdNode& node) {
        const auto original = includes.find({node.file->folder, node.outline.digest});
        if (node.includer != nullptr || original == includes.end()) return;
        node.includer = original->second->includer;
        node.partOfModel = true;
      });
    }
  }

  void chooseModels(const std::vector<Survey>& surveys) {
    for (const Survey& one : surveys) {
      forEachGpd(one, [&](GpdNode& node) {
        const bool claimed =
            catalogue_.find(*node.file) != nullptr || (one.named && node.outline.namesModel);
        if (claimed || (node.includer == nullptr && (node.failure || describesPrinter(node)))) {
          makeModel(node);
        }
      });
    }
    // What is left includes itself in a circle, or was asked for by name: the reader says more.
    for (const bool needsName : {true, false}) {
      for (const Survey& one : surveys) {
        forEachGpd(one, [&](GpdNode& node) {
          if (node.partOfModel || (needsName && !node.outline.namesModel)) return;
          if (one.named || node.outline.describesPrinter) makeModel(node);
        });
      }
    }
  }

  void report(Survey& one, std::vector<Found>& found) {
    bool accountedFor = false;
    for (const Candidate& candidate : one.candidates) {
      if (candidate.failure) found.push_back(failed(*candidate.failure));
      GpdNode* node = candidate.gpd != nullptr ? &explore(*candidate.gpd) : nullptr;
      accountedFor = accountedFor || node == nullptr || node->partOfModel;
      if (node == nullptr || std::exchange(node->reported, true)) continue;
      std::string skipped = whySkipped(*node, one);
      if (!skipped.empty()) {
        one.notices.push_back(support::diagnose(codes::kSkipped, node->file->path, skipped));
      } else if (node->isModel) {
        Found next = node->failure ? failed(*node->failure) : driverOf(*candidate.gpd, *node);
        // A damaged archive fails for each of its members alike.
        if (found.empty() || found.back().path != next.path) found.push_back(std::move(next));
      }
    }
    if (accountedFor) return;
    found.push_back(failed(support::diagnose(
        codes::kNoDriver, one.input,
        "its GPD files are includes, and none describes a printer; name such a folder with -I")));
  }

  std::string whySkipped(GpdNode& node, const Survey& one) {
    if (!node.partOfModel) return "no model includes it, and it describes no printer by itself";
    if (!node.isModel) return one.named ? "it is an include of " + node.includer->file->path : "";
    return node.failure || one.named ? "" : twins_.whySkipped(*node.file);
  }

  void compareModels(const std::vector<Survey>& surveys) {
    std::unordered_set<const GpdNode*> seen;
    std::vector<ModelCopy> copies;
    for (const Survey& one : surveys) {
      forEachGpd(one, [&](GpdNode& node) {
        if (!node.isModel || node.failure || !seen.insert(&node).second) return;
        ModelCopy copy{node.file, identityOf(*node.file), catalogue_.find(*node.file), one.input,
                       one.named};
        for (const GpdNode* part : closure(node)) {
          if (!part->failure) copy.parts.push_back({part->file, part->outline.digest});
        }
        copies.push_back(std::move(copy));
      });
    }
    twins_.choose(copies);
  }

  static Found failed(const support::Diagnostic& error) {
    return {.path = error.file, .diagnostics = {error}};
  }

  Found driverOf(const File& gpd, GpdNode& node) {
    Driver driver{gpd.path, gpd.name, driverFiles(store_, gpd, searchPath(gpd))};
    std::string name = displayText(node.outline.modelName, node.outline.codePage);
    std::vector<support::Diagnostic> unread;
    if (const Listing* listing = catalogue_.find(gpd)) {
      driver.package = packageInfo(*listing, node.outline.codePage, name);
      unread = listing->rendering.unreadParts();
    }
    return {gpd.path, std::move(driver), std::move(name), std::move(unread)};
  }

  std::shared_ptr<Store> store_;
  Catalogue catalogue_{*store_};
  SearchPath extra_{*store_};
  std::unordered_map<std::string, GpdNode> nodes_;
  Twins twins_;
};

}  // namespace

std::vector<Found> findDrivers(const std::vector<std::string>& inputs, const FindOptions& options) {
  return Finder(options).find(inputs);
}

}  // namespace gpdconv::gpd::package
