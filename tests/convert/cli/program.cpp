#include "tests/convert/cli/program.hpp"

#include <cups/ppd.h>

namespace gpdconv::test {

std::string laserGpd(const std::string& name) {
  return replaced(readFile(sourcePath("tests/convert/laser.gpd")), "Example Laser", name);
}

std::string stampFeature(const std::string& attribute) {
  return R"(
*Feature: Stamp
{
  *Name: "Stamp"
  *Option: Off
  {
    *Name: "Off"
  }
  *Option: On
  {
    )" + attribute +
         R"(
    *Command: CmdSelect
    {
      *Order: DOC_SETUP.90
      *Cmd: "<1B>&f1y4X"
    }
  }
}
)";
}

std::string stampLabel(const fs::path& path) {
  const std::unique_ptr<ppd_file_t, void (*)(ppd_file_t*)> ppd(ppdOpenFile(path.c_str()), ppdClose);
  if (!ppd) return "no PPD";
  const ppd_choice_t* choice = ppdFindChoice(ppdFindOption(ppd.get(), "Stamp"), "On");
  return choice != nullptr ? choice->text : "no choice";
}

RunResult Program::gpdconv(const Words& arguments, const std::string& shell) const {
  Words command{program("gpdconv")};
  if (!shell.empty()) command = {"sh", "-c", shell + R"( && exec "$0" "$@")", program("gpdconv")};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return run(command, {.folder = dir.path()});
}

RunResult Program::capped(const Words& arguments) const {
#ifdef GPDCONV_SANITIZE
  // AddressSanitizer reserves terabytes of addresses, so it is asked to watch resident memory. It
  // is several times slower, and pads every block.
  return gpdconv(arguments,
                 R"(ulimit -t 120 && export ASAN_OPTIONS="$ASAN_OPTIONS:hard_rss_limit_mb=2048")");
#else
  return gpdconv(arguments, "ulimit -t 20 && ulimit -v 786432");
#endif
}

std::map<std::string, std::string> Program::contents(const fs::path& folder) const {
  std::map<std::string, std::string> files;
  if (!fs::exists(dir / folder)) return files;
  for (const auto& entry : fs::directory_iterator(dir / folder)) {
    files[entry.path().filename()] = entry.is_directory() ? "" : readFile(entry);
  }
  return files;
}

Words Program::names(const fs::path& folder) const {
  Words all;
  for (const auto& [name, bytes] : contents(folder)) all.push_back(name);
  return all;
}

}  // namespace gpdconv::test
