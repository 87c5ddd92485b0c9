#include "device/schema.hpp"

#include <fmt/core.h>
#include <pugixml.hpp>

#include <algorithm>
#include <charconv>

#include "device/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::device {
namespace {

using LeavesByPath = std::map<std::string, std::vector<Leaf>>;

constexpr std::size_t kLongestPath = 512;  // which also bounds the depth of the recursion

Leaf lookUp(std::string_view column, bool deviceIndex, std::vector<std::string> values) {
  return {.kind = Leaf::Kind::Installed,
          .object = parseOid(column).value(),
          .deviceIndex = deviceIndex,
          .lookups = std::move(values)};
}

/// Without the prefix of its namespace.
std::string_view localName(const pugi::xml_node& element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

std::string attributeOf(const pugi::xml_node& element, const char* name) {
  return std::string(support::trimmed(element.attribute(name).value()));
}

class SchemaReader {
 public:
  SchemaReader(const support::SourceFile& file, support::Diagnostics& diagnostics)
      : file_(file), diagnostics_(diagnostics) {}

  LeavesByPath read() {
    pugi::xml_document document;  // pugixml expands no entities of a DTD, and opens no files
    const pugi::xml_parse_result result =
        document.load_buffer(file_.text.data(), file_.text.size());
    if (result) {
      readChildren(document.document_element(), "");
    } else {
      warn(result.offset, fmt::format("this is not XML ({}); the file is ignored",
                                      support::lowered(result.description())));
    }
    return std::move(leaves_);
  }

 private:
  void warn(std::ptrdiff_t offset, std::string message) {
    constexpr std::size_t kMostWarnings = 100;
    if (++warnings_ > kMostWarnings) return;
    const auto end =
        file_.text.begin() + std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(file_.text));
    support::Diagnostic warning =
        support::diagnose(codes::kBadQuery, file_.path, std::move(message));
    warning.line = static_cast<std::uint32_t>(std::count(file_.text.begin(), end, '\n')) + 1;
    const auto lineStart =
        std::find(std::make_reverse_iterator(end), file_.text.rend(), '\n').base();
    warning.column = static_cast<std::uint32_t>(end - lineStart) + 1;
    diagnostics_.add(std::move(warning));
  }

  void readChildren(const pugi::xml_node& parent, const std::string& path) {
    for (const pugi::xml_node& element : parent.children()) {
      const std::string_view kind = localName(element);
      const std::string name = support::lowered(attributeOf(element, "name"));
      if (name.empty()) continue;
      const std::string below = fmt::format("{}{}{}", path, path.empty() ? '\\' : '.', name);
      if (below.size() > kLongestPath) {
        warn(element.offset_debug(), "this element is nested too deep; it is ignored");
      } else if (kind == "Property" || kind == "NonIndexedProperty") {
        readChildren(element, below);
      } else if (kind == "IndexedProperty") {
        readChildren(element, below + '#');
      } else if (kind == "InputBin" || kind == "OutputBin") {
        leaves_[below + ":installed"] = binLeaves(element);
      } else if (const auto leaf = readLeaf(element)) {
        leaves_[fmt::format("{}:{}", path, name)] = {*leaf};
      }
    }
  }

  /// Microsoft names no column for a bin's mibName: it is prtInputName or prtOutputName here, and
  /// for a printer that lacks that optional column the bin's description.
  static std::vector<Leaf> binLeaves(const pugi::xml_node& element) {
    const std::string name = attributeOf(element, "mibName");
    const bool input = localName(element) == "InputBin";
    return {lookUp(input ? "1.3.6.1.2.1.43.8.2.1.13" : "1.3.6.1.2.1.43.9.2.1.7", true, {name}),
            lookUp(input ? "1.3.6.1.2.1.43.8.2.1.18" : "1.3.6.1.2.1.43.9.2.1.12", true, {name})};
  }

  std::optional<Leaf> readLeaf(const pugi::xml_node& element) {
    const std::string_view kind = localName(element);
    if (kind == "Const") {
      return Leaf{.kind = Leaf::Kind::Const, .constant = attributeOf(element, "value")};
    }
    if (kind != "Installed" && kind != "Converter" && kind != "Value") return std::nullopt;
    const auto object = parseOid(attributeOf(element, "oid"));
    if (!object) {
      warn(element.offset_debug(),
           fmt::format("the oid '{}' is not numbers with dots between them; the element is ignored",
                       support::truncateUtf8(attributeOf(element, "oid"), 80)));
      return std::nullopt;
    }
    Leaf leaf{.object = *object,
              .deviceIndex = element.attribute("deviceIndex").as_bool(),
              .type = attributeOf(element, "type")};
    if (kind == "Installed") leaf.kind = Leaf::Kind::Installed;
    if (kind == "Converter") leaf.kind = Leaf::Kind::Converter;
    if (element.attribute("useFirstIndex").as_bool()) leaf.row = 1;
    for (const pugi::xml_node& item : element.children()) {
      if (localName(item) == "Lookup") leaf.lookups.push_back(attributeOf(item, "value"));
      if (localName(item) != "Conversion") continue;
      leaf.conversions.push_back({attributeOf(item, "mibValue"), attributeOf(item, "bidiValue")});
    }
    return leaf;
  }

  const support::SourceFile& file_;
  support::Diagnostics& diagnostics_;
  LeavesByPath leaves_;
  std::size_t warnings_ = 0;
};

}  // namespace

Schema::Schema() {
  // prtMediaPathType is longEdgeBindingDuplex or shortEdgeBindingDuplex.
  leaves_[support::lowered(kDuplexUnitPath)] = {
      lookUp("1.3.6.1.2.1.43.13.4.1.9", true, {"3", "4"})};
  // hrStorageType is hrStorageFixedDisk; else hrDeviceType is hrDeviceDiskStorage.
  leaves_["\\printer.configuration.harddisk:installed"] = {
      lookUp("1.3.6.1.2.1.25.2.3.1.2", false, {"1.3.6.1.2.1.25.2.1.4"}),
      lookUp("1.3.6.1.2.1.25.3.2.1.2", false, {"1.3.6.1.2.1.25.3.1.6"})};
  // hrMemorySize, in kilobytes.
  leaves_["\\printer.configuration.memory:size"] = {
      {.object = parseOid("1.3.6.1.2.1.25.2.2").value(), .type = "BIDI_INT"}};
}

void Schema::extend(const support::SourceFile& file, support::Diagnostics& diagnostics) {
  for (auto& [path, leaves] : SchemaReader(file, diagnostics).read()) {
    leaves_[path] = std::move(leaves);
  }
}

std::vector<Leaf> Schema::find(std::string_view path) const {
  const std::string key = support::lowered(support::trimmed(path));
  if (const auto exact = leaves_.find(key); exact != leaves_.end()) return exact->second;
  // Any digits that end a name may be an index: Feeder002 is row 2 of "feeder#".
  for (std::size_t start = 0; start < key.size() && key.size() <= kLongestPath; ++start) {
    std::uint32_t row = 0;
    const auto [end, error] = std::from_chars(&key[start], key.data() + key.size(), row);
    if (error != std::errc() || (*end != '.' && *end != ':')) continue;
    const auto indexed = leaves_.find(key.substr(0, start) + '#' + end);
    if (indexed == leaves_.end()) continue;
    std::vector<Leaf> leaves = indexed->second;
    for (Leaf& leaf : leaves) leaf.row = row;
    return leaves;
  }
  return {};
}

}  // namespace gpdconv::device
