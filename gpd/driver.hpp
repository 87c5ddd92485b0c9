#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::gpd {

/// A Windows language identifier: 0x0407 is German as in Germany.
using LanguageId = std::uint16_t;

/// The strings of a resource DLL, in UTF-8, by language and resource ID.
using StringTable = std::map<LanguageId, std::unordered_map<std::uint32_t, std::string>>;

/// The files that a GPD can name. A name is a bare file name, in any case.
/// Safe to call from several threads; throws support::Failure for a file that can't be read.
class DriverFiles {
 public:
  virtual ~DriverFiles() = default;

  /// The file's bytes, not decoded; empty if there is no such file.
  virtual std::optional<support::SourceFile> read(std::string_view name) const = 0;

  /// Null if there is no such DLL.
  virtual std::shared_ptr<const StringTable> strings(std::string_view library) const = 0;
};

/// What the INF and the manifest say of a GPD. Any of it may be empty.
struct PackageInfo {
  std::string manufacturer;
  std::vector<std::string> models;
  std::string deviceId;                          ///< IEEE 1284
  std::string resourceFile;                      ///< takes the place of a missing *ResourceDLL
  std::map<std::string, std::string> deviceIds;  ///< each model's own
  std::string chosenModel;  ///< the one that the outputs are named for, if the user said
  /// The programs that the INF or the manifest names for making the page, in lower case and without
  /// folders: the DriverFile, and a v4 driver's required files and pipeline filters.
  std::vector<std::string> renderers;
  /// The INF's IDs that stand for a printer language, such as "1284_CID_MS_PCL6". An INF has no
  /// 1284 CMD field, and these are the nearest thing to it.
  std::vector<std::string> compatibleIds;
  /// Each model's hardware IDs, without their bus and in lower case.
  std::map<std::string, std::vector<std::string>> hardwareIds;
  std::string snmpExtension;     ///< the XML file that the manifest names as BidiSPMFile
  std::string ownRenderer;       ///< the vendor's DLL that prints in Unidrv's place
  std::string constraintScript;  ///< a v4 driver's JavaScript, which may add options and rules
};

/// One printer to convert: a GPD and what lies around it.
struct Driver {
  std::string path;  ///< of the GPD, as the user would open it
  std::string file;  ///< the name under which `files` has the GPD
  std::shared_ptr<const DriverFiles> files;
  PackageInfo package;
};

}  // namespace gpdconv::gpd
