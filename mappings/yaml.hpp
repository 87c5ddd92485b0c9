#pragma once

#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "mappings/yaml_tree.hpp"
#include "support/diagnostics.hpp"

namespace gpdconv::mappings {

/// Throws support::Failure if the file is too large, or isn't one YAML document.
ParsedYaml parseMappingFile(const support::SourceFile& file);

/// A YAML node that throws support::Failure, with its line, when it isn't what is asked of it.
class Node {
 public:
  /// The root. The file and the tree's arrays must outlive it.
  Node(const YamlTree& tree, const support::SourceFile& file)
      : tree_(tree), file_(&file), place_(tree.items.front().place) {}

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
  const YamlItem& item() const { return tree_.items[index_]; }
  std::string_view scalar() const { return tree_.texts.substr(item().start, item().length); }
  /// What a sequence holds, or a map's keys and values in turn. An alias gives what it names.
  std::vector<Node> children() const;

  YamlTree tree_;
  const support::SourceFile* file_;
  YamlPlace place_;
  std::size_t index_ = 0;
};

}  // namespace gpdconv::mappings
