#pragma once

#include <string>
#include <variant>
#include <vector>

#include "convert/cli/batch.hpp"
#include "convert/cli/install_command.hpp"
#include "convert/cli/query_command.hpp"

namespace gpdconv::convert {

enum class Subcommand : std::uint8_t { Convert, Check, Show, Query, Detect, Install };

/// What the user asked for.
struct Invocation {
  Subcommand subcommand = Subcommand::Convert;
  std::vector<std::string> inputs;
  CommonFlags flags;
  BatchOptions batch;
  QueryRequest query;
  DeviceFlags device;
  InstallOptions install;
};

/// The invocation, or the exit status if --help or --version was answered. Throws UsageError.
std::variant<Invocation, int> parseCommandLine(int argc, const char* const* argv);

}  // namespace gpdconv::convert
