#include <fmt/core.h>
#include <gmock/gmock.h>

#include <filesystem>
#include <set>

#include "support/text.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::test {
namespace {

/// Each code that a header declares, as the start of its row in the manual.
std::set<std::string> declaredCodes() {
  std::set<std::string> rows;
  for (const char* folder :
       {"support", "device", "model", "mappings", "gpd", "ppd", "ipp", "print", "convert"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath(folder))) {
      if (!file.path().string().ends_with("codes.hpp")) continue;
      for (const std::string& line : support::split(readFile(file.path()), '\n')) {
        if (!line.starts_with("inline constexpr")) continue;
        const std::string level = support::words(line.substr(line.rfind("::"))).front();
        rows.insert(
            fmt::format("`{}` {}", support::split(line, '"').at(1), support::lowered(level)));
      }
    }
  }
  return rows;
}

TEST(Manual, ListsEachDiagnosticCodeWithItsLevel) {
  std::set<std::string> listed;
  for (const std::string& line :
       support::split(readFile(sourcePath("docs/diagnostics.md")), '\n')) {
    if (!line.starts_with("| `")) continue;
    const std::vector<std::string> cells = support::split(line.substr(1), '|');
    listed.insert(
        fmt::format("{} {}", support::trimmed(cells.at(0)), support::trimmed(cells.at(1))));
  }
  EXPECT_THAT(listed, testing::Contains("`syntax` warning"));
  EXPECT_THAT(listed, testing::ContainerEq(declaredCodes()));
}

}  // namespace
}  // namespace gpdconv::test
