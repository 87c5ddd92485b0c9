#pragma once

#include "ppd/languages.hpp"
#include "ppd/lines.hpp"
#include "ppd/writer.hpp"

namespace gpdconv::ppd {

/// What comes before the options: the file, the printer's identity and abilities, and the filter.
void writeHeader(const model::Printer& printer, const WriteOptions& options,
                 const Languages& languages, Lines& out);

}  // namespace gpdconv::ppd
