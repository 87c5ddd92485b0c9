#include "tests/harness/files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace gpdconv::test {

TempDir::TempDir() {
  std::string pattern = (fs::temp_directory_path() / "gpdconv-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("can't make " + pattern);
  path_ = pattern;
  fs::permissions(path_, fs::perms{0755});
}

TempDir::~TempDir() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

fs::path TempDir::write(const fs::path& name, std::string_view bytes) const {
  fs::path file = path_ / name;
  fs::create_directories(file.parent_path());
  if (!(std::ofstream(file, std::ios::binary) << bytes)) {
    throw std::runtime_error("can't write " + file.string());
  }
  return file;
}

std::string readFile(const fs::path& path) {
  const std::ifstream in(path, std::ios::binary);
  if (!in) throw std::runtime_error("can't read " + path.string());
  std::ostringstream bytes;
  bytes << in.rdbuf();
  return bytes.str();
}

}  // namespace gpdconv::test
