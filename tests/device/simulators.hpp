#pragma once

#include <atomic>
#include <map>
#include <optional>
#include <string>
#include <thread>

#include "support/descriptor.hpp"
#include "tests/harness/process.hpp"

/// Printers' SNMP agents, each on a port of its own on 127.0.0.1.
namespace gpdconv::test {

struct SnmpObject {
  enum class Type : std::uint8_t { Text, Number, Name };
  std::string value;
  Type type = Type::Text;
};

inline SnmpObject snmpNumber(int value) {
  return {std::to_string(value), SnmpObject::Type::Number};
}
inline SnmpObject snmpName(std::string oid) { return {std::move(oid), SnmpObject::Type::Name}; }

/// By OID.
using SnmpObjects = std::map<std::string, SnmpObject>;

/// A socket of this type (SOCK_DGRAM or SOCK_STREAM), bound to a free port.
struct LoopbackSocket {
  explicit LoopbackSocket(int type);
  std::string address() const { return "127.0.0.1:" + std::to_string(port); }

  support::Descriptor descriptor;
  std::uint16_t port = 0;
};

/// Net-SNMP's snmpd, which knows nothing but these objects. It starts quickly.
class Snmpd {
 public:
  /// `version` is "v1" or "v2c"; it ignores the other.
  explicit Snmpd(const SnmpObjects& objects, const std::string& version = "v2c",
                 const std::string& community = "public");
  const std::string& address() const { return address_; }

 private:
  TempDir folder_;
  std::string address_;
  std::optional<Process> server_;
};

/// snmpsim, which is another printer for each community.
class Snmpsim {
 public:
  explicit Snmpsim(const std::map<std::string, SnmpObjects>& printers);
  const std::string& address() const { return address_; }

 private:
  TempDir folder_;
  std::string address_;
  std::optional<Process> server_;
};

/// An agent that answers each request with the name that was asked for, so no walk moves on. It
/// falls silent after `answers` packets.
class StuckAgent {
 public:
  explicit StuckAgent(int answers);
  StuckAgent(const StuckAgent&) = delete;
  StuckAgent& operator=(const StuckAgent&) = delete;
  ~StuckAgent();

  std::string address() const { return socket_.address(); }
  int requests() const { return requests_; }
  /// Whether any request was not a Get or a GetNext.
  bool sawOtherRequest() const { return otherRequest_; }

 private:
  void serve(int answers);

  LoopbackSocket socket_;
  std::atomic<bool> stopping_ = false;
  std::atomic<int> requests_ = 0;
  std::atomic<bool> otherRequest_ = false;
  std::thread thread_;
};

}  // namespace gpdconv::test
