#pragma once

#include <cstdlib>

#include "tests/gpd/package/finding.hpp"
#include "tests/gpd/package/installers.hpp"

namespace gpdconv::gpd::package {

using testing::AllOf;
using testing::EndsWith;
using testing::StartsWith;

/// Sets an environment variable for as long as it lives.
class Variable {
 public:
  Variable(const char* name, const std::string& value) : name_(name) {
    if (const char* old = std::getenv(name)) old_ = old;
    setenv(name, value.c_str(), 1);
  }
  Variable(const Variable&) = delete;
  Variable& operator=(const Variable&) = delete;
  ~Variable() { old_ ? setenv(name_, old_->c_str(), 1) : unsetenv(name_); }

 private:
  const char* name_;
  std::optional<std::string> old_;
};

/// Lets unpackers run, and checks after each test that they left nothing behind.
class Unpacking : public Finding {
 protected:
  Unpacking() { options.runUnpackers = true; }
  void TearDown() override { EXPECT_TRUE(fs::is_empty(temporary.path())); }

  /// From now on only these of the real unpackers are installed.
  void keepOnly(const std::vector<std::string>& names) {
    fs::create_directories(programs / "bin");
    for (const std::string& name : names) {
      fs::create_symlink(support::findProgram(name).value(), programs / "bin" / name);
    }
    path_.emplace("PATH", programs / "bin");
  }

  /// From now on this shell script is the only unpacker. It starts in its output folder.
  void standIn(const std::string& name, const std::string& script) {
    const fs::path file =
        programs.write("bin/" + name, "#!/bin/sh\nPATH=/usr/bin:/bin\ncd -P out\n" + script + '\n');
    const auto forAll = fs::perms::others_read | fs::perms::others_exec | fs::perms::owner_all;
    fs::permissions(file, forAll);
    fs::permissions(file.parent_path(), forAll);
    path_.emplace("PATH", file.parent_path());
  }

  TempDir programs;
  TempDir temporary;

 private:
  Variable temporaryFolder_{"TMPDIR", temporary.path()};
  std::optional<Variable> path_;
};

}  // namespace gpdconv::gpd::package
