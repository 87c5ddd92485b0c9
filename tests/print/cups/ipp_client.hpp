#pragma once

#include <cups/cups.h>

#include <string>

#include "tests/harness/ippeve.hpp"

namespace gpdconv::test {

/// Speaks IPP to one printer or queue, as a print dialog on another computer would.
class IppClient {
 public:
  /// The host of `uri` may be the path of a socket, with its slashes escaped.
  explicit IppClient(std::string uri);

  IppMessage printerAttributes() const;

  /// Prints with the attributes of `ticket`, waits, and returns the attributes of the ended job.
  /// Throws if the server refuses the job.
  IppMessage print(const fs::path& document, const char* format, ipp_t* ticket) const;

 private:
  IppMessage request(ipp_op_t operation) const;
  IppMessage send(IppMessage message, const fs::path& document = {}) const;

  std::string uri_;
  std::string host_;
  int port_ = 0;
  std::string resource_;
};

/// The attribute's values as libcups spells them; empty if it is absent.
std::string textOf(ipp_t* message, const std::string& name);

}  // namespace gpdconv::test
