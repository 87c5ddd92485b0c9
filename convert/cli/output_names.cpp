#include "convert/cli/output_names.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "support/text.hpp"

namespace gpdconv::convert {

std::string naturalName(std::string_view gpdPath) {
  constexpr std::size_t kLongestStem = 200;  // leaves room in a file name for what is added
  const std::string_view file = gpdPath.substr(gpdPath.rfind('/') + 1);
  std::string name =
      support::truncateUtf8(support::printable(file.substr(0, file.rfind('.'))), kLongestStem);
  // Neither hidden, nor taken for a flag by the next command.
  name.erase(0, name.find_first_not_of(".- "));
  return name.empty() ? "printer" : name;
}

std::vector<std::string> outputNames(const std::vector<std::string>& gpdPaths) {
  std::vector<std::string> names;
  std::unordered_set<std::string> natural;
  for (const std::string& path : gpdPaths) {
    names.push_back(path.empty() ? "" : naturalName(path));
    natural.insert(support::lowered(names.back()));
  }
  std::unordered_map<std::string, std::size_t> uses;
  std::unordered_set<std::string> taken;
  const auto claim = [&](const std::string& name) {
    return taken.insert(support::lowered(name)).second;
  };
  // "laser.de.strings" could be laser's German catalogue, so names without a dot choose first.
  for (const bool dotted : {false, true}) {
    for (std::string& name : names) {
      if (name.empty() || (name.find('.') != std::string::npos) != dotted) continue;
      const std::string prefix = support::lowered(name.substr(0, name.rfind('.')));
      const bool clashes = dotted && (natural.contains(prefix) || taken.contains(prefix));
      if (!clashes && claim(name)) continue;
      std::replace(name.begin(), name.end(), '.', '_');
      const std::string stem = name;
      std::size_t& count = uses.try_emplace(support::lowered(stem), 1).first->second;
      while (natural.contains(support::lowered(name)) || !claim(name)) {
        name = stem + '-' + std::to_string(++count);
      }
    }
  }
  return names;
}

}  // namespace gpdconv::convert
