#include "gpd/package/nsis_variants.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <map>

#include "gpd/package/archive.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {

void sortNsisVariants(std::vector<NamedBytes>& files, const std::string& log) {
  std::map<std::string, int> timesWritten;
  for (const std::string& line : support::split(log, '\n')) {
    if (line.starts_with("- ")) ++timesWritten[withoutDrive(memberName(line.substr(2)))];
  }
  std::map<std::string, std::string> trueNames;
  for (const auto& [name, times] : timesWritten) {
    const std::filesystem::path path = name;
    for (int repeat = 1; repeat < times; ++repeat) {
      const std::string spare = path.parent_path() / fmt::format("{}_{}{}", path.stem().string(),
                                                                 repeat, path.extension().string());
      if (timesWritten.contains(spare)) break;
      trueNames[spare] = path.parent_path() / std::to_string(repeat + 1) / path.filename();
    }
  }
  for (NamedBytes& file : files) {
    if (const auto found = trueNames.find(file.name); found != trueNames.end())
      file.name = found->second;
  }
}

}  // namespace gpdconv::gpd::package
