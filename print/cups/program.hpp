#pragma once

#include "print/cups/queue.hpp"
#include "print/job.hpp"

namespace gpdconv::print {

/// What differs between the filter and the print command.
struct Program {
  std::string input;  ///< a path; empty for standard input
  std::function<Request(Queue&, const RasterHeader&, const Warn&)> request;
  std::function<void(int pages, int copies)> page;
  /// ippeveprinter shows nobody a WARNING: line, but logs an ERROR: line and makes it the job's
  /// message. The job completes all the same.
  bool repeatsWarningsAsError = false;
};

/// Prints to standard output for the PPD that $PPD names, with CUPS' ERROR: and WARNING: lines on
/// standard error. SIGTERM cancels the job. Returns the exit status.
int runProgram(const Program& program);

}  // namespace gpdconv::print
