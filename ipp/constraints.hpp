#pragma once

#include "ipp/attributes.hpp"
#include "model/printer.hpp"

namespace gpdconv::ipp {

/// job-constraints-supported and job-resolvers-supported.
void addConstraints(const model::Printer& printer, Attributes& attributes,
                    support::Diagnostics& diagnostics);

/// Adds each term as a job attribute with its options' values. A source or type goes into
/// media-col.
void addJobAttributes(const model::Printer& printer, const model::Condition& terms,
                      Attributes& collection);

}  // namespace gpdconv::ipp
