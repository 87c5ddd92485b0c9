#include "tests/harness/cupsd.hpp"

#include <fmt/core.h>

namespace gpdconv::test {
namespace {

constexpr std::string_view kCupsFilesConf = R"(ServerRoot {0}/etc
ServerBin {0}/bin
DataDir /usr/share/cups
RequestRoot {0}/spool
TempDir {0}/spool/tmp
CacheDir {0}/cache
StateDir {0}/state
AccessLog {0}/log/access_log
ErrorLog {0}/log/error_log
PageLog {0}/log/page_log
Printcap {0}/printcap
FileDevice Yes
SetEnv LSAN_OPTIONS suppressions={0}/leaks
)";

constexpr std::string_view kCupsdConf = R"(Listen {0}/socket
Browsing No
DefaultShared No
WebInterface No
LogLevel debug
MaxLogSize 0
ErrorPolicy abort-job
PageLogFormat %p %j %P %C
<Policy default>
  <Limit All>
    Order deny,allow
  </Limit>
</Policy>
)";

/// cupsd runs only programs that no other user could have changed, so a link into the build won't
/// do.
void installProgram(const fs::path& source, const fs::path& folder) {
  const fs::path target = folder / source.filename();
  fs::remove(target);
  fs::copy_file(source, target);
  fs::permissions(target, fs::perms(0755));
}

void makeServerFolders(const fs::path& root, const std::vector<fs::path>& filters) {
  const fs::path system = "/usr/lib/cups";
  for (const char* name : {"etc", "bin", "bin/filter", "bin/backend", "bin/daemon", "bin/driver",
                           "bin/notifier", "spool", "spool/tmp", "cache", "state", "log", "out"}) {
    fs::create_directory(root / name);
    fs::permissions(root / name, fs::perms(0755));
  }
  for (const fs::directory_entry& filter : fs::directory_iterator(system / "filter")) {
    fs::create_symlink(filter.path(), root / "bin/filter" / filter.path().filename());
  }
  fs::create_symlink(system / "daemon/cups-exec", root / "bin/daemon/cups-exec");
  installProgram(system / "backend/ipp", root / "bin/backend");
  for (const fs::path& filter : filters) installProgram(filter, root / "bin/filter");
}

std::vector<std::string> withOptions(std::vector<std::string> arguments,
                                     const std::vector<std::string>& options) {
  for (const std::string& option : options) arguments.insert(arguments.end(), {"-o", option});
  return arguments;
}

}  // namespace

Cupsd::Cupsd(const std::vector<fs::path>& filters, const std::string& moreConfiguration) {
  const std::string root = root_.path().string();
  makeServerFolders(root, filters);
  // libcups never frees all of a PPD's finishings, which would fail a filter built with sanitizers.
  fs::permissions(root_.write("leaks", "leak:libcups.so\n"), fs::perms(0644));
  server_.emplace(std::vector<std::string>{
      "cupsd", "-f", "-c",
      root_.write("etc/cupsd.conf", fmt::format(kCupsdConf, root) + moreConfiguration), "-s",
      root_.write("etc/cups-files.conf", fmt::format(kCupsFilesConf, root))});
  if (!eventually([&] { return fs::exists(root_ / "socket"); })) {
    throw std::runtime_error("cupsd didn't start: " + server_->errorsSoFar());
  }
}

std::map<std::string, std::string> Cupsd::environment() const {
  return {{"CUPS_SERVER", root_ / "socket"},
          {"CUPS_SERVERROOT", root_ / "etc"},
          {"HOME", root_.path()},
          {"LC_ALL", "C"}};
}

std::string Cupsd::uri(const std::string& queue) const {
  std::string host;
  for (const char c : (root_ / "socket").string()) host += c == '/' ? "%2F" : std::string(1, c);
  return fmt::format("ipp://{}/printers/{}", host, queue);
}

RunResult Cupsd::run(const std::vector<std::string>& arguments) const {
  return test::run(arguments, {.environment = environment()});
}

RunResult Cupsd::addQueue(const std::string& queue, const fs::path& ppd,
                          const std::vector<std::string>& settings) const {
  const std::string uri = "file://" + (root_ / "out" / queue).string();
  return run(withOptions({"lpadmin", "-p", queue, "-E", "-v", uri, "-P", ppd}, settings));
}

std::string Cupsd::print(const std::string& queue, const fs::path& document,
                         const std::vector<std::string>& options) const {
  const fs::path output = root_ / "out" / queue;
  fs::remove(output);
  std::vector<std::string> arguments = withOptions({"lp", "-d", queue}, options);
  arguments.push_back(document);
  const RunResult sent = run(arguments);
  if (sent.status != 0) throw std::runtime_error("lp failed: " + sent.err);
  if (!eventually([&] { return run({"lpstat", "-o", queue}).out.empty(); })) {
    throw std::runtime_error("the job didn't end: " + run({"lpstat", "-l", "-o", queue}).out);
  }
  return fs::exists(output) ? readFile(output) : "";
}

}  // namespace gpdconv::test
