// What an unpacker may do. Shell scripts stand in for one that a file has misled.

#include <sys/wait.h>
#include <unistd.h>

#include "tests/gpd/package/unpacking.hpp"
#include "tests/harness/process.hpp"

namespace gpdconv::gpd::package {
namespace {

class Confinement : public Unpacking {
 protected:
  /// The unpacker writes a model, and then runs the script.
  void unpackWith(const std::string& script) {
    dir.write("setup.exe", innoSetupLoader());
    standIn("innoextract", "echo '*ModelName: \"A\"' >a.gpd\n" + script);
  }

  void expectPastLimit(const std::string& input, const std::string& limit) {
    EXPECT_THAT(lines({input}),
                ElementsAre(input + ": error: unpacking it goes past the limit of " + limit +
                            " [limit-exceeded]"));
  }
};

TEST_F(Confinement, StopsAnUnpackerThatNeverEnds) {
  options.unpackLimits.time = std::chrono::milliseconds(200);
  unpackWith("sleep 1000 & sleep 1000");
  expectPastLimit("setup.exe", "0.2 seconds");
}

TEST_F(Confinement, StopsAnUnpackerThatNeverStopsWriting) {
  options.unpackLimits.bytes = support::limits::kMegabyte;
  options.unpackLimits.files = 200;
  unpackWith("cat /dev/zero >large");
  expectPastLimit("setup.exe", "1 MB");
  unpackWith("while : >file$((i += 1)); do :; done");
  expectPastLimit("setup.exe", "200 files");
  unpackWith("mkdir -p " + repeated("d/", 100));
  expectPastLimit("setup.exe", "64 folders within folders");
}

TEST_F(Confinement, HoldsRealInstallersToTheLimits) {
  options.unpackLimits.bytes = support::limits::kMegabyte;
  options.unpackLimits.files = 2;
  const std::vector<Packed> large{{"a.gpd", std::string(2 * support::limits::kMegabyte, ' ')}};
  const std::vector<Packed> many{{"a.gpd", "a"}, {"b.gpd", "b"}, {"c.gpd", "c"}};
  for (const auto& [members, limit] : {std::pair{large, "1 MB"}, std::pair{many, "2 files"}}) {
    for (const auto& bytes : {nsisOf(members), msiOf(members).package, sevenZipOf(members)}) {
      dir.write("setup", bytes);
      expectPastLimit("setup", limit);
    }
  }
}

TEST_F(Confinement, GivesAnUnpackerNoPrivilegesAndNoneOfOurEnvironment) {
  const Variable ours("GPDCONV_PROBE", "seen");
  unpackWith("id -u >user.h; echo \"[$GPDCONV_PROBE]\" >environment.h");
  const Driver a = driver("setup.exe");
  EXPECT_GT(std::stol(textOf(a, "user.h")), 0);
  EXPECT_EQ(textOf(a, "environment.h"), "[]\n");
}

TEST_F(Confinement, FollowsNoLinkOutOfTheFolder) {
  const std::string outside = dir.write("private.h", "private");
  unpackWith("ln -s " + outside + " soft.h; ln " + outside + " hard.h; ln -s " +
             dir.path().string() + " door; true");
  const Driver a = driver("setup.exe");
  for (const char* name : {"soft.h", "hard.h", "door/private.h"}) {
    EXPECT_EQ(textOf(a, name), "not found");
  }
  EXPECT_EQ(readFile(outside), "private");
}

TEST_F(Confinement, LetsAnUnpackerWriteNowhereElse) {
  if (!support::kernelConfinesWrites()) GTEST_SKIP() << "the kernel has no Landlock";
  fs::create_directory(dir / "open");
  fs::permissions(dir / "open", fs::perms::all);
  unpackWith("touch " + (dir / "open/file").string() + "; true");
  EXPECT_THAT(lines({"setup.exe"}), ElementsAre("setup.exe/a.gpd"));
  EXPECT_TRUE(fs::is_empty(dir / "open"));
}

TEST_F(Confinement, ReadsAndRemovesWhatAnUnpackerLocked) {
  unpackWith("mkdir locked; mv a.gpd locked; chmod 0 locked/a.gpd locked");
  EXPECT_THAT(lines({"setup.exe"}), ElementsAre("setup.exe/locked/a.gpd"));
}

TEST_F(Confinement, RemovesTheFolderEvenIfWeAreKilled) {
  unpackWith("exec sleep 1000");
  const pid_t child = fork();
  ASSERT_GE(child, 0);
  if (child == 0) _exit(static_cast<int>(find({"setup.exe"}).size()));
  EXPECT_TRUE(eventually([&] {
    const fs::directory_iterator scratch(temporary.path());
    return scratch != fs::end(scratch) && fs::exists(scratch->path() / "in/out/a.gpd");
  }));
  kill(child, SIGKILL);
  waitpid(child, nullptr, 0);
  EXPECT_TRUE(eventually([&] { return fs::is_empty(temporary.path()); }));
}

}  // namespace
}  // namespace gpdconv::gpd::package
