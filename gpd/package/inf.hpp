#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::gpd::package {

/// `key = value, value`, or values alone. Quotes are gone, and %tokens% replaced.
struct InfLine {
  std::string key;
  std::vector<std::string> values;  ///< never empty
};

using InfSection = std::vector<InfLine>;

/// An INF file, or a v4 manifest, which has the same syntax. Text is UTF-8 if the file was Unicode;
/// otherwise it keeps its code page.
class Inf {
 public:
  /// Throws support::Failure past a limit. Windows skips lines that it can't read, and so does
  /// this.
  explicit Inf(support::SourceFile file);

  const std::string& path() const { return path_; }

  /// By name in lower case.
  const std::map<std::string, InfSection, std::less<>>& sections() const { return sections_; }

  /// Empty if there is none. Names and keys match in any case.
  const InfSection& section(std::string_view name) const;
  std::string value(std::string_view sectionName, std::string_view key) const;

 private:
  void parse(std::string_view text);
  void replaceTokens();

  std::string path_;
  std::map<std::string, InfSection, std::less<>> sections_;
};

}  // namespace gpdconv::gpd::package
