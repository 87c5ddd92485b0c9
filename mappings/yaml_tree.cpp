#include "mappings/yaml_tree.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <map>
#include <sstream>

namespace gpdconv::mappings {
namespace {

class TreeBuilder : public YAML::EventHandler {
 public:
  ParsedYaml parsed;

  void OnDocumentStart(const YAML::Mark&) override {}
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add(YamlShape::Null, mark, anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add(YamlShape::Alias, mark, YAML::NullAnchor).start = anchors_.at(anchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                const std::string& text) override {
    YamlItem& item = add(YamlShape::Scalar, mark, anchor);
    item.start = static_cast<std::uint32_t>(parsed.texts.size());
    item.length = static_cast<std::uint32_t>(text.size());
    parsed.texts += text;
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value) override {
    open(YamlShape::Sequence, mark, anchor);
  }

  void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value) override {
    open(YamlShape::Map, mark, anchor);
  }

  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  std::uint32_t count() const { return static_cast<std::uint32_t>(parsed.items.size()); }

  YamlItem& add(YamlShape shape, const YAML::Mark& mark, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchors_[anchor] = count();
    const YamlPlace place{static_cast<std::uint32_t>(mark.line + 1),
                          static_cast<std::uint32_t>(mark.pos)};
    return parsed.items.emplace_back(YamlItem{shape, place});
  }

  void open(YamlShape shape, const YAML::Mark& mark, YAML::anchor_t anchor) {
    open_.push_back(count());
    add(shape, mark, anchor);
  }

  void close() {
    parsed.items[open_.back()].length = count() - open_.back() - 1;
    open_.pop_back();
  }

  std::vector<std::uint32_t> open_;
  std::map<YAML::anchor_t, std::uint32_t> anchors_;
};

}  // namespace

ParsedYaml parseYaml(const std::string& text) {
  std::istringstream stream(text);
  YAML::Parser parser(stream);
  TreeBuilder first;
  if (!parser.HandleNextDocument(first)) first.parsed.items.emplace_back();
  TreeBuilder second;
  if (parser.HandleNextDocument(second))
    first.parsed.secondDocument = second.parsed.items.front().place;
  return std::move(first.parsed);
}

}  // namespace gpdconv::mappings
