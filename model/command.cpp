#include "model/command.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/limits.hpp"

namespace gpdconv::model {
namespace {

constexpr std::array<std::string_view, kVariableCount> kVariableNames = {"BlueValue",
                                                                         "CurrentFontID",
                                                                         "CurrentPaletteIndex",
                                                                         "CursorOriginX",
                                                                         "CursorOriginY",
                                                                         "DestX",
                                                                         "DestXRel",
                                                                         "DestY",
                                                                         "DestYRel",
                                                                         "FontBold",
                                                                         "FontHeight",
                                                                         "FontItalic",
                                                                         "FontMaxWidth",
                                                                         "FontStrikeThru",
                                                                         "FontUnderLine",
                                                                         "FontWidth",
                                                                         "GraphicsXRes",
                                                                         "GraphicsYRes",
                                                                         "GrayPercentage",
                                                                         "GreenValue",
                                                                         "LinefeedSpacing",
                                                                         "NextFontID",
                                                                         "NextGlyph",
                                                                         "NumOfCopies",
                                                                         "NumOfDataBytes",
                                                                         "PageNumber",
                                                                         "PaletteIndexToProgram",
                                                                         "PatternBrushID",
                                                                         "PatternBrushSize",
                                                                         "PatternBrushType",
                                                                         "PhysPaperLength",
                                                                         "PhysPaperWidth",
                                                                         "PrintDirInCCDegrees",
                                                                         "RasterDataHeightInPixels",
                                                                         "RasterDataWidthInBytes",
                                                                         "RectXSize",
                                                                         "RectYSize",
                                                                         "RedValue",
                                                                         "TextXRes",
                                                                         "TextYRes"};

std::optional<std::int64_t> calculate(Operator op, std::int64_t a, std::int64_t b) {
  std::int64_t result = 0;
  const bool divisible = b != 0 && a != INT64_MIN;
  switch (op) {
    case Operator::Add:
      return __builtin_add_overflow(a, b, &result) ? std::nullopt : std::optional(result);
    case Operator::Subtract:
      return __builtin_sub_overflow(a, b, &result) ? std::nullopt : std::optional(result);
    case Operator::Multiply:
      return __builtin_mul_overflow(a, b, &result) ? std::nullopt : std::optional(result);
    case Operator::Divide:
      return divisible ? std::optional(a / b) : std::nullopt;
    case Operator::Modulo:
      return divisible ? std::optional(a % b) : std::nullopt;
    case Operator::Min:
      return std::min(a, b);
    case Operator::Max:
      return std::max(a, b);
  }
  return std::nullopt;
}

std::string infix(Operator op, const std::string& a, const std::string& b) {
  if (op == Operator::Min) return fmt::format("min({}, {})", a, b);
  if (op == Operator::Max) return fmt::format("max({}, {})", a, b);
  if (op == Operator::Modulo) return fmt::format("({} MOD {})", a, b);
  return fmt::format("({} {} {})", a, static_cast<char>(op), b);
}

std::string notation(const Expression& expression) {
  std::vector<std::string> stack;
  for (const Expression::Step& step : expression.steps) {
    if (const auto* number = std::get_if<std::int32_t>(&step)) {
      stack.push_back(std::to_string(*number));
    } else if (const auto* variable = std::get_if<Variable>(&step)) {
      stack.emplace_back(name(*variable));
    } else if (stack.size() >= 2) {
      const std::string right = std::move(stack.back());
      stack.pop_back();
      stack.back() = infix(std::get<Operator>(step), stack.back(), right);
    }
  }
  return stack.empty() ? "" : stack.back();
}

std::string notation(const Argument& argument) {
  std::string text = "%";
  if (argument.digits != 0) text += std::to_string(argument.digits);
  text += static_cast<char>(argument.type);
  if (argument.range) text += fmt::format("[{},{}]", argument.range->min, argument.range->max);
  const std::string value = notation(argument.expression);
  return text + "{" + (argument.repeats ? "max_repeat(" + value + ")" : value) + "}";
}

std::string notation(const std::string& bytes) {
  std::string text = "\"";
  for (const char c : bytes) {
    if (c == '%') {
      text += "<2525>";
    } else if (c < ' ' || c > '~' || c == '"' || c == '<') {
      text += fmt::format("<{:02X}>", static_cast<unsigned char>(c));
    } else {
      text += c;
    }
  }
  return text + '"';
}

}  // namespace

std::string_view name(Variable variable) {
  return kVariableNames.at(static_cast<std::size_t>(variable));
}

std::optional<Variable> variableNamed(std::string_view name) {
  const auto* found = std::find(kVariableNames.begin(), kVariableNames.end(), name);
  if (found == kVariableNames.end()) return std::nullopt;
  return static_cast<Variable>(found - kVariableNames.begin());
}

std::optional<std::int64_t> Expression::evaluate(const Variables& variables) const {
  // Each level of nesting can hold three values on the stack: in `a + b * min(c, ...)`, these are
  // a, b and c.
  std::array<std::int64_t, 3 * support::limits::kNesting + 3> stack;
  std::size_t depth = 0;
  for (const Step& step : steps) {
    if (const auto* op = std::get_if<Operator>(&step)) {
      if (depth < 2) return std::nullopt;
      const auto result = calculate(*op, stack[depth - 2], stack[depth - 1]);
      if (!result) return std::nullopt;
      stack[--depth - 1] = *result;
      continue;
    }
    if (depth == stack.size()) return std::nullopt;
    const auto* variable = std::get_if<Variable>(&step);
    stack[depth++] = variable != nullptr ? variables[*variable] : std::get<std::int32_t>(step);
  }
  return depth == 1 ? std::optional(stack[0]) : std::nullopt;
}

std::string toString(const CommandString& command) {
  std::string text;
  for (const CommandString::Piece& piece : command.pieces) {
    if (!text.empty()) text += ' ';
    text += std::visit([](const auto& part) { return notation(part); }, piece);
  }
  return text.empty() ? "\"\"" : text;
}

std::string toString(const Order& order) {
  return fmt::format("{}.{}", kSectionNames.at(static_cast<std::size_t>(order.section)),
                     order.sequence);
}

}  // namespace gpdconv::model
