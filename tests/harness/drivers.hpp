#pragma once

#include <map>
#include <string>

#include "gpd/driver.hpp"
#include "support/text.hpp"

namespace gpdconv::test {

/// A driver's files, in memory.
struct MemoryFiles : gpd::DriverFiles {
  std::map<std::string, std::string> texts;           ///< by name in lower case
  std::map<std::string, gpd::StringTable> libraries;  ///< likewise

  std::optional<support::SourceFile> read(std::string_view name) const override {
    const auto found = texts.find(support::lowered(name));
    if (found == texts.end()) return std::nullopt;
    return support::SourceFile{found->first, found->second};
  }

  std::shared_ptr<const gpd::StringTable> strings(std::string_view library) const override {
    const auto found = libraries.find(support::lowered(library));
    return found == libraries.end() ? nullptr : std::make_shared<gpd::StringTable>(found->second);
  }
};

/// The driver whose GPD, test.gpd, is this text.
inline gpd::Driver driverOf(std::string text, MemoryFiles files = {}) {
  files.texts["test.gpd"] = std::move(text);
  return {"test.gpd", "test.gpd", std::make_shared<MemoryFiles>(std::move(files))};
}

}  // namespace gpdconv::test
