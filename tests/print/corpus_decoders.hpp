#pragma once

#include <functional>
#include <string>

#include "tests/print/decoders/decoders.hpp"

namespace gpdconv::test {

/// How to read what a corpus model prints.
struct CorpusDecoder {
  std::function<Printout(std::string_view)> decode;  ///< empty if we have none for its language
  bool knowsSheet = false;    ///< it measures from the sheet's corner, not from the head's home
  unsigned feedsPerInch = 0;  ///< if the GPD's finest move is coarser than its finest resolution
};

/// For a GPD of the corpus, and the language that the report gives it. Throws for a raster driver
/// that is not listed, so that none goes undecoded by oversight.
CorpusDecoder corpusDecoder(const std::string& source, const std::string& language);

}  // namespace gpdconv::test
