#pragma once

#include <cups/ppd.h>

#include <string>

#include "support/diagnostics.hpp"

namespace gpdconv::ppd {

/// The text of a PPD file, gzipped or not. Throws support::Failure if it can't be read.
support::SourceFile readPpdFile(const std::string& path);

/// For ppdClose, and never null: throws support::Failure with the line that libcups refuses.
ppd_file_t* openWithCups(const support::SourceFile& file);

}  // namespace gpdconv::ppd
