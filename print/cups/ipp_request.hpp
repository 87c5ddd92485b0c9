#pragma once

#include "print/cups/queue.hpp"
#include "print/input/raster_reader.hpp"

namespace gpdconv::print {

/// A job's attribute by its IPP name, as ippeveprinter spells its value; empty if there is none.
using IppAttributes = std::function<std::string(const std::string& name)>;

/// From the IPP_* variables that ippeveprinter gives its command.
std::string ippAttributeFromEnvironment(const std::string& name);

/// Throws Failure if a job has a PIN: no GPD can pass one on, and the job would print in the open.
void refusePin(const std::string& password);

void warnUnsupported(std::string_view name, std::string_view value, const Warn& warn);

/// The options that have this IPP value or PPD keyword, in any case and with or without hyphens.
Wish optionsCalled(const model::Printer& printer, model::FeatureIndex feature,
                   const std::string& value);

/// The wishes in one set of attributes. What is no choice of a feature goes into `request`.
std::vector<Wish> readIppAttributes(const model::Printer& printer, const IppAttributes& attributes,
                                    Request& request, const Warn& warn);

/// The job's attributes, over what its first page's header suggests, over the NAME-default ones.
Request ippRequest(const Queue& queue, const IppAttributes& attributes, const RasterHeader& header,
                   const Warn& warn);

}  // namespace gpdconv::print
