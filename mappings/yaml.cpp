#include "mappings/yaml.hpp"

#include <fmt/core.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <charconv>
#include <unordered_set>

#include "mappings/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

[[noreturn]] void failAt(const support::SourceFile& file, YamlPlace place,
                         const std::string& message) {
  throw support::Failure(codes::kBadMapping, support::Location{&file, place.offset, place.line},
                         message);
}

YamlPlace placeOf(const YAML::Mark& mark) {
  if (mark.is_null()) return {};
  return {static_cast<std::uint32_t>(mark.line + 1), static_cast<std::uint32_t>(mark.pos)};
}

/// What yaml-cpp's messages don't name, and the eye doesn't see.
std::string invisibleCause(std::string_view text) {
  if (text.find("\n\t") != std::string_view::npos) return "; indent with spaces, not tabs";
  const bool noBreakSpace = text.find("\u00A0") != std::string_view::npos;
  return noBreakSpace ? "; replace the file's no-break spaces (U+00A0) with plain ones" : "";
}

}  // namespace

ParsedYaml parseMappingFile(const support::SourceFile& file) {
  if (file.text.size() > support::limits::kMappingBytes) {
    failAt(file, {}, "a mapping file may have 1 MB");
  }
  try {
    ParsedYaml parsed = parseYaml(file.text);
    if (parsed.secondDocument)
      failAt(file, *parsed.secondDocument, "a mapping file has one document");
    return parsed;
  } catch (const YAML::Exception& error) {
    failAt(file, placeOf(error.mark),
           "this is not valid YAML: " + error.msg + invisibleCause(file.text));
  }
}

void Node::fail(const std::string& message) const { failAt(*file_, place_, message); }

std::vector<Node> Node::children() const {
  std::vector<Node> nodes;
  for (std::size_t at = index_ + 1; at <= index_ + item().length; ++at) {
    const YamlItem& next = tree_.items[at];
    Node& child = nodes.emplace_back(*this);
    child.index_ = next.shape == YamlShape::Alias ? next.start : at;
    child.place_ = child.item().place;
    if (next.shape != YamlShape::Scalar) at += next.length;
  }
  return nodes;
}

void Node::forEach(const Visitor& visit) const {
  if (item().shape == YamlShape::Null) return;
  if (item().shape != YamlShape::Map) fail("expected 'name: value' pairs");
  std::vector<Node> nodes = children();
  std::unordered_set<std::string> seen;
  for (std::size_t at = 0; at + 1 < nodes.size(); at += 2) {
    const Node& key = nodes[at];
    Node& value = nodes[at + 1];
    if (!seen.insert(key.text()).second) key.fail(fmt::format("'{}' is given twice", key.text()));
    // A value that is left out has the place of whatever follows.
    if (value.item().shape == YamlShape::Null) value.place_ = key.place_;
    visit(key, value);
  }
}

void Node::forFields(std::initializer_list<std::string_view> fields,
                     const std::function<void(const std::string&, const Node&)>& visit) const {
  forEach([&](const Node& key, const Node& value) {
    const std::string field = key.text();
    if (std::find(fields.begin(), fields.end(), field) == fields.end()) {
      const std::string hint = support::suggestion(field, fields);
      key.fail(fmt::format("unknown field '{}'{}", field,
                           hint.empty()
                               ? "; expected " + support::join({fields.begin(), fields.end()}, ", ")
                               : hint));
    }
    visit(field, value);
  });
}

std::vector<Node> Node::items() const {
  return item().shape == YamlShape::Sequence ? children() : std::vector{*this};
}

std::vector<std::string> Node::texts() const {
  std::vector<std::string> texts;
  for (const Node& item : items()) texts.push_back(item.text());
  return texts;
}

std::string Node::text() const {
  if (item().shape != YamlShape::Scalar) fail("expected a single value");
  std::string text(scalar());
  if (text.size() <= support::limits::kLabelBytes && support::isPrintable(text)) return text;
  fail(support::isUtf8(text) ? "expected one short line without control characters"
                             : "this is not UTF-8; save the file as UTF-8");
}

bool Node::boolean() const {
  bool value = false;
  if (item().shape != YamlShape::Scalar ||
      !YAML::convert<bool>::decode(YAML::Node(std::string(scalar())), value))
    fail("expected true or false");
  return value;
}

std::uint32_t Node::number(std::uint32_t most) const {
  const std::string digits = text();
  const bool hex = digits.starts_with("0x");
  const char* end = digits.data() + digits.size();
  std::uint32_t value = 0;
  const auto [stop, error] =
      std::from_chars(digits.data() + (hex ? 2 : 0), end, value, hex ? 16 : 10);
  if (error != std::errc() || stop != end || value > most) {
    fail(fmt::format("expected a number from 0 to {}", most));
  }
  return value;
}

}  // namespace gpdconv::mappings
