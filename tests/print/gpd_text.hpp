#pragma once

#include <string>

/// Pieces of GPD, to lay over one of the test drivers.
namespace gpdconv::test {

inline std::string optionText(const std::string& feature, const std::string& option,
                              const std::string& body) {
  return "*Feature: " + feature + "\n{\n*Option: " + option + "\n{\n" + body + "\n}\n}\n";
}

/// `entry` is a *Cmd or a *CallbackID.
inline std::string selectText(const std::string& order, const std::string& entry) {
  return "*Command: CmdSelect\n{\n*Order: " + order + "\n" + entry + "\n}\n";
}

}  // namespace gpdconv::test
