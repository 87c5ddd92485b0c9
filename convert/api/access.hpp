#pragma once

#include "convert/inputs.hpp"
#include "gpdconv/convert.hpp"

namespace gpdconv {

/// The library's own way into the public classes.
struct ApiAccess {
  static convert::CommonFlags flagsOf(const Options& options);

  /// Other copies of the options keep the flags that they had.
  static convert::CommonFlags& flagsToChange(Options& options);

  static ConvertedPrinter convertOne(const gpd::package::Found& found,
                                     const convert::Inputs& inputs);
};

/// What was said in finding a driver, and then in converting it.
std::vector<Message> messagesOf(const gpd::package::Found& found,
                                const convert::Conversion& conversion);

}  // namespace gpdconv
