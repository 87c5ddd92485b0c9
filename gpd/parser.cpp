#include "gpd/parser.hpp"

#include <fmt/core.h>

#include "gpd/arguments.hpp"
#include "gpd/codes.hpp"
#include "gpd/macros.hpp"
#include "gpd/scanner.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

constexpr std::string_view kInWords = ".-+?";

std::optional<Item::Kind> groupKind(std::string_view word) {
  if (support::equalIgnoringCase(word, "LIST")) return Item::Kind::List;
  if (support::equalIgnoringCase(word, "PAIR")) return Item::Kind::Pair;
  if (support::equalIgnoringCase(word, "RECT")) return Item::Kind::Rect;
  return std::nullopt;
}

/// Microsoft's pages print `Feature . Option` with spaces. This joins such words into one name.
void joinDottedNames(std::vector<Item>& items) {
  const auto isWord = [&](std::size_t i) {
    return i < items.size() && items[i].kind == Item::Kind::Word;
  };
  std::size_t kept = 0;
  for (std::size_t next = 0; next < items.size(); ++next) {
    if (kept > 0 && isWord(kept - 1) && isWord(next) && items[next].text == "." &&
        isWord(next + 1)) {
      items[kept - 1].text += "." + items[++next].text;
    } else if (kept++ != next) {
      items[kept - 1] = std::move(items[next]);
    }
  }
  items.resize(kept);
}

/// Errs on the side of yes, but knows that the equals sign within one plain string is text.
bool namesMacro(std::string_view value) {
  const std::size_t sign = value.find('=');
  if (sign == std::string_view::npos) return false;
  const std::size_t open = value.find('"');
  return open > sign || value.find('"', open + 1) != value.size() - 1;
}

class Parser {
 public:
  Parser(const Source& source, support::Diagnostics& diagnostics)
      : source_(source), scanner_(source.lines), diagnostics_(diagnostics) {}

  std::vector<Entry> run() {
    std::vector<Entry> entries;
    for (parseEntries(entries, 0); !scanner_.atEnd(); parseEntries(entries, 0)) {
      diagnostics_.add(codes::kBraces, scanner_.location(), "this '}' closes nothing");
      scanner_.advance();
    }
    return entries;
  }

 private:
  void report(const SyntaxError& error, std::string_view what = "entry") {
    diagnostics_.add(codes::kSyntax, error.location,
                     fmt::format("{}; the {} is ignored", error.message, what));
    scanner_.skipValue();
  }

  /// For a form that we read as it was meant, but that Microsoft's definition doesn't allow.
  void noteTrap(const support::Location& location, std::string message) {
    if (std::ranges::count(source_.windowsFiles, location.file) > 0) return;
    diagnostics_.add(codes::kWindowsTrap, location, std::move(message));
  }

  /// Reads entries up to a closing brace or the end of the input.
  void parseEntries(std::vector<Entry>& into, std::size_t depth) {
    for (scanner_.skipLines(); !scanner_.atEnd() && scanner_.peek() != '}'; scanner_.skipLines()) {
      if (scanner_.peek() == '{') {
        diagnostics_.add(codes::kSyntax, scanner_.location(),
                         "this block belongs to no entry; it is ignored");
        skipBlock();
        continue;
      }
      try {
        parseEntry(into, depth);
      } catch (const SyntaxError& error) {
        report(error);
        skipBlock();
      }
    }
  }

  Entry parseKeyword() {
    Entry entry;
    if (scanner_.peek() != '*') {
      const support::Location start = scanner_.location();
      const std::string_view prefix = scanner_.name();
      if (prefix != "EXTERN_GLOBAL" && prefix != "EXTERN_FEATURE") {
        throw SyntaxError{start, "expected an entry, which starts with '*'"};
      }
      entry.scope =
          prefix == "EXTERN_GLOBAL" ? Entry::Scope::ExternGlobal : Entry::Scope::ExternFeature;
      scanner_.accept(':');
      scanner_.skipLines();
    }
    entry.location = scanner_.location();
    scanner_.expect('*');
    scanner_.skipSpace();
    entry.keyword = scanner_.name("?");
    if (entry.keyword.empty()) throw SyntaxError{scanner_.location(), "expected a keyword"};
    scanner_.accept(':');
    macros_.charge(0, entry.location);
    return entry;
  }

  void parseEntry(std::vector<Entry>& into, std::size_t depth) {
    Entry entry = parseKeyword();
    if (entry.keyword == "IgnoreBlock") {
      scanner_.skipValue();
      return skipBlock();
    }
    if (entry.keyword == "Macros") return parseValueMacros();
    if (entry.keyword == "BlockMacro") return parseBlockMacro(depth);
    if (entry.keyword == "InsertBlock") return insertBlock(entry.location, depth, into);
    parseValue(entry);
    if (entry.keyword == "Command" && scanner_.accept(':')) {  // *Command: CmdFF: "<0C>"
      parseValue(entry.children.emplace_back(Entry{.keyword = "Cmd", .location = entry.location}));
    }
    if (scanner_.atEntry()) {
      noteTrap(scanner_.location(),
               "Windows ends an entry only at the end of its line or at a brace; give this one a "
               "line of its own");
    }
    parseBlock(entry.children, depth + 1);
    into.push_back(std::move(entry));
  }

  bool atBlock() {
    scanner_.skipLines();
    return scanner_.peek() == '{';
  }

  void unclosed(const support::Location& opening) {
    diagnostics_.add(codes::kBraces, opening, "this '{' is never closed");
  }

  void skipBlock() {
    if (!atBlock()) return;
    const support::Location opening = scanner_.location();
    if (!scanner_.skipBlock()) unclosed(opening);
  }

  void parseBlock(std::vector<Entry>& into, std::size_t depth) {
    if (!atBlock()) return;
    const support::Location opening = scanner_.location();
    checkNesting(depth, opening);
    scanner_.advance();
    into.reserve(into.size() + 2);  // a command has two entries, and most other blocks more
    const std::size_t values = macros_.values.size();
    const std::size_t blocks = macros_.blocks.size();
    parseEntries(into, depth);
    macros_.values.shrinkTo(values);
    macros_.blocks.shrinkTo(blocks);
    if (!scanner_.accept('}')) unclosed(opening);
  }

  void parseValueMacros() {
    scanner_.skipValue();  // the group's name is a comment
    if (!atBlock()) throw SyntaxError{scanner_.location(), "expected '{' after *Macros"};
    const support::Location opening = scanner_.location();
    scanner_.advance();
    for (scanner_.skipLines(); !scanner_.accept('}'); scanner_.skipLines()) {
      if (scanner_.atEnd()) return unclosed(opening);
      try {
        const std::string_view name = scanner_.name(kInWords);
        if (name.empty()) throw SyntaxError{scanner_.location(), "expected the name of a macro"};
        scanner_.expect(':');
        macros_.values.define(name, parseValueMacro());
      } catch (const SyntaxError& error) {
        report(error, "macro");
        skipBlock();
      }
    }
  }

  /// A value that names another macro must be read now, since that one may be redefined later.
  ValueMacro parseValueMacro() {
    if (!scanner_.inStandIn() || namesMacro(scanner_.rest())) return {parseItems(false)};
    const Scanner::Mark start = scanner_.mark();
    scanner_.advance(scanner_.rest().size());
    return {.unread = start};
  }

  std::vector<Item> parseItemsAt(Scanner::Mark start) {
    const Scanner::Mark here = scanner_.mark();
    scanner_.jump(start);
    std::vector<Item> items;
    try {
      items = parseItems(false);
    } catch (const SyntaxError& error) {
      report(error, "macro");
    }
    scanner_.jump(here);
    return items;
  }

  std::string_view macroName() {
    scanner_.skipSpace();
    const std::string_view name = scanner_.name(kInWords);
    if (name.empty()) throw SyntaxError{scanner_.location(), "expected the name of a macro"};
    return name;
  }

  void parseBlockMacro(std::size_t depth) {
    const std::string_view name = macroName();
    std::vector<Entry> body;
    parseBlock(body, depth + 1);
    macros_.blocks.define(name, std::move(body));
  }

  void insertBlock(const support::Location& location, std::size_t depth, std::vector<Entry>& into) {
    scanner_.accept('=');
    const std::string_view name = macroName();
    if (macros_.insert(name, location, depth, into)) return;
    diagnostics_.add(codes::kUndefinedMacro, location,
                     fmt::format("the block macro '{}' is not defined; nothing is inserted", name));
  }

  /// A damaged entry is kept, so that a command that can't be read is known to be missing.
  void parseValue(Entry& entry) {
    try {
      entry.value = parseItems(entry.keyword == "Command");
    } catch (const SyntaxError& error) {
      report(error);
      entry.damaged = true;
    }
  }

  std::vector<Item> parseItems(bool colonEnds) {
    std::vector<Item> items;
    for (scanner_.skipSpace(); !scanner_.rest().empty(); scanner_.skipSpace()) {
      const char next = scanner_.peek();
      if (next == '{' || next == '}' || (colonEnds && next == ':') || scanner_.atEntry()) break;
      parseItem(items, false);
    }
    joinDottedNames(items);
    return items;
  }

  void parseItem(std::vector<Item>& into, bool inGroup) {
    const support::Location start = scanner_.location();
    if (scanner_.accept('=')) return macros_.expand(macroName(), start, into);
    if (scanner_.peek() == '"') {
      into.push_back(parseQuoted());
    } else if (scanner_.peek() == '%') {
      into.push_back(
          {.kind = Item::Kind::Argument,
           .argument = std::make_shared<model::Argument>(parseArgument(scanner_, macros_))});
    } else {
      const std::string_view word = scanner_.accept('*') ? "*" : scanner_.name(kInWords);
      if (word.empty()) throw SyntaxError{start, "this character can't be part of a value"};
      const auto kind = inGroup ? std::nullopt : groupKind(word);
      into.push_back(kind && scanner_.accept('(') ? parseGroup(*kind, start)
                                                  : Item{.text = std::string(word)});
    }
    macros_.charge(into.back().text.size(), start);
  }

  Item parseQuoted() {
    const support::Location start = scanner_.location();
    const std::string_view line = scanner_.rest();
    Item item = scanner_.quoted();
    if (line.substr(0, line.size() - scanner_.rest().size()).ends_with("%\"")) {
      noteTrap(start,
               "Windows reads %\" as a quotation mark within the string; write a final percent "
               "sign as <25>, or in a command as <2525>");
    }
    return item;
  }

  Item parseGroup(Item::Kind kind, const support::Location& start) {
    std::vector<Item> items;
    items.reserve(2);  // most groups are pairs
    for (scanner_.skipSpace(); !scanner_.accept(')'); scanner_.skipSpace()) {
      if (scanner_.accept(',')) continue;
      if (!scanner_.rest().empty()) {
        parseItem(items, true);
      } else if (scanner_.enterUnmarkedContinuation()) {
        noteTrap(scanner_.location(),
                 "Windows needs a + at the start of a line that continues an entry");
      } else {
        throw SyntaxError{start, "this parenthesis is never closed"};
      }
    }
    joinDottedNames(items);
    Item group{.kind = kind};
    group.items.reserve(items.size());
    for (Item& item : items) {
      if (item.kind == Item::Kind::List) {  // a macro in a list may be a list itself
        std::move(item.items.begin(), item.items.end(), std::back_inserter(group.items));
      } else {
        group.items.push_back({item.kind, item.utf8, std::move(item.text), item.macro});
      }
    }
    return group;
  }

  const Source& source_;
  Scanner scanner_;
  Macros macros_{[this](Scanner::Mark start) { return parseItemsAt(start); }};
  support::Diagnostics& diagnostics_;
};

}  // namespace

std::vector<Entry> parse(const Source& source, support::Diagnostics& diagnostics) {
  return Parser(source, diagnostics).run();
}

}  // namespace gpdconv::gpd
