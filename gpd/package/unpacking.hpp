#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "gpd/package/payload.hpp"
#include "support/confined_run.hpp"
#include "support/diagnostics.hpp"

/// What the ways of unpacking an installer have in common.
namespace gpdconv::gpd::package {

struct NamedBytes {
  std::string name;  ///< with folders, separated by '/'
  Bytes bytes;
};

/// What is left of the limits, which an input on disk shares with all that is inside it.
class Budget {
 public:
  explicit Budget(const support::Allowance& limits) : limits_(limits), left_(limits) {}

  const support::Allowance& left() const { return left_; }

  /// These throw the error for the file at `path` if too little is left.
  void spend(std::uint64_t bytes, std::size_t files, const std::string& path);
  void spendTimeSince(std::chrono::steady_clock::time_point start, const std::string& path);

  /// Gives back the bytes and files that were spent since left() was `earlier`, but not the time.
  void refund(const support::Allowance& earlier);

  [[noreturn]] void refuse(support::Ending limit, const std::string& path) const;

 private:
  support::Allowance limits_;
  support::Allowance left_;
};

struct UnpackJob {
  std::string path;  ///< of the installer, as the user would open it
  Spool& spool;
  Budget& budget;
  bool mayRunPrograms;
  /// The files beside the installer whose names, in lower case, pass the test.
  std::function<std::vector<NamedBytes>(const std::function<bool(std::string_view)>&)> neighbours;
};

/// What one way got out of a payload.
struct Unpacked {
  std::vector<NamedBytes> files;  ///< only whole ones, and only of kinds that a driver may need
  std::string trouble;            ///< why there may be more; empty if that was all
};

}  // namespace gpdconv::gpd::package
