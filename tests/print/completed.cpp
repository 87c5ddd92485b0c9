#include "tests/print/completed.hpp"

#include <gmock/gmock.h>

namespace gpdconv::test {
namespace {

std::vector<std::string> withReportFlag(std::vector<std::string> flags, const fs::path& report) {
  flags.insert(flags.end(), {"--report", report});
  return flags;
}

}  // namespace

Completed::Completed(const fs::path& gpd, const std::string& more, std::vector<std::string> flags)
    : files_(gpd, more, withReportFlag(std::move(flags), folder_ / "report.json")),
      printer_(nlohmann::json::parse(readFile(folder_ / "report.json")).at("printers").at(0)) {}

std::string Completed::completion() const {
  return printing().contains("completion") ? printing().at("completion").at("name") : "";
}

std::vector<std::string> Completed::said(std::string_view code) const {
  std::vector<std::string> messages;
  for (const auto& one : printer_.at("diagnostics")) {
    if (one.at("code") == code) messages.push_back(one.at("message"));
  }
  return messages;
}

std::string Completed::bytes(const std::vector<Page>& pages, const std::string& options) const {
  const RunResult result = files_.print(pages, options);
  EXPECT_EQ(result.status, 0);
  EXPECT_THAT(result.err, testing::MatchesRegex("(PAGE: [0-9 ]+\n)+"));
  return result.out;
}

fs::path altered(const TempDir& folder, const fs::path& driver,
                 const std::vector<std::pair<std::string, std::string>>& replacements) {
  std::string text = readFile(ownDriver(driver));
  for (const auto& [from, to] : replacements) {
    std::size_t at = text.find(from);
    if (at == std::string::npos) throw std::runtime_error("the driver has no " + from);
    for (; at != std::string::npos; at = text.find(from, at + to.size())) {
      text.replace(at, from.size(), to);
    }
  }
  return folder.write(driver, text);
}

}  // namespace gpdconv::test
