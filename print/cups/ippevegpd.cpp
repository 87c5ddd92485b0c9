#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>

#include "print/cups/ipp_request.hpp"
#include "print/cups/program.hpp"

namespace {

/// ippeveprinter opens a file: device without truncating it, which would leave the tail of a longer
/// job behind this one.
void dropEarlierJob() {
  struct stat output {};
  if (std::getenv("DEVICE_URI") == nullptr || fstat(STDOUT_FILENO, &output) != 0) return;
  const off_t end = lseek(STDOUT_FILENO, 0, SEEK_CUR);
  if (S_ISREG(output.st_mode) && end > 0 && ftruncate(STDOUT_FILENO, end) != 0) {
    std::perror("WARNING: can't truncate the output file");
  }
}

/// ippeveprinter sends a job to /dev/null, and calls it printed, if it can't reach the printer.
bool lostTheDevice() {
  const char* device = std::getenv("DEVICE_URI");
  struct stat output {};
  return device != nullptr && std::string_view(device).starts_with("socket:") &&
         fstat(STDOUT_FILENO, &output) == 0 && S_ISCHR(output.st_mode);
}

}  // namespace

int main(int argc, char** argv) {
  using namespace gpdconv::print;
  if (argc > 2 || (argc == 2 && argv[1][0] == '-')) {
    std::fputs("Usage: PPD=FILE.ppd ippeveprinter -a FILE.conf -c /PATH/ippevegpd -D URI NAME\n",
               stderr);
    return 1;
  }
  if (lostTheDevice()) {
    std::fputs("ERROR: the printer does not answer; check its power, cable and address\n", stderr);
    return 1;
  }
  const int status = runProgram({
      .input = argc == 2 ? argv[1] : "",
      .request =
          [](Queue& queue, const RasterHeader& header, const Warn& warn) {
            return ippRequest(queue, ippAttributeFromEnvironment, header, warn);
          },
      .page =
          [](int pages, int copies) {
            std::fprintf(stderr, "ATTR: job-impressions-completed=%lld\n", 1LL * pages * copies);
          },
      .repeatsWarningsAsError = true,
  });
  dropEarlierJob();
  return status;
}
