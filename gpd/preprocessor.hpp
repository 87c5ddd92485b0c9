#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "gpd/driver.hpp"
#include "mappings/tables.hpp"
#include "support/diagnostics.hpp"

namespace gpdconv::gpd {

/// A line that is neither blank, a comment nor a directive, without the space around it.
struct Line {
  std::string_view text;
  support::Location location;
  bool utf8 = false;     ///< its whole file is valid UTF-8, so not in a code page
  bool standIn = false;  ///< it is from our own text for one of Windows' includes
};

struct Source {
  std::vector<std::shared_ptr<const support::SourceFile>> files;  ///< the GPD, then its includes
  /// Of these, the ones that Windows supplies, or their stand-ins.
  std::vector<const support::SourceFile*> windowsFiles;
  /// And the patches, with what they include. They come last.
  std::vector<const support::SourceFile*> patchFiles;
  std::vector<Line> lines;
};

/// Runs the directives of the driver and then of each patch, which sees the driver's symbols and
/// macros. Throws support::Failure where an include can't be had.
Source preprocess(const Driver& driver, const std::vector<std::string>& symbols,
                  const mappings::Tables& tables, support::Diagnostics& diagnostics,
                  const std::vector<support::SourceFile>& patches = {});

/// The same for text of our own, which sees nothing of the driver but its files.
Source preprocess(support::SourceFile text, const Driver& driver, const mappings::Tables& tables,
                  support::Diagnostics& diagnostics);

}  // namespace gpdconv::gpd
