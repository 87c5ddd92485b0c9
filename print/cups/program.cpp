#include "print/cups/program.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include "print/codes.hpp"
#include "print/selection.hpp"
#include "support/text.hpp"

namespace gpdconv::print {
namespace {

CancelFlag jobCancelled = 0;

void catchSignals() {
  struct sigaction action {};  // without SA_RESTART, so that a waiting read returns
  action.sa_handler = [](int) { jobCancelled = 1; };
  sigaction(SIGTERM, &action, nullptr);
  sigaction(SIGINT, &action, nullptr);
  std::signal(SIGPIPE, SIG_IGN);
}

/// One line, whatever the job's text in it holds: cupsd acts on lines that start with a keyword.
void logLine(std::string_view level, const std::string& text) {
  constexpr std::size_t kLongestLine = 900;
  const std::string line =
      fmt::format("{}: {}\n", level, support::truncateUtf8(support::printable(text), kLongestLine));
  std::fputs(line.c_str(), stderr);
}

void printInput(const Program& program) {
  const char* ppd = std::getenv("PPD");
  if (ppd == nullptr || *ppd == '\0') {
    throw support::Failure(codes::kPrintIo, std::string(),
                           "set the environment variable PPD to a PPD that 'gpdconv convert' made");
  }
  std::vector<std::string> warnings;
  const Warn warn = [&](const std::string& text) {
    logLine("WARNING", text);
    warnings.push_back(text);
  };
  Queue queue(ppd, warn);
  // A printer that can't print says so first, whatever is wrong with the input.
  selectDriver(queue.printer(), {}, [](const std::string&) {});

  const bool piped = program.input.empty();
  const support::Descriptor input(piped ? STDIN_FILENO
                                        : open(program.input.c_str(), O_RDONLY | O_CLOEXEC));
  if (input.number() < 0) failWithErrno(program.input, "open");
  const auto source = [&](void* bytes, std::size_t count) {
    return read(input.number(), bytes, count);
  };
  RasterReader reader(source, piped ? "standard input" : program.input, jobCancelled);
  if (!reader.nextPage()) {
    if (reader.cancelled()) return;
    throw support::Failure(codes::kBadRaster, reader.name(), reader.fault());
  }
  Output output([](std::string_view bytes) { writeAll(STDOUT_FILENO, bytes, "the printer"); });
  printJob(queue.printer(), program.request(queue, reader.header(), warn), reader, output,
           {warn, program.page});
  if (program.repeatsWarningsAsError && !warnings.empty())
    logLine("ERROR", "printed with warnings: " + support::join(warnings, ". "));
}

}  // namespace

int runProgram(const Program& program) {
  catchSignals();
  try {
    printInput(program);
    return 0;
  } catch (const support::Failure& failure) {
    const support::Diagnostic& error = failure.diagnostic();
    logLine("ERROR", fmt::format("{}{}{} [{}]", error.file, error.file.empty() ? "" : ": ",
                                 error.message, error.code.name));
  } catch (const Obstacle& obstacle) {
    logLine("ERROR", fmt::format("this printer can't print: {}; convert its driver again with "
                                 "--printer-language or --patch [{}]",
                                 obstacle.what(), codes::kJobRefused.name));
  } catch (const std::exception& exception) {
    logLine("ERROR", exception.what());
  }
  return 1;
}

}  // namespace gpdconv::print
