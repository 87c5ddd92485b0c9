#pragma once

#include <chrono>
#include <cstdint>
#include <string>

#include "device/oid.hpp"

/// All that touches Net-SNMP. The library is loaded when the first session opens, so that a plain
/// conversion doesn't pay for it and for the TLS library behind it. init_snmp() is never called:
/// that is what reads the configuration files and MIBs, and arranges to save state.
namespace gpdconv::device {

/// What a printer holds in an object. Text is as it came, and may have any bytes.
struct Value {
  enum class Type : std::uint8_t { Number, Text, Name, Other };
  Type type = Type::Other;
  std::string text;  ///< a number in decimal, an object's name with dots
};

struct Reply {
  enum class Kind : std::uint8_t {
    Found,
    Absent,   ///< there is no such object, or none after it
    Refused,  ///< an error, which the value's text names
    Silence,
  };
  Kind kind = Kind::Silence;
  Oid name;
  Value value;
};

enum class SnmpVersion : std::uint8_t { V1, V2c };

/// Neither changes anything in the printer.
enum class Request : std::uint8_t { Get, GetNext };

class SnmpSession {
 public:
  /// `peer` is "udp:ADDRESS:PORT" or "udp6:[ADDRESS]:PORT". Throws support::Failure.
  SnmpSession(std::string peer, std::string community, SnmpVersion version,
              std::chrono::milliseconds patience);
  SnmpSession(const SnmpSession&) = delete;
  SnmpSession& operator=(const SnmpSession&) = delete;
  ~SnmpSession();

  /// Sends one packet, and waits for its answer.
  Reply ask(Request request, const Oid& name);

 private:
  void* handle_ = nullptr;
};

}  // namespace gpdconv::device
