#pragma once

#include <string>
#include <vector>

namespace gpdconv::model {

/// How a driver asks the printer about one feature, as its GDL file says.
struct HardwareQuery {
  /// The option that an answer selects.
  struct Response {
    std::string value;  ///< "TRUE", "FALSE", a decimal number or a text
    std::string option;
  };

  std::string feature;  ///< the GPD's keyword
  std::string path;     ///< in the bidi schema: "\Printer.Configuration.DuplexUnit:Installed"
  std::vector<Response> responses;
};

}  // namespace gpdconv::model
