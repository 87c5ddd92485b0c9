#pragma once

#include <yaml-cpp/yaml.h>

#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "support/diagnostics.hpp"

namespace gpdconv::mappings {

/// A YAML node that throws support::Failure, with its line, when it isn't what is asked of it.
class Node {
 public:
  /// The file must outlive the node.
  static Node parse(const support::SourceFile& file);

  using Visitor = std::function<void(const Node& key, const Node& value)>;
  /// Each pair of a mapping, in order. A repeated key is a fault.
  void forEach(const Visitor& visit) const;
  /// The same, where the keys are fields from a fixed set.
  void forFields(
      std::initializer_list<std::string_view> fields,
      const std::function<void(const std::string& field, const Node& value)>& visit) const;

  /// The items of a sequence; a single value counts as one.
  std::vector<Node> items() const;
  std::vector<std::string> texts() const;
  std::string text() const;
  bool boolean() const;
  std::uint32_t number(std::uint32_t most) const;

  [[noreturn]] void fail(const std::string& message) const;

 private:
  Node(const YAML::Node& node, const support::SourceFile& file, const YAML::Mark& mark)
      : node_(node), file_(&file), mark_(mark) {}

  YAML::Node node_;
  const support::SourceFile* file_;
  YAML::Mark mark_;
};

}  // namespace gpdconv::mappings
