#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <iostream>

#include "convert/cli/command_line.hpp"
#include "convert/cli/detect_command.hpp"
#include "convert/cli/show.hpp"
#include "convert/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

/// Else a file of ours would take a closed stream's number, and get what is written to the stream.
void occupyClosedStreams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
  }
}

int runShow(const Invocation& call) {
  const Inputs inputs = loadInputsFor(call.device, call.inputs, call.flags);
  std::vector<gpd::Driver> drivers;
  for (const gpd::package::Found& found : inputs.found) {
    if (found.driver) drivers.push_back(*found.driver);
    for (const support::Diagnostic& one : found.diagnostics) {
      if (one.code.level != support::Level::Note) std::cerr << format(one) << '\n';
    }
  }
  const int status = showDrivers(drivers, inputs.options, inputs.tables, std::cout, std::cerr);
  return drivers.size() < inputs.found.size() ? kExitFailed : status;
}

int runCommand(int argc, const char* const* argv) {
  const auto parsed = parseCommandLine(argc, argv);
  const auto* call = std::get_if<Invocation>(&parsed);
  if (call == nullptr) return std::get<int>(parsed);
  if (call->subcommand == Subcommand::Show) return runShow(*call);
  if (call->subcommand == Subcommand::Query) {
    QueryRequest request = call->query;
    request.terminal = isatty(STDOUT_FILENO) != 0;
    return runQuery(call->inputs.front(), call->flags, request, std::cout, std::cerr);
  }
  if (call->subcommand == Subcommand::Detect) {
    return runDetect(call->inputs.front(), call->flags, call->device, call->batch.report);
  }
  if (call->subcommand == Subcommand::Install) {
    return runInstall(call->inputs.front(), call->flags, call->device, call->install);
  }
  return runBatch(call->inputs, call->flags, call->batch, call->device);
}

}  // namespace
}  // namespace gpdconv::convert

int main(int argc, char** argv) {
  using namespace gpdconv;
  using namespace gpdconv::convert;
  std::signal(SIGXFSZ, SIG_IGN);  // a write past `ulimit -f` then fails as on a full disk
  occupyClosedStreams();
  try {
    const int status = runCommand(argc, argv);
    if (std::cout.flush()) return status;
    throw support::Failure(codes::kUnwritable, "standard output", "can't write it");
  } catch (const UsageError& error) {
    std::cerr << "gpdconv: " << support::printable(error.what()) << "\nSee 'gpdconv --help'.\n";
    return kExitUsage;
  } catch (const support::Failure& failure) {
    std::cerr << format(failure.diagnostic()) << '\n';
  } catch (const std::exception& error) {
    std::cerr << format(internalError("", error)) << '\n';
  }
  return kExitFailed;
}
