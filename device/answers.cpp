#include "device/answers.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text.hpp"

namespace gpdconv::device {
namespace {

bool isNumber(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && std::all_of(text.begin(), text.end(), support::isDigit);
}

bool isObjectName(std::string_view text) {
  constexpr std::size_t kFewestParts = 5;  // "1.2" is more likely a version
  return parseOid(text).value_or(Oid()).size() >= kFewestParts;
}

/// The XML gives no type for the values that it lists, so their spelling tells.
Value::Type typeOfAll(const std::vector<std::string>& values) {
  if (std::all_of(values.begin(), values.end(), isNumber)) return Value::Type::Number;
  if (std::all_of(values.begin(), values.end(), isObjectName)) return Value::Type::Name;
  return Value::Type::Text;
}

bool holdsValue(const Row& row, std::string_view listed) {
  if (row.value.type == Value::Type::Other) return false;
  if (row.value.type == Value::Type::Name && listed.starts_with('.')) listed.remove_prefix(1);
  return support::equalIgnoringCase(tidied(row.value.text), listed);
}

std::string shownValue(const Value& value) {
  return value.type == Value::Type::Text ? inQuotes(tidied(value.text)) : value.text;
}

std::string statementOf(const Row& row) {
  return fmt::format("{} is {}", dotted(row.name), shownValue(row.value));
}

/// Why a row that matches nothing can't be trusted to mean "no"; "" if it can.
std::string flawIn(const Row& row, Value::Type expected) {
  const std::string text = tidied(row.value.text);
  const bool spelt = row.value.type == Value::Type::Text && typeOfAll({text}) == expected;
  if (row.value.type != expected && !spelt) {
    const char* wanted = expected == Value::Type::Number ? "a number"
                         : expected == Value::Type::Name ? "an OID"
                                                         : "text";
    const std::string shown = text.empty() ? "" : ", not " + shownValue(row.value);
    return fmt::format("{} has the wrong type: it should be {}{}", dotted(row.name), wanted, shown);
  }
  const auto isControl = [](unsigned char byte) { return byte < ' ' || byte == 0x7F; };
  if (std::none_of(text.begin(), text.end(), isControl)) return {};
  return fmt::format("{} has control characters: {}", dotted(row.name), inQuotes(text));
}

Answer broken(std::string why) { return {.evidence = std::move(why), .faulty = true}; }

Answer lookUpRows(const Leaf& leaf, const Oid& root, const Table& table) {
  for (const Row& row : table.rows) {
    for (const std::string& listed : leaf.lookups) {
      if (holdsValue(row, listed)) return {"TRUE", statementOf(row)};
    }
  }
  const Value::Type expected = typeOfAll(leaf.lookups);
  for (const Row& row : table.rows) {
    if (std::string flaw = flawIn(row, expected); !flaw.empty()) return broken(std::move(flaw));
  }
  constexpr std::size_t kMostShown = 2;
  std::vector<std::string> shown;
  for (const std::string& listed : leaf.lookups) {
    if (shown.size() == kMostShown) break;
    shown.push_back(shownValue({expected, listed}));
  }
  if (leaf.lookups.size() > kMostShown) shown.emplace_back("the like");
  return {"FALSE", fmt::format("{} has no {}", dotted(root), support::join(shown, " or "))};
}

Answer converted(const Leaf& leaf, const Row& row) {
  std::vector<std::string> listed;
  for (const Leaf::Conversion& conversion : leaf.conversions) {
    if (holdsValue(row, conversion.mibValue)) return {conversion.bidiValue, statementOf(row)};
    listed.push_back(conversion.mibValue);
  }
  if (std::string flaw = flawIn(row, typeOfAll(listed)); !flaw.empty()) return broken(flaw);
  return {.evidence = statementOf(row) + ", which the driver doesn't know"};
}

Answer plainValue(const Leaf& leaf, const Row& row) {
  const bool truth = leaf.type == "BIDI_BOOL";
  Value::Type expected = truth || leaf.type == "BIDI_INT" ? Value::Type::Number : row.value.type;
  if (expected == Value::Type::Other) expected = Value::Type::Text;
  if (std::string flaw = flawIn(row, expected); !flaw.empty()) return broken(flaw);
  std::string value = tidied(row.value.text);
  if (truth && (value == "0" || value == "1")) value = value == "1" ? "TRUE" : "FALSE";
  return {std::move(value), statementOf(row)};
}

/// A table with a row for each unit that is fitted has none for a unit that is not.
Answer missingRow(const Leaf& leaf, const Oid& root) {
  const bool asksIfFitted =
      leaf.row &&
      std::any_of(leaf.conversions.begin(), leaf.conversions.end(), [](const auto& one) {
        return support::equalIgnoringCase(one.bidiValue, "TRUE");
      });
  Answer answer{.evidence = fmt::format("{} has no row {}", dotted(root), leaf.row.value_or(0))};
  if (asksIfFitted) answer.value = "FALSE";
  return answer;
}

}  // namespace

Answer answerOf(Agent& agent, const Leaf& leaf) {
  if (leaf.kind == Leaf::Kind::Const) return {leaf.constant, "the driver's files say so"};
  Oid root = leaf.object;
  if (leaf.deviceIndex) root.push_back(printerIndex(agent));
  const Table& table = agent.table(root);
  if (!table.fault.empty()) return broken(table.fault);
  if (table.rows.empty()) return {.evidence = "the printer lacks " + dotted(root)};
  if (leaf.kind == Leaf::Kind::Installed) return lookUpRows(leaf, root, table);

  Oid name = root;
  name.push_back(leaf.row.value_or(0));
  const auto row = std::find_if(table.rows.begin(), table.rows.end(), [&](const Row& one) {
    return one.name == name || (!leaf.row && one.name == root);
  });
  if (row == table.rows.end()) return missingRow(leaf, root);
  return leaf.kind == Leaf::Kind::Converter ? converted(leaf, *row) : plainValue(leaf, *row);
}

}  // namespace gpdconv::device
