#pragma once

#include "print/cups/queue.hpp"
#include "print/input/raster_reader.hpp"

namespace gpdconv::print {

/// A job's attribute by its IPP name, as ippeveprinter spells its value; empty if there is none.
using IppAttributes = std::function<std::string(const std::string& name)>;

/// From the IPP_* variables that ippeveprinter gives its command.
std::string ippAttributeFromEnvironment(const std::string& name);

/// The job's attributes, over what its first page's header suggests, over the NAME-default ones.
Request ippRequest(const Queue& queue, const IppAttributes& attributes, const RasterHeader& header,
                   const Warn& warn);

}  // namespace gpdconv::print
