#pragma once

#include <string>

#include "print/cups/queue.hpp"
#include "print/input/raster_reader.hpp"

namespace gpdconv::print {

/// What cupsd tells a filter about a job.
struct FilterJob {
  std::string options;
  int copies = 1;
  bool isFirstFilter = false;  ///< the job came as raster, so nothing has made copies or an order
  std::string contentType;     ///< of the document, as it was submitted
};

/// The job's PPD options, over its IPP attributes, over the queue's defaults. A job can't change
/// what hardware is fitted. Throws Failure for a job that must not be printed.
Request ppdRequest(Queue& queue, const FilterJob& job, const RasterHeader& header,
                   const Warn& warn);

}  // namespace gpdconv::print
