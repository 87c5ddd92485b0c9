#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "device/address.hpp"
#include "device/net_snmp.hpp"

namespace gpdconv::device {

struct Row {
  Oid name;
  Value value;
};

/// The objects at and below one name. None, and no fault, means that the printer lacks them.
struct Table {
  std::vector<Row> rows;
  std::string fault;  ///< why the rows are not all; what is missing from them then proves nothing
};

/// One printer's SNMP agent, read within limits that no answer can stretch.
///
/// Each packet is waited for one second, and after four such silences in all, nothing more is
/// sent. So a printer that is off, or that stops halfway, costs four seconds. A walk ends after
/// 1,000 rows or at a row that is out of order, and all walks end after 30 seconds.
class Agent {
 public:
  /// Finds out whether the printer speaks v2c or v1. Throws support::Failure if it is silent.
  Agent(const Endpoint& endpoint, const std::string& community);

  /// Each table is read once.
  const Table& table(const Oid& root);

  const std::string& address() const { return address_; }

 private:
  using Clock = std::chrono::steady_clock;

  Reply ask(Request request, const Oid& name);
  Table walk(const Oid& root);

  std::string address_;
  std::unique_ptr<SnmpSession> session_;
  Clock::time_point start_ = Clock::now();
  int silences_ = 0;
  std::map<Oid, Table> tables_;
};

/// Text without the padding that printers add, and with spaces for tabs and line ends.
std::string tidied(std::string text);

/// A printer's text for a message: in quotation marks, cut short, and with control characters and
/// stray bytes spelt as \x1B.
std::string inQuotes(std::string_view text);

}  // namespace gpdconv::device
