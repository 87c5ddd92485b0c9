#include "gpd/preprocessor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "gpd/codes.hpp"
#include "gpd/encoding.hpp"
#include "gpd/standins.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using support::Failure;
using support::Location;
namespace limits = support::limits;

enum class Directive : std::uint8_t {
  Define,
  Undefine,
  Ifdef,
  Elseifdef,
  Else,
  Endif,
  Include,
  SetPrefix
};
constexpr std::array<std::string_view, 8> kDirectiveNames = {
    "Define", "Undefine", "Ifdef", "Elseifdef", "Else", "Endif", "Include", "SetPPPrefix"};

struct Statement {
  Directive directive;
  std::string_view operand;
};

std::string_view firstOperand(std::string_view text) {
  if (text.starts_with('"')) return text.substr(1, text.find('"', 1) - 1);
  return text.substr(0, std::min(text.find_first_of(" \t"), text.find("*%")));
}

std::optional<Statement> statementIn(std::string_view line, std::string_view prefix) {
  if (line.front() != prefix.front() || !line.starts_with(prefix)) return std::nullopt;
  line = support::trimmed(line.substr(prefix.size()));
  const auto startsAlike = [&](std::string_view name) {
    return name.front() == support::toUpper(line.front());
  };
  if (line.empty() || std::ranges::none_of(kDirectiveNames, startsAlike)) return std::nullopt;
  std::size_t length = 0;
  while (length < line.size() && support::isAlphanumeric(line[length])) ++length;
  for (std::size_t i = 0; i < kDirectiveNames.size(); ++i) {
    if (length != kDirectiveNames[i].size()) continue;
    if (!support::equalIgnoringCase(line.substr(0, length), kDirectiveNames[i])) continue;
    line = support::trimmed(line.substr(length));
    if (line.starts_with(':')) line = support::trimmed(line.substr(1));
    return Statement{static_cast<Directive>(i), firstOperand(line)};
  }
  return std::nullopt;
}

bool leavesDriver(std::string name) {
  std::replace(name.begin(), name.end(), '\\', '/');
  const std::vector<std::string> parts = support::split(name, '/');
  return name.starts_with('/') || name.find(':') != std::string::npos ||
         std::find(parts.begin(), parts.end(), "..") != parts.end();
}

class Preprocessor {
 public:
  Preprocessor(const Driver& driver, const std::vector<std::string>& symbols,
               const mappings::Tables& tables, support::Diagnostics& diagnostics)
      : driver_(driver), tables_(tables), diagnostics_(diagnostics) {
    symbols_.insert(symbols.begin(), symbols.end());
  }

  /// A file that nothing includes. Its *Ifdef and *SetPPPrefix don't reach beyond its end.
  void readWhole(support::SourceFile file, std::string name) {
    readFile(std::move(file), std::move(name));
    for (const Branch& branch : branches_) {
      // With the last branch taken, nothing was lost.
      diagnostics_.add(branch.active ? codes::kSyntax : codes::kUnclosedIfdef, branch.location,
                       "this *Ifdef has no *Endif");
    }
    branches_.clear();
    prefix_ = "*";
  }

  void readPatch(const support::SourceFile& patch) {
    const std::size_t first = source_.files.size();
    readWhole(patch, patch.path);
    for (std::size_t i = first; i < source_.files.size(); ++i) {
      source_.patchFiles.push_back(source_.files[i].get());
    }
  }

  Source take() { return std::move(source_); }

 private:
  struct Branch {
    Location location;
    bool active = false;
    bool settled = false;  ///< no later branch can be taken
  };

  bool active() const { return branches_.empty() || branches_.back().active; }

  void readFile(support::SourceFile file, std::string name, bool isStandIn = false) {
    bytes_ += file.text.size();
    if (file.text.size() > limits::kTextFileBytes || bytes_ > limits::kIncludedBytes) {
      throw Failure(support::codes::kLimit, file.path,
                    fmt::format("a GPD may have {} MB, and {} MB with its includes",
                                limits::kTextFileBytes / limits::kMegabyte,
                                limits::kIncludedBytes / limits::kMegabyte));
    }
    normalizeText(file.text);
    const support::SourceFile* kept =
        source_.files.emplace_back(std::make_shared<support::SourceFile>(std::move(file))).get();
    if (tables_.includes.contains(name)) source_.windowsFiles.push_back(kept);
    open_.push_back(std::move(name));
    const std::string_view text = kept->text;
    const bool utf8 = support::isUtf8(text);
    std::uint32_t number = 1;
    for (std::size_t start = 0; start < text.size(); ++number) {
      const std::size_t end = std::min(text.find('\n', start), text.size());
      const std::string_view line = support::trimmed(text.substr(start, end - start));
      if (!line.empty() && !line.starts_with("*%")) {
        readLine({line,
                  {kept, static_cast<std::uint32_t>(line.data() - text.data()), number},
                  utf8,
                  isStandIn});
      }
      start = end + 1;
    }
    open_.pop_back();
  }

  void readLine(const Line& line) {
    auto statement = statementIn(line.text, prefix_);
    if (!statement && (prefix_.size() != 1 || prefix_.front() != '*')) {
      // *Include was an ordinary entry before there was a preprocessor, so it needs no prefix.
      statement = statementIn(line.text, "*");
      if (statement && statement->directive != Directive::Include) statement.reset();
    }
    if (statement) return execute(*statement, line.location);
    if (!active()) return;
    if (source_.lines.size() == limits::kExpandedItems) {
      throw Failure(support::codes::kLimit, line.location,
                    fmt::format("more than {} lines", limits::kExpandedItems));
    }
    source_.lines.push_back(line);
  }

  void execute(const Statement& statement, const Location& location) {
    const auto [directive, operand] = statement;
    if (directive == Directive::Ifdef) return openBranch(operand, location);
    if (directive >= Directive::Elseifdef && directive <= Directive::Endif) {
      return nextBranch(statement, location);
    }
    if (!active()) return;
    if (operand.empty()) {
      diagnostics_.add(codes::kSyntax, location, "this directive needs a value; it is ignored");
    } else if (directive == Directive::Define) {
      symbols_.emplace(operand);
    } else if (directive == Directive::Undefine) {
      symbols_.erase(std::string(operand));
    } else if (directive == Directive::SetPrefix) {
      prefix_ = operand;
    } else {
      include(std::string(operand), location);
    }
  }

  void openBranch(std::string_view symbol, const Location& location) {
    if (branches_.size() == limits::kNesting) {
      throw Failure(support::codes::kLimit, location,
                    fmt::format("*Ifdef is nested more than {} deep", limits::kNesting));
    }
    const bool taken = active() && symbols_.contains(symbol);
    branches_.push_back({location, taken, taken || !active()});
  }

  void nextBranch(const Statement& statement, const Location& location) {
    if (branches_.empty()) {
      diagnostics_.add(codes::kSyntax, location, "this directive has no *Ifdef; it is ignored");
    } else if (statement.directive == Directive::Endif) {
      branches_.pop_back();
    } else {
      Branch& branch = branches_.back();
      branch.active = !branch.settled && (statement.directive == Directive::Else ||
                                          symbols_.contains(statement.operand));
      branch.settled = branch.settled || branch.active;
    }
  }

  void checkInclude(const std::string& name, const Location& location) const {
    if (leavesDriver(name)) {
      throw Failure(codes::kIncludeOutside, location,
                    fmt::format("the include '{}' names a path outside the driver", name));
    }
    if (std::find(open_.begin(), open_.end(), support::lowered(name)) != open_.end()) {
      throw Failure(codes::kIncludeCycle, location,
                    fmt::format("'{}' includes itself: {} > {}", name, support::join(open_, " > "),
                                support::lowered(name)));
    }
    if (open_.size() > limits::kIncludeDepth || source_.files.size() > limits::kIncludes) {
      throw Failure(support::codes::kLimit, location,
                    fmt::format("more than {} includes, or more than {} within each other",
                                limits::kIncludes, limits::kIncludeDepth));
    }
  }

  void include(const std::string& name, const Location& location) {
    checkInclude(name, location);
    auto file = driver_.files->read(name);
    const bool isStandIn = !file;
    if (isStandIn) file = standIn(support::lowered(name), tables_);
    if (!file) {
      throw Failure(codes::kMissingInclude, location,
                    fmt::format("the include '{}' can't be found; put it beside the GPD, or name "
                                "its folder with -I",
                                name));
    }
    readFile(std::move(*file), support::lowered(name), isStandIn);
  }

  const Driver& driver_;
  const mappings::Tables& tables_;
  support::Diagnostics& diagnostics_;
  std::set<std::string, std::less<>> symbols_{"WINNT_40", "WINNT_50", "WINNT_51", "WINNT_60",
                                              "PARSER_VER_1.0"};
  std::string prefix_ = "*";
  std::vector<Branch> branches_;
  std::vector<std::string> open_;  ///< the files being read, outermost first
  std::size_t bytes_ = 0;
  Source source_;
};

}  // namespace

Source preprocess(const Driver& driver, const std::vector<std::string>& symbols,
                  const mappings::Tables& tables, support::Diagnostics& diagnostics,
                  const std::vector<support::SourceFile>& patches) {
  auto file = driver.files->read(driver.file);
  if (!file) throw Failure(codes::kMissingInclude, driver.path, "the file can't be found");
  file->path = driver.path;
  Preprocessor preprocessor(driver, symbols, tables, diagnostics);
  preprocessor.readWhole(std::move(*file), support::lowered(driver.file));
  for (const support::SourceFile& patch : patches) preprocessor.readPatch(patch);
  return preprocessor.take();
}

Source preprocess(support::SourceFile text, const Driver& driver, const mappings::Tables& tables,
                  support::Diagnostics& diagnostics) {
  Preprocessor preprocessor(driver, {}, tables, diagnostics);
  std::string name = text.path;
  preprocessor.readWhole(std::move(text), std::move(name));
  return preprocessor.take();
}

}  // namespace gpdconv::gpd
