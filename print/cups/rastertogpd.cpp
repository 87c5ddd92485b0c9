#include <cstdio>

#include "print/cups/program.hpp"

int main(int argc, char** argv) {
  using namespace gpdconv::print;
  if (argc != 6 && argc != 7) {
    std::fputs("Usage: PPD=FILE.ppd rastertogpd JOB USER TITLE COPIES OPTIONS [RASTER]\n", stderr);
    return 1;
  }
  // The user and the title are never read. Nor is COPIES: an earlier filter may have made them, and
  // the raster's header says what is left to do.
  return runProgram({
      .input = argc == 7 ? argv[6] : "",
      .request = [&](Queue& queue, const RasterHeader&,
                     const Warn& warn) { return queue.request(argv[5], warn); },
      .page = [](int pages, int copies) { std::fprintf(stderr, "PAGE: %d %d\n", pages, copies); },
  });
}
