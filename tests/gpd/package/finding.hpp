#pragma once

#include <gmock/gmock.h>

#include "gpd/package/finder.hpp"
#include "tests/gpd/package/packing.hpp"
#include "tests/harness/files.hpp"

namespace gpdconv::gpd::package {

using namespace test;
using testing::ElementsAre;
using testing::HasSubstr;

/// As much of a GPD as makes it a model.
inline std::string modelGpd(const std::string& name, const std::string& more = "") {
  return "*GPDSpecVersion: \"1.0\"\n*ModelName: \"" + name + "\"\n" + more;
}

/// The diagnostic of the Failure that an action throws.
template <typename Action>
std::string failureOf(const Action& action) {
  try {
    action();
  } catch (const support::Failure& failure) {
    return format(failure.diagnostic());
  }
  return "no failure";
}

class Finding : public testing::Test {
 protected:
  /// Paths are relative to `dir`, here and in the results.
  std::vector<Found> find(std::vector<std::string> inputs, std::vector<std::string> folders = {}) {
    for (std::string& path : inputs) path = dir / path;
    for (std::string& path : folders) path = dir / path;
    options.includeFolders = folders;
    return findDrivers(inputs, options);
  }

  /// The path of each driver, and the text of each diagnostic.
  std::vector<std::string> lines(const std::vector<std::string>& inputs) {
    std::vector<std::string> all;
    for (const Found& found : find(inputs)) {
      if (found.driver) all.push_back(found.driver->path);
      for (const auto& one : found.diagnostics) all.push_back(format(one));
    }
    for (std::string& line : all) line = replaced(line, (dir / "").string(), "");
    return all;
  }

  Driver driver(const std::string& input, const std::vector<std::string>& folders = {}) {
    const std::vector<Found> all = find({input}, folders);
    EXPECT_EQ(all.size(), 1);
    return all.at(0).driver.value();
  }

  static std::string textOf(const Driver& from, std::string_view name) {
    return from.files->read(name).value_or(support::SourceFile{.text = "not found"}).text;
  }

  TempDir dir;
  FindOptions options;
};

}  // namespace gpdconv::gpd::package
