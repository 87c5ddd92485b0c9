#pragma once

// A YAML document as two flat arrays, without pointers. Parsing the built-in tables would take most
// of the time of a small conversion, so the build parses them and stores their arrays in the
// program. A user's file gets the same form when it is read, and one loader serves both.

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gpdconv::mappings {

enum class YamlShape : std::uint8_t { Null, Scalar, Sequence, Map, Alias };

struct YamlPlace {
  std::uint32_t line = 0;  ///< from 1; 0 if it is unknown
  std::uint32_t offset = 0;
};

/// The items are in the document's order, so a sequence or a map is followed by all that it holds.
struct YamlItem {
  YamlShape shape = YamlShape::Null;
  YamlPlace place;
  std::uint32_t start = 0;   ///< of a scalar's text; for an alias, the index of what it names
  std::uint32_t length = 0;  ///< of a scalar's text; for a sequence or a map, the items in it
};

struct YamlTree {
  std::span<const YamlItem> items;  ///< never empty; the first is the root
  std::string_view texts;
};

struct ParsedYaml {
  std::vector<YamlItem> items;
  std::string texts;
  std::optional<YamlPlace> secondDocument;  ///< which is not read

  YamlTree tree() const { return {items, texts}; }
};

/// Throws YAML::Exception if the text isn't YAML.
ParsedYaml parseYaml(const std::string& text);

}  // namespace gpdconv::mappings
