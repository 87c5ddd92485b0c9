#pragma once

#include <string>
#include <vector>

#include "tests/harness/ippeve.hpp"

namespace gpdconv::test {

/// A job's attributes, which ask for one value that the printer advertises.
struct Ticket {
  std::string name;   ///< of the attribute, or of the member of media-col
  std::string value;  ///< as libcups spells it; for a size, WIDTHxLENGTH in hundredths of a mm
  bool isDefault = false;
  IppMessage attributes{ippNew(), ippDelete};

  std::string text() const { return name + "=" + value; }
};

/// A ticket for each value of each job attribute in an answer to Get-Printer-Attributes, but for
/// those that only name or schedule the job. A range gives one value.
std::vector<Ticket> advertisedTickets(ipp_t* printer);

}  // namespace gpdconv::test
