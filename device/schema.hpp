#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "device/oid.hpp"
#include "support/diagnostics.hpp"

namespace gpdconv::device {

inline constexpr std::string_view kDuplexUnitPath = "\\Printer.Configuration.DuplexUnit:Installed";

/// One way to answer a path of the bidi schema: an element at the end of a branch of the XML.
struct Leaf {
  enum class Kind : std::uint8_t {
    Installed,  ///< TRUE if any row under the object is one of `lookups`
    Converter,  ///< one value, translated by `conversions`
    Value,      ///< one value
    Const,      ///< always `constant`
  };
  struct Conversion {
    std::string mibValue;
    std::string bidiValue;
  };

  Kind kind = Kind::Value;
  Oid object;
  bool deviceIndex = false;          ///< the printer's index follows the object's name
  std::optional<std::uint32_t> row;  ///< and then this, where the object is a table's column
  std::string type;                  ///< of a Value: "BIDI_INT"
  std::vector<std::string> lookups;
  std::vector<Conversion> conversions;
  std::string constant;
};

/// Which SNMP objects answer each path: Microsoft's standard ones, and a driver's own.
class Schema {
 public:
  /// The standard paths of the duplex unit, the disk and the memory.
  Schema();

  /// Adds the paths of a driver's extension file, which replace standard ones of the same name.
  /// What can't be read is left out, with a warning.
  void extend(const support::SourceFile& file, support::Diagnostics& diagnostics);

  /// The leaves for a path such as "\Printer.Layout.InputBin.Feeder002:Installed", in any case.
  /// Each is tried only if the printer lacks the objects of the one before.
  std::vector<Leaf> find(std::string_view path) const;

 private:
  /// By path in lower case; the name of an IndexedProperty ends in '#'.
  std::map<std::string, std::vector<Leaf>> leaves_;
};

}  // namespace gpdconv::device
