#include "convert/cli/digest.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "gpd/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

using support::Diagnostic;
using support::Level;

/// How many warnings of one code a driver may print. A DLL of the wrong version, for example, lacks
/// hundreds of strings, and the first few tell as much as all.
constexpr std::size_t kMostOfACode = 10;
constexpr std::size_t kMostOfACodeInBatch = 3;

/// A slip that leaves the outputs as the driver's author meant them.
struct Slip {
  support::Code code;
  std::string_view words;  ///< that its message has; empty for every warning of the code
};

constexpr std::array kSlips{
    // The name is recognised in any case.
    Slip{gpd::codes::kWrongCase},
    // These are about something that the printer doesn't have, most often a sister model's option.
    Slip{gpd::codes::kUselessRule},
    Slip{gpd::codes::kDangling, "the rule about "},
    Slip{gpd::codes::kDangling, "*Case for "},
    // A keyword of the vendor's own is for the vendor's Windows code.
    Slip{gpd::codes::kUnknownKeyword},
    // The entry is read all the same.
    Slip{gpd::codes::kMisplaced, "should be at root level"},
    Slip{gpd::codes::kMissingAttribute, "*GPDSpecVersion"},
    // Wherever the macro is used, another warning says that it is not defined.
    Slip{gpd::codes::kSyntax, "; the macro is ignored"},
};

bool mentions(const Diagnostic& diagnostic, std::string_view words) {
  return diagnostic.message.find(words) != std::string::npos;
}

/// Any warning that isn't known to be harmless counts as one that changes the result.
bool isHarmless(const Diagnostic& warning, const std::vector<Diagnostic>& all) {
  if (warning.code.name == gpd::codes::kUndefinedMacro.name) {
    // If it costs a command, another warning names the macro together with what is lost.
    return std::any_of(all.begin(), all.end(), [&](const Diagnostic& other) {
      return other.code.level == Level::Warning && other.code.name != warning.code.name &&
             mentions(other, warning.message);
    });
  }
  // A name that is close to a real one is misspelt, so the entry was meant to have an effect.
  if (mentions(warning, "; did you mean ")) return false;
  return std::any_of(kSlips.begin(), kSlips.end(), [&](const Slip& slip) {
    return slip.code.name == warning.code.name && mentions(warning, slip.words);
  });
}

/// One line, with the place in the first of the drivers.
std::string lineForBatch(Diagnostic warning, std::size_t drivers) {
  warning.code.quotesSource = false;
  if (drivers > 1) {
    warning.repeats = 0;
    warning.message += fmt::format(" (in {} drivers)", drivers);
  }
  return support::format(warning) + '\n';
}

}  // namespace

std::string Digest::add(const std::vector<Diagnostic>& diagnostics) {
  ++driver_;
  std::string lines;
  std::map<std::string_view, std::size_t> seen;  // by code
  for (const Diagnostic& one : diagnostics) {
    if (one.code.level == Level::Note && detail_ != Detail::Everything) continue;
    if (one.code.level != Level::Warning || detail_ != Detail::WhatMatters) {
      lines += support::format(one) + '\n';
      continue;
    }
    const bool matters = !isHarmless(one, diagnostics);
    if (matters && batch_) {
      count(one).shown |= ++seen[one.code.name] <= kMostOfACodeInBatch;
    } else if (matters && ++seen[one.code.name] <= kMostOfACode) {
      lines += support::format(one) + '\n';
    } else {
      ++unprinted_;
    }
  }
  return lines;
}

Digest::Group& Digest::count(const Diagnostic& warning) {
  // Sister models spell the name of one file in different cases.
  const std::string key = support::lowered(warning.message).append(warning.code.name);
  const auto [known, added] = groupIndex_.try_emplace(key, groups_.size());
  if (added) groups_.push_back({warning});
  Group& group = groups_[known->second];
  ++group.warnings;
  if (std::exchange(group.lastDriver, driver_) != driver_) ++group.drivers;
  return group;
}

std::string Digest::finish() const {
  std::string lines;
  std::size_t more = unprinted_;
  for (const Group& group : groups_) {
    if (group.shown) {
      lines += lineForBatch(group.first, group.drivers);
    } else {
      more += group.warnings;
    }
  }
  if (more == 0) return lines;
  return lines + fmt::format("'gpdconv check' lists {} more warning{}, and so does -v\n", more,
                             more == 1 ? "" : "s");
}

}  // namespace gpdconv::convert
