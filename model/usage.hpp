#pragma once

#include <vector>

#include "model/printer.hpp"

namespace gpdconv::model {

/// How the rest of the GPD depends on a feature.
struct Usage {
  bool sendsCommand = false;  ///< some option has a CmdSelect that isn't empty
  bool switchedOn = false;    ///< an attribute or a command depends on it
  bool inRule = false;
  bool steers = false;  ///< through rules, it decides a concealed feature that has an effect

  bool hasEffect() const { return sendsCommand || switchedOn; }
};

/// Whether it has a CmdSelect that isn't empty, under some configuration.
bool hasCommand(const Option& option);

/// One for each feature.
std::vector<Usage> usage(const Printer& printer);

}  // namespace gpdconv::model
