#pragma once

#include <cups/ppd.h>

#include <string>

#include "model/diagnostics.hpp"

namespace gpdconv::ppd {

/// The text of a PPD file, gzipped or not. Throws model::Failure if it can't be read.
model::SourceFile readPpdFile(const std::string& path);

/// For ppdClose, and never null: throws model::Failure with the line that libcups refuses.
ppd_file_t* openWithCups(const model::SourceFile& file);

}  // namespace gpdconv::ppd
