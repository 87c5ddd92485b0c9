#include "gpd/values.hpp"

#include <fmt/core.h>

#include <span>
#include <utility>

#include "gpd/codes.hpp"
#include "gpd/encoding.hpp"
#include "gpd/scanner.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using model::Value;

std::optional<Value> asBoolean(std::string_view word) {
  if (support::equalIgnoringCase(word, "TRUE")) return true;
  if (support::equalIgnoringCase(word, "FALSE")) return false;
  return std::nullopt;
}

std::optional<Value> asNumber(std::string_view word, const support::Location& location) {
  if (word == "*") return model::Unbounded{};
  if (const auto number = parseNumber(word, location)) return *number;
  return std::nullopt;
}

std::optional<Value> asPair(const Entry& entry) {
  if (entry.value.size() != 1 || entry.value.front().kind != Item::Kind::Pair) return std::nullopt;
  const std::vector<Item>& items = entry.value.front().items;
  if (items.size() != 2) return std::nullopt;
  const auto part = [&](const Item& item) {
    return item.text == "*" ? INT32_MAX : parseNumber(item.text, entry.location);
  };
  const auto x = part(items[0]);
  const auto y = part(items[1]);
  if (!x || !y) return std::nullopt;
  return model::Pair{*x, *y};
}

std::optional<Value> asFormula(const Entry& entry) {
  if (const auto number = parseNumber(entry.word(), entry.location)) {
    return model::Expression{{*number}};
  }
  if (entry.value.size() != 1 || !entry.value.front().argument) return std::nullopt;
  return entry.value.front().argument->expression;
}

/// `602`, or `RESDLL.Library.602`.
std::optional<model::Resource> asResource(const Item& item, const support::Location& location) {
  const std::vector<std::string> parts = support::split(item.text, '.');
  const bool qualified = parts.size() == 3 && parts[0] == "RESDLL";
  if (item.kind != Item::Kind::Word || (parts.size() != 1 && !qualified)) return std::nullopt;
  const auto id = parseNumber(parts.back(), location);
  if (!id) return std::nullopt;
  return model::Resource{qualified ? parts[1] : "", static_cast<std::uint32_t>(*id),
                         std::string(item.macro)};
}

bool isConstant(const AttributeRow& keyword, const std::string& word) {
  if (keyword.constants.empty()) return !word.empty();
  const std::vector<std::string> constants = support::split(keyword.constants, ' ');
  return std::find(constants.begin(), constants.end(), word) != constants.end();
}

std::string expectation(const AttributeRow& keyword) {
  constexpr std::array<std::string_view, 8> kByType = {
      "TRUE or FALSE", "a number", "PAIR(x, y)", "a quoted string",
      "a resource ID", "a name",   "a LIST",     "a formula such as %d{PhysPaperWidth}"};
  if (keyword.constants.empty()) return std::string(kByType[static_cast<int>(keyword.type)]);
  return "one of " + support::join(support::split(keyword.constants, ' '), ", ");
}

/// A command spells each percent byte twice, also in hexadecimal.
bool hasSinglePercent(std::string_view text) {
  for (std::size_t at = 0; (at = text.find('%', at)) != std::string_view::npos; at += 2) {
    if (!text.substr(at).starts_with("%%")) return true;
  }
  return false;
}

void appendCommandBytes(std::string_view text, model::CommandString& command) {
  if (text.empty()) return;
  if (command.pieces.empty() || !std::holds_alternative<std::string>(command.pieces.back())) {
    command.pieces.emplace_back(std::string());
  }
  auto& bytes = std::get<std::string>(command.pieces.back());
  for (std::size_t i = 0; i < text.size(); ++i) {
    bytes += text[i];
    if (text.substr(i).starts_with("%%")) ++i;
  }
}

}  // namespace

void ValueReader::setCodePage(int codePage, const support::Location& location) {
  if (toUtf8("", codePage)) {
    codePage_ = codePage;
  } else {
    diagnostics_.add(codes::kCodePage, location,
                     fmt::format("code page {} is unknown, and is ignored", codePage));
  }
}

std::nullopt_t ValueReader::reject(const Entry& entry, std::string_view expected) {
  diagnostics_.add(codes::kBadValue, entry.location,
                   fmt::format("*{} needs {}; the entry is ignored", entry.keyword, expected));
  return std::nullopt;
}

const Item* ValueReader::undefinedMacro(const std::vector<Item>& items,
                                        const support::Location& location) {
  const Item* first = nullptr;
  for (const Item& item : items) {
    const Item* found =
        item.kind == Item::Kind::Undefined ? &item : undefinedMacro(item.items, location);
    if (found == &item) {
      diagnostics_.add(codes::kUndefinedMacro, location,
                       fmt::format("the macro '{}' is not defined", item.macro));
    }
    if (first == nullptr) first = found;
  }
  return first;
}

std::optional<Value> ValueReader::read(const Entry& entry, const AttributeRow& keyword) {
  if (entry.damaged) return std::nullopt;
  if (keyword.type == ValueType::List) {
    auto items = list(entry);
    if (!items) return std::nullopt;
    const auto known = [&](const std::string& item) { return isConstant(keyword, item); };
    if (std::all_of(items->begin(), items->end(), known)) return std::move(*items);
    return reject(entry, expectation(keyword));
  }
  if (const Item* undefined = undefinedMacro(entry.value, entry.location)) {
    if (keyword.type != ValueType::Resource) return std::nullopt;
    return model::Resource{.macro =
                               std::string(undefined->macro)};  // the name can still give a label
  }
  auto value = convert(entry, keyword);
  return value ? std::move(value) : reject(entry, expectation(keyword));
}

std::optional<Value> ValueReader::convert(const Entry& entry, const AttributeRow& keyword) {
  switch (keyword.type) {
    case ValueType::Boolean:
      return asBoolean(entry.word());
    case ValueType::Number:
      return asNumber(entry.word(), entry.location);
    case ValueType::Pair:
      return asPair(entry);
    case ValueType::Formula:
      return asFormula(entry);
    case ValueType::Symbol:
      if (!isConstant(keyword, std::string(entry.word()))) return std::nullopt;
      return model::Symbol{std::string(entry.word())};
    default:
      // A DLL's name needs no quotation marks.
      if (keyword.name == attr::kResourceDLL.name &&
          support::lowered(entry.word()).ends_with(".dll")) {
        return std::string(entry.word());
      }
      // A bare number is no text. But a macro may stand for a resource ID where text is expected.
      if (keyword.type == ValueType::Text && !entry.word().empty() &&
          entry.value.front().macro.empty()) {
        return std::nullopt;
      }
      return textOrResource(entry);
  }
}

/// The macros of Windows' includes stand for text in one release and for resource IDs in the next.
/// So a value may join both, as in `"600 x 600 " =DOTS_PER_INCH`.
std::optional<Value> ValueReader::textOrResource(const Entry& entry) {
  if (entry.value.empty()) return std::nullopt;
  std::string text;
  std::string undecoded;  // a character may be split over two strings
  for (const Item& item : entry.value) {
    if (item.kind == Item::Kind::Text && !item.utf8) {
      undecoded += item.text;
      continue;
    }
    text += decode(std::exchange(undecoded, {}), entry.location);
    if (item.kind == Item::Kind::Text) {
      text += item.text;
      continue;
    }
    auto resource = asResource(item, entry.location);
    if (!resource) return std::nullopt;
    if (entry.value.size() == 1) return std::move(*resource);
    text += tables_.windowsString(resource->library, resource->id);
  }
  return text + decode(undecoded, entry.location);
}

std::string ValueReader::decode(const std::string& bytes, const support::Location& location) {
  // Without a *CodePage, a zero byte before the end shows that the text is UTF-16.
  const bool wide = !codePage_ && bytes.size() % 2 == 0 && bytes.find('\0') + 1 != 0 &&
                    bytes.find('\0') + 1 < bytes.size();
  if (wide) return toUtf8(bytes, kUtf16CodePage).value_or("");
  if (support::isAscii(bytes) && codePage_ != kUtf16CodePage) return bytes;
  if (codePage_) return toUtf8(bytes, *codePage_).value_or("");
  if (support::isUtf8(bytes)) return bytes;
  diagnostics_.add(codes::kCodePage, location,
                   "text outside ASCII without a *CodePage of the driver's own is read as 1252");
  return toUtf8(bytes, kWesternCodePage).value_or("");
}

std::optional<model::List> ValueReader::list(const Entry& entry) {
  if (entry.damaged) return std::nullopt;
  undefinedMacro(entry.value, entry.location);
  model::List words;
  for (const Item& outer : entry.value) {
    const bool isList = outer.kind == Item::Kind::List;
    for (const Item& item : isList ? std::span(outer.items) : std::span(&outer, 1)) {
      if (item.kind == Item::Kind::Undefined) continue;
      if (item.kind != Item::Kind::Word) return reject(entry, "a LIST of names or numbers");
      words.push_back(item.text);
    }
  }
  return words;
}

std::optional<model::Order> ValueReader::order(const Entry& entry) {
  if (entry.damaged || undefinedMacro(entry.value, entry.location) != nullptr) return std::nullopt;
  std::string text;
  for (const Item& item : entry.value) text += item.text;  // there may be space around the dot
  const std::vector<std::string> parts = support::split(text, '.');
  for (std::size_t i = 0; i < model::kSectionNames.size() && parts.size() == 2; ++i) {
    const auto sequence = parseNumber(parts[1], entry.location);
    if (sequence && parts[0] == model::kSectionNames[i]) {
      return model::Order{static_cast<model::Section>(i), *sequence};
    }
  }
  return reject(entry, "a section and a number, such as DOC_SETUP.7");
}

void ValueReader::command(const Entry& entry, model::Command& command) {
  command.text = {};
  command.defect.clear();
  if (const Item* undefined = undefinedMacro(entry.value, entry.location)) {
    command.defect = fmt::format("the macro '{}' is not defined", undefined->macro);
  } else if (entry.damaged) {
    command.defect = "its *Cmd has a syntax error";
  }
  for (const Item& item : entry.value) {
    if (!command.defect.empty()) break;
    if (item.kind == Item::Kind::Text) {
      appendCommandBytes(item.text, command.text);
    } else if (item.argument) {
      command.text.pieces.emplace_back(*item.argument);
    } else {
      reject(entry, "quoted strings and arguments");
      command.text = {};
      command.defect = "its *Cmd is not a command string";
    }
  }
  noteCommandTraps(entry, command.text);
}

void ValueReader::noteCommandTraps(const Entry& entry, const model::CommandString& command) {
  constexpr std::size_t kMostPieces = 14;
  if (std::ranges::any_of(entry.value, hasSinglePercent, &Item::text)) {
    diagnostics_.add(codes::kWindowsTrap, entry.location,
                     "Windows needs a command's percent byte twice, as %% or <2525>; here a single "
                     "one is sent as it is");
  }
  if (command.pieces.size() > kMostPieces) {
    diagnostics_.add(
        codes::kWindowsTrap, entry.location,
        fmt::format("Windows takes at most {} strings and arguments in a command", kMostPieces));
  }
}

}  // namespace gpdconv::gpd
