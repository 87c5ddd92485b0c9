#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Runs a program that reads a stranger's file, on the assumption that the file may mislead it.
///
/// The program gets no shell, terminal, input or environment of ours. Under root it runs as
/// `nobody`. Where the kernel has Landlock, it can write only below its folder, and can make no
/// symbolic link, device or TCP connection. Its folder is measured while it runs, and it is killed
/// with all its children when it passes a limit. It also dies if we do.
namespace gpdconv::support {

/// How the program can name its start folder. Under root the real path is closed to it, and a
/// relative one won't do, as most programs make it absolute.
inline constexpr std::string_view kStartFolder = "/proc/self/cwd";

struct Allowance {
  std::chrono::milliseconds time;
  std::uint64_t bytes;
  std::size_t files;  ///< with the folders
};

struct ConfinedCommand {
  std::string program;  ///< as findProgram() gives it
  std::vector<std::string> arguments;
  std::string startFolder;
  std::string folder;  ///< where it may write; under root it is given to `nobody`
  int lease;           ///< a file that the program keeps open
  Allowance allowance;
};

enum class Ending : std::uint8_t { Succeeded, Failed, TooSlow, TooLarge, TooManyFiles, TooDeep };

struct ConfinedResult {
  Ending ending;
  std::string output;  ///< the last part of what it wrote to both streams
};

/// Looks in the absolute folders of PATH only, so that no download can supply the program.
std::optional<std::string> findProgram(const std::string& name);

/// Throws std::system_error if no process can be made.
ConfinedResult runConfined(const ConfinedCommand& command);

/// Whether this kernel can keep a program's writes within its folder.
bool kernelConfinesWrites();

}  // namespace gpdconv::support
