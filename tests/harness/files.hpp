#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <string_view>

namespace gpdconv::test {

namespace fs = std::filesystem;

/// A fresh folder that any user can search, as cupsd's filters need; removed with its contents.
class TempDir {
 public:
  TempDir();
  TempDir(const TempDir&) = delete;
  TempDir& operator=(const TempDir&) = delete;
  ~TempDir();

  const fs::path& path() const { return path_; }
  fs::path operator/(const fs::path& name) const { return path_ / name; }

  /// Makes the file, and the folders above it.
  fs::path write(const fs::path& name, std::string_view bytes) const;

 private:
  fs::path path_;
};

std::string readFile(const fs::path& path);

inline fs::path sourcePath(const fs::path& name) { return GPDCONV_SOURCE_DIR / name; }

/// One of the programs that this build made.
inline std::string program(const fs::path& name) { return (GPDCONV_BIN_DIR / name).string(); }

inline fs::path corpusPath(const fs::path& name) { return GPDCONV_CORPUS / name; }
inline bool hasCorpus() { return !fs::path(GPDCONV_CORPUS).empty(); }

}  // namespace gpdconv::test

#define SKIP_WITHOUT_CORPUS() \
  if (!::gpdconv::test::hasCorpus()) GTEST_SKIP() << "GPDCONV_CORPUS is not set"
