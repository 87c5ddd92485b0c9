#include "print/arguments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "print/codes.hpp"

namespace gpdconv::print {
namespace {

using model::Argument;
using model::ArgumentType;
using model::Variable;

constexpr std::int64_t kMostRepeats = 100'000;
constexpr std::int64_t kMostFormLines = 4096;

[[noreturn]] void badArgument(const model::CommandString& command, std::string_view fault) {
  throw support::Failure(codes::kBadArgument, std::string(),
                         fmt::format("the driver's command {} {}", toString(command), fault));
}

bool mentions(const Argument& argument, Variable variable) {
  const auto& steps = argument.expression.steps;
  return std::find(steps.begin(), steps.end(), model::Expression::Step(variable)) != steps.end();
}

std::int64_t largest(const Argument& argument) {
  if (argument.range) return argument.range->max;
  switch (argument.type) {
    case ArgumentType::Byte:
      return 0xFF;
    case ArgumentType::QumeHex:
      return 0xFFF;
    case ArgumentType::WordLowFirst:
    case ArgumentType::WordHighFirst:
      return 0xFFFF;
    default:
      return INT32_MAX;
  }
}

void appendDigits(std::string& out, std::int64_t magnitude, std::size_t digits) {
  std::array<char, 20> text{};
  const char* end = std::to_chars(text.data(), text.data() + text.size(), magnitude).ptr;
  const auto size = static_cast<std::size_t>(end - text.data());
  if (size < digits) out.append(digits - size, '0');
  out.append(text.data(), size);
}

/// `length` counts the sign too.
void appendDecimal(std::string& out, std::int64_t value, std::size_t length, bool alwaysSigned) {
  const bool hasSign = value < 0 || alwaysSigned;
  if (hasSign) out += value < 0 ? '-' : '+';
  appendDigits(out, std::abs(value), hasSign && length > 0 ? length - 1 : length);
}

void appendBase64(std::string& out, std::int64_t value) {
  std::int64_t rest = 2 * std::abs(value) + (value < 0 ? 1 : 0);
  for (; rest >= 64; rest /= 64) out += static_cast<char>(63 + rest % 64);
  out += static_cast<char>(191 + rest);
}

void appendCanonInteger(std::string& out, std::int64_t value) {
  const std::int64_t magnitude = std::abs(value);
  int shift = 4;
  while (magnitude >> shift != 0) shift += 6;
  while ((shift -= 6) >= 4) out += static_cast<char>(0x40 | (magnitude >> shift & 0x3F));
  out += static_cast<char>((value < 0 ? 0x20 : 0x30) | (magnitude & 0xF));
}

/// GS, two bytes for each line of the form and for the top of the next, RS.
void appendFormTable(std::string& out, std::int64_t lines) {
  constexpr std::string_view kTopOfForm("A\0", 2);
  constexpr std::string_view kPlainLine("@\0", 2);
  (out += '\x1D') += kTopOfForm;
  for (std::int64_t line = 1; line < std::min(lines, kMostFormLines); ++line) out += kPlainLine;
  (out += kTopOfForm) += '\x1E';
}

void appendValue(std::string& out, const Argument& argument, std::int64_t value,
                 model::Pair masterUnits) {
  const auto byte = [&](std::int64_t bits) { out += static_cast<char>(bits & 0xFF); };
  switch (argument.type) {
    case ArgumentType::Decimal:
    case ArgumentType::SignedDecimal:
      return appendDecimal(out, value, argument.digits, argument.type != ArgumentType::Decimal);
    case ArgumentType::Byte:
      return byte(value);
    case ArgumentType::DigitByte:
      return byte('0' + value);
    case ArgumentType::Hundredths:
      appendDigits(out, std::abs(value) / 100, 1);
      return appendDigits(out += '.', std::abs(value) % 100, 2);
    case ArgumentType::Base64:
      return appendBase64(out, value);
    case ArgumentType::WordLowFirst:
      byte(value);
      return byte(value >> 8);
    case ArgumentType::WordHighFirst:
      byte(value >> 8);
      return byte(value);
    case ArgumentType::CanonInteger:
      return appendCanonInteger(out, value);
    case ArgumentType::QumeHex:
      for (const int shift : {8, 4, 0}) byte('@' + (value >> shift & 0xF));
      return;
    case ArgumentType::NecVfu:
      // A bare variable is in master units; a GPD that divides has counted the lines itself.
      const bool inLines = argument.expression.steps.size() > 1 ||
                           std::holds_alternative<std::int32_t>(argument.expression.steps.front());
      return appendFormTable(out, inLines ? value : value * 6 / masterUnits.y);
  }
}

std::int64_t valueOf(const model::CommandString& command, const Argument& argument,
                     const model::Variables& variables) {
  const auto value = argument.expression.evaluate(variables);
  if (!value || *value < INT32_MIN || *value > UINT32_MAX) {
    badArgument(command, "divides by zero or overflows");
  }
  return *value;
}

std::int64_t limited(const model::CommandString& command, const Argument& argument,
                     std::int64_t value) {
  const std::int64_t least = argument.range ? argument.range->min : INT32_MIN;
  if (value >= least && value <= largest(argument)) return value;
  if (mentions(argument, Variable::NumOfDataBytes) ||
      mentions(argument, Variable::RasterDataWidthInBytes)) {
    // "%c{NumOfDataBytes} %c{NumOfDataBytes / 256}" relies on the first being cut to a byte.
    const auto isArgument = [](const auto& piece) { return piece.index() == 1; };
    const bool split = !argument.range && argument.type == ArgumentType::Byte &&
                       std::count_if(command.pieces.begin(), command.pieces.end(), isArgument) > 1;
    if (!split) badArgument(command, fmt::format("can't announce a block of size {}", value));
  }
  return argument.range ? std::max(least, std::min(value, largest(argument))) : value;
}

/// The distance between two values of the variable at which the argument changes.
std::int64_t stepOf(const Argument& argument, Variable variable, model::Variables& variables) {
  constexpr std::int64_t kCoarsest = 4096;
  std::optional<std::int64_t> lastChange;
  variables[variable] = 0;
  std::optional<std::int64_t> before = argument.expression.evaluate(variables);
  for (std::int64_t value = 1; value <= kCoarsest; ++value) {
    variables[variable] = value;
    const std::optional<std::int64_t> now = argument.expression.evaluate(variables);
    if (now == before) continue;
    if (lastChange) return value - *lastChange;
    lastChange = value;
    before = now;
  }
  return kCoarsest;
}

std::int64_t mostOf(const Argument& argument, Variable variable, model::Variables& variables) {
  std::int64_t fits = 0;
  for (std::int64_t bit = 1 << 30; bit != 0; bit /= 2) {
    variables[variable] = fits + bit;
    const auto value = argument.expression.evaluate(variables);
    if (argument.repeats || (value && *value <= largest(argument))) fits += bit;
  }
  return fits;
}

}  // namespace

void appendCommand(std::string& out, const model::CommandString& command,
                   const model::Variables& variables, model::Pair masterUnits) {
  std::int64_t sent = 0;  // of a max_repeat argument, by the earlier rounds
  for (bool again = true; again;) {
    again = false;
    for (const model::CommandString::Piece& piece : command.pieces) {
      if (const auto* bytes = std::get_if<std::string>(&piece)) {
        out += *bytes;
        continue;
      }
      const auto& argument = std::get<Argument>(piece);
      std::int64_t value = valueOf(command, argument, variables);
      if (argument.repeats && argument.range && argument.range->max > 0) {
        if (value / argument.range->max > kMostRepeats) badArgument(command, "repeats too often");
        value -= sent;
        again = value > argument.range->max;
        sent += again ? argument.range->max : 0;
      }
      appendValue(out, argument, limited(command, argument, value), masterUnits);
    }
  }
}

bool uses(const model::CommandString& command, Variable variable) {
  return std::any_of(command.pieces.begin(), command.pieces.end(), [&](const auto& piece) {
    const auto* argument = std::get_if<Argument>(&piece);
    return argument != nullptr && mentions(*argument, variable);
  });
}

Reach reachOf(const model::CommandString& command, Variable variable, model::Variables variables) {
  std::vector<Reach> parts;
  for (const model::CommandString::Piece& piece : command.pieces) {
    const auto* argument = std::get_if<Argument>(&piece);
    if (argument == nullptr || !mentions(*argument, variable)) continue;
    parts.push_back(
        {stepOf(*argument, variable, variables), mostOf(*argument, variable, variables)});
  }
  if (parts.empty()) return {};
  // Several arguments are the digits of one number: the finest and the coarsest set its limits.
  const auto [finest, coarsest] = std::minmax_element(
      parts.begin(), parts.end(), [](Reach a, Reach b) { return a.step < b.step; });
  return {finest->step, coarsest->most / finest->step * finest->step};
}

}  // namespace gpdconv::print
