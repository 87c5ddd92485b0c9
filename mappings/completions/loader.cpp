#include <algorithm>
#include <charconv>

#include "mappings/builtin.hpp"
#include "mappings/completions/completion.hpp"
#include "mappings/completions/files.hpp"
#include "mappings/yaml.hpp"

namespace gpdconv::mappings {
namespace {

constexpr std::uint32_t kLargestEvidenceNumber = 9999;

template <typename Read>
auto listOf(const Node& node, Read read) {
  std::vector<decltype(read(node))> items;
  for (const Node& item : node.items()) items.push_back(read(item));
  return items;
}

template <typename Enum, std::size_t Count>
Enum oneOf(const Node& node, const std::array<std::string_view, Count>& names) {
  const auto* found = std::find(names.begin(), names.end(), node.text());
  if (found == names.end()) node.fail("this name is unknown");
  return static_cast<Enum>(found - names.begin());
}

Trait readTrait(const Node& node) { return oneOf<Trait>(node, kTraitNames); }

std::optional<char> readHexByte(const Node& node, std::string_view digits) {
  if (digits == "..") return std::nullopt;
  std::uint8_t byte = 0;
  const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16).ptr;
  if (end - digits.data() != 2) node.fail("expected two hexadecimal digits or ..");
  return static_cast<char>(byte);
}

BytePattern readPattern(const Node& node) {
  const std::string text = node.text();
  BytePattern pattern;
  bool inHex = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == (inHex ? '>' : '<')) {
      inHex = !inHex;
    } else if (!inHex) {
      pattern.bytes.emplace_back(text[at]);
    } else if (text[at] != ' ') {
      pattern.bytes.push_back(readHexByte(node, std::string_view(text).substr(at++, 2)));
    }
  }
  if (inHex || pattern.bytes.empty()) node.fail("expected bytes, as in a GPD's command");
  return pattern;
}

Evidence readEvidence(const Node& node) {
  Evidence evidence;
  node.forFields({"because", "lacks", "has", "sends", "sends-some", "least", "never-sends", "names",
                  "programs", "least-dpi", "widest-mm", "only"},
                 [&](const std::string& field, const Node& value) {
                   if (field == "because") evidence.because = value.text();
                   if (field == "lacks") evidence.lacks = listOf(value, readTrait);
                   if (field == "has") evidence.has = listOf(value, readTrait);
                   if (field == "sends") evidence.sends = listOf(value, readPattern);
                   if (field == "sends-some") evidence.sendsSome = listOf(value, readPattern);
                   if (field == "least") evidence.least = value.number(kLargestEvidenceNumber);
                   if (field == "never-sends") evidence.neverSends = listOf(value, readPattern);
                   if (field == "names") evidence.names = value.texts();
                   if (field == "programs") evidence.programs = value.texts();
                   if (field == "least-dpi")
                     evidence.leastDpi = value.number(kLargestEvidenceNumber);
                   if (field == "widest-mm") {
                     evidence.widestMillimetres = value.number(kLargestEvidenceNumber);
                   }
                   if (field == "only") evidence.only = value.text();
                 });
  if (evidence.because.empty()) node.fail("evidence needs 'because'");
  return evidence;
}

Insertion::Values readValues(const Node& node) {
  Insertion::Values values;
  node.forEach(
      [&](const Node& key, const Node& value) { values.emplace_back(key.text(), value.text()); });
  return values;
}

Insertion readInsertion(const Node& node) {
  constexpr std::array<std::string_view, 4> kOptions = {"all", "without-command", "with-callback",
                                                        "without-pixels"};
  Insertion insertion;
  node.forFields({"block", "feature", "feature-words", "options", "by-name", "by-word", "value-of",
                  "if-sent", "unless-sent", "unless-has", "unless-used"},
                 [&](const std::string& field, const Node& value) {
                   if (field == "block") insertion.block = value.text();
                   if (field == "feature") insertion.feature = value.text();
                   if (field == "feature-words") insertion.featureWords = value.texts();
                   if (field == "options")
                     insertion.options = oneOf<Insertion::Options>(value, kOptions);
                   if (field == "by-name") insertion.byName = readValues(value);
                   if (field == "by-word") insertion.byWord = readValues(value);
                   if (field == "value-of") insertion.valueOf = value.text();
                   if (field == "if-sent") insertion.ifSent = listOf(value, readPattern);
                   if (field == "unless-sent") insertion.unlessSent = listOf(value, readPattern);
                   if (field == "unless-has") insertion.unlessHas = value.texts();
                   if (field == "unless-used") insertion.unlessUsed = value.texts();
                 });
  if (insertion.block.empty()) node.fail("an insertion needs 'block'");
  return insertion;
}

Completion readCompletion(const CompletionFiles& files) {
  Completion completion{.name = std::string(files.name), .gpd = files.gpd};
  const support::SourceFile file = builtInFile(files.name);
  const Node root(builtInTree(files.name), file);
  root.forFields({"against", "evidence", "hints", "keeps", "keeps-form-feed", "discards", "insert"},
                 [&](const std::string& field, const Node& value) {
                   if (field == "against") completion.against = listOf(value, readEvidence);
                   if (field == "evidence") completion.evidence = listOf(value, readEvidence);
                   if (field == "hints") completion.hints = listOf(value, readEvidence);
                   if (field == "keeps") completion.keeps = value.texts();
                   if (field == "keeps-form-feed")
                     completion.keepsFormFeed = listOf(value, readPattern);
                   if (field == "discards") completion.discards = listOf(value, readPattern);
                   if (field == "insert") completion.insertions = listOf(value, readInsertion);
                 });
  return completion;
}

}  // namespace

bool BytePattern::isIn(std::string_view text) const {
  const auto fits = [](char byte, std::optional<char> wanted) {
    return !wanted || byte == *wanted;
  };
  return std::search(text.begin(), text.end(), bytes.begin(), bytes.end(), fits) != text.end();
}

const std::vector<Completion>& completions() {
  static const std::vector<Completion> all = [] {
    std::vector<Completion> read;
    for (const CompletionFiles& files : completionFiles()) read.push_back(readCompletion(files));
    return read;
  }();
  return all;
}

}  // namespace gpdconv::mappings
