#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::convert {

/// Chooses the diagnostics that a run prints.
///
/// Shipped drivers are full of slips that cost nothing, and sister models repeat each other's. So
/// `convert` prints only the warnings that change the result, and counts the others. In a batch it
/// holds them back until the end, to print each once with the number of drivers that have it.
/// Errors are always printed, and at once.
class Digest {
 public:
  enum class Detail : std::uint8_t {
    WhatMatters,
    AllWarnings,
    Everything,  ///< the notes too
  };

  Digest(Detail detail, std::size_t drivers) : detail_(detail), batch_(drivers > 1) {}

  /// Takes the diagnostics of one driver, and returns the lines to print now.
  std::string add(const std::vector<support::Diagnostic>& diagnostics);

  /// The lines to print after the last driver.
  std::string finish() const;

 private:
  /// One warning, in all the drivers that have it.
  struct Group {
    support::Diagnostic first;
    std::size_t warnings = 0;
    std::size_t drivers = 0;
    std::size_t lastDriver = 0;
    bool shown = false;
  };

  Group& count(const support::Diagnostic& warning);

  Detail detail_;
  bool batch_;
  std::size_t driver_ = 0;  ///< the number of the one in hand, from 1
  std::size_t unprinted_ = 0;
  std::vector<Group> groups_;
  std::unordered_map<std::string, std::size_t> groupIndex_;
};

}  // namespace gpdconv::convert
