#include "mappings/yaml.hpp"

#include <fmt/core.h>

#include <charconv>
#include <unordered_set>

#include "mappings/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

[[noreturn]] void failAt(const support::SourceFile& file, const YAML::Mark& mark,
                         const std::string& message) {
  support::Location location{&file};
  if (!mark.is_null()) {
    location.offset = static_cast<std::uint32_t>(mark.pos);
    location.line = static_cast<std::uint32_t>(mark.line + 1);
  }
  throw support::Failure(codes::kBadMapping, location, message);
}

/// What yaml-cpp's messages don't name, and the eye doesn't see.
std::string invisibleCause(std::string_view text) {
  if (text.find("\n\t") != std::string_view::npos) return "; indent with spaces, not tabs";
  const bool noBreakSpace = text.find("\u00A0") != std::string_view::npos;
  return noBreakSpace ? "; replace the file's no-break spaces (U+00A0) with plain ones" : "";
}

}  // namespace

Node Node::parse(const support::SourceFile& file) {
  if (file.text.size() > support::limits::kMappingBytes) {
    failAt(file, YAML::Mark::null_mark(), "a mapping file may have 1 MB");
  }
  try {
    const std::vector<YAML::Node> documents = YAML::LoadAll(file.text);
    if (documents.size() > 1) failAt(file, documents[1].Mark(), "a mapping file has one document");
    const YAML::Node root = documents.empty() ? YAML::Node() : documents.front();
    return {root, file, root.Mark()};
  } catch (const YAML::Exception& error) {
    failAt(file, error.mark, "this is not valid YAML: " + error.msg + invisibleCause(file.text));
  }
}

void Node::fail(const std::string& message) const { failAt(*file_, mark_, message); }

void Node::forEach(const Visitor& visit) const {
  if (node_.IsNull()) return;
  if (!node_.IsMap()) fail("expected 'name: value' pairs");
  std::unordered_set<std::string> seen;
  for (const auto& pair : node_) {
    const Node key(pair.first, *file_, pair.first.Mark());
    if (!seen.insert(key.text()).second) key.fail(fmt::format("'{}' is given twice", key.text()));
    visit(key, Node(pair.second, *file_, pair.second.IsNull() ? key.mark_ : pair.second.Mark()));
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
  if (!node_.IsSequence()) return {*this};
  std::vector<Node> items;
  for (const auto& item : node_) items.push_back(Node(item, *file_, item.Mark()));
  return items;
}

std::vector<std::string> Node::texts() const {
  std::vector<std::string> texts;
  for (const Node& item : items()) texts.push_back(item.text());
  return texts;
}

std::string Node::text() const {
  if (!node_.IsScalar()) fail("expected a single value");
  const std::string& text = node_.Scalar();
  if (!support::isUtf8(text)) fail("this is not UTF-8; save the file as UTF-8");
  if (text.size() > support::limits::kLabelBytes || support::printable(text) != text) {
    fail("expected one short line without control characters");
  }
  return text;
}

bool Node::boolean() const {
  bool value = false;
  if (!YAML::convert<bool>::decode(node_, value)) fail("expected true or false");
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
