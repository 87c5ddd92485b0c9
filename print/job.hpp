#pragma once

#include "print/input/raster_reader.hpp"
#include "print/io.hpp"
#include "print/request.hpp"

namespace gpdconv::print {

struct JobListener {
  Warn warn;
  /// After each page sent: how many have been, and the copies that the printer makes of this one.
  std::function<void(int pages, int copies)> page;
};

/// Prints from the reader's current page to its end. A cancelled job is closed as any other, and so
/// is one whose raster is damaged, before that is thrown. Throws Obstacle or Failure.
void printJob(const model::Printer& printer, const Request& request, RasterReader& reader,
              Output& output, const JobListener& listener);

}  // namespace gpdconv::print
