#include <algorithm>
#include <climits>
#include <cstdio>
#include <cstdlib>

#include "print/cups/ppd_request.hpp"
#include "print/cups/program.hpp"

int main(int argc, char** argv) {
  using namespace gpdconv::print;
  if (argc != 6 && argc != 7) {
    std::fputs("Usage: PPD=FILE.ppd rastertogpd JOB USER TITLE COPIES OPTIONS [RASTER]\n", stderr);
    return 1;
  }
  const char* type = std::getenv("CONTENT_TYPE");
  // The user and the title are never read. cupsd names a file only to the first filter.
  const FilterJob job{
      .options = argv[5],
      .copies = static_cast<int>(std::clamp(std::strtol(argv[4], nullptr, 10), 1L, long{INT_MAX})),
      .isFirstFilter = argc == 7,
      .contentType = type != nullptr ? type : ""};
  return runProgram({
      .input = argc == 7 ? argv[6] : "",
      .request = [&](Queue& queue, const RasterHeader& header,
                     const Warn& warn) { return ppdRequest(queue, job, header, warn); },
      .page = [](int pages, int copies) { std::fprintf(stderr, "PAGE: %d %d\n", pages, copies); },
  });
}
