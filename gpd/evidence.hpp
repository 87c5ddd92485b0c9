#pragma once

#include <string>

#include "gpd/driver.hpp"
#include "mappings/completions/completion.hpp"
#include "model/printer.hpp"

namespace gpdconv::gpd {

/// Which completion a driver gets.
struct Verdict {
  const mappings::Completion* completion = nullptr;
  std::string because;  ///< without a completion: why one that nearly fits isn't used, or empty
  std::string only;     ///< as in mappings::Evidence
};

/// Null for "none" and for no name. Throws support::Failure if no completion has the name.
const mappings::Completion* namedCompletion(const std::string& language);

/// A quick test that spares most drivers all further work: for them, the completions are not even
/// loaded. `language` is the value of --printer-language.
bool mayNeedCompletion(const model::Printer& printer, const std::string& language);

/// Weighs what the driver's own files say.
Verdict chooseCompletion(const model::Printer& printer, const PackageInfo& package,
                         const std::string& language);

/// The same for a driver that is known not to print, with the completion `failed` or without any.
Verdict chooseOtherCompletion(const model::Printer& printer, const PackageInfo& package,
                              const std::string& failed);

}  // namespace gpdconv::gpd
