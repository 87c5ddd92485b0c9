#include "mappings/windows.hpp"

#include "mappings/keywords.hpp"
#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

/// `MACRO: [id, text]`, or `MACRO: id` where the macro's words make the text.
ResourceString readResourceString(const Node& macro, const Node& value, const Vocabulary& words) {
  const std::vector<Node> parts = value.items();
  if (parts.empty() || parts.size() > 2) value.fail("expected an ID, or [ID, label]");
  return {macro.text(), parts[0].number(UINT32_MAX),
          parts.size() == 2 ? parts[1].text() : labelFromMacro(macro.text(), words)};
}

Library readLibrary(const Node& option, const Node& fields, const Vocabulary& words) {
  Library library{option.text()};
  fields.forFields({"file", "strings"}, [&](const std::string& field, const Node& value) {
    if (field == "file") {
      library.file = value.text();
      return;
    }
    value.forEach([&](const Node& macro, const Node& string) {
      library.strings.push_back(readResourceString(macro, string, words));
    });
  });
  return library;
}

void readIncludeField(const std::string& field, const Node& value, const Vocabulary& words,
                      Include& include) {
  if (field == "entries") {
    for (std::string& entry : value.texts()) include.entries.push_back(std::move(entry));
  } else if (field == "locales") {
    include.declaresLocales = value.boolean();
  } else if (field == "libraries") {
    value.forEach([&](const Node& option, const Node& fields) {
      include.libraries.insert(include.libraries.begin(), readLibrary(option, fields, words));
    });
  } else {
    value.forEach([&](const Node& macro, const Node& text) {
      // In a command, a percent sign is written twice.
      const std::string bytes = text.text() == "25" ? "2525" : text.text();
      include.macros.emplace_back(macro.text(),
                                  field == "bytes" ? "\"<" + bytes + ">\"" : text.text());
    });
  }
}

}  // namespace

void readIncludes(const Node& node, Tables& tables) {
  node.forEach([&](const Node& name, const Node& fields) {
    Include& include = tables.includes[support::lowered(name.text())];
    fields.forFields({"entries", "locales", "libraries", "bytes", "macros"},
                     [&](const std::string& field, const Node& value) {
                       readIncludeField(field, value, tables.words, include);
                     });
  });
}

void readLocales(const Node& node, Tables& tables) {
  node.forEach([&](const Node& option, const Node& value) {
    const std::vector<Node> parts = value.items();
    if (parts.size() != 2) value.fail("expected [Windows locale ID, tag], such as [0x0407, de_DE]");
    const std::string tag = parts[1].text();
    const auto legal = [](char c) { return support::isLetter(c) || c == '_'; };
    if (tag.size() < 2 || tag.size() > 6 || !std::all_of(tag.begin(), tag.end(), legal)) {
      parts[1].fail("expected a tag such as de_DE");
    }
    tables.locales.push_back(
        {option.text(), static_cast<std::uint16_t>(parts[0].number(UINT16_MAX)), tag});
  });
}

}  // namespace gpdconv::mappings
