#include "gpd/arguments.hpp"

#include <fmt/core.h>

#include "support/text.hpp"

namespace gpdconv::gpd {
namespace {

using model::Operator;

class ArgumentParser {
 public:
  ArgumentParser(Scanner& scanner, Macros& macros) : scanner_(scanner), macros_(macros) {}

  model::Argument run() {
    readType();
    if (scanner_.accept('[')) readRange();
    scanner_.expect('{');
    try {
      sum(0);
      scanner_.expect('}');
    } catch (const SyntaxError&) {
      // This brace must not be taken for the end of the block around the command.
      const std::size_t close = scanner_.rest().find('}');
      if (close != std::string_view::npos) scanner_.advance(close + 1);
      throw;
    }
    return std::move(argument_);
  }

 private:
  void readType() {
    constexpr int kMostDigits = 99;
    const support::Location start = scanner_.location();
    scanner_.advance();
    const std::string_view spec = scanner_.name();
    const std::string_view width = spec.substr(0, spec.size() - 1);
    const auto digits = width.empty() ? 0 : parseNumber(width, start);
    if (spec.empty() || !digits || *digits > kMostDigits ||
        model::kArgumentTypes.find(spec.back()) == std::string_view::npos) {
      if (scanner_.accept('[')) readRange();
      if (scanner_.accept('{')) scanner_.advance(scanner_.rest().find('}') + 1);
      throw SyntaxError{start, fmt::format("'%{}' is not an argument type", spec)};
    }
    argument_.type = static_cast<model::ArgumentType>(spec.back());
    argument_.digits = static_cast<std::uint8_t>(*digits);
  }

  void readRange() {
    const std::int32_t min = number();
    scanner_.expect(',');
    const std::int32_t max = number();
    scanner_.expect(']');
    argument_.range = {min, max};
  }

  std::int32_t number() {
    const bool isMacro = scanner_.accept('=');
    const support::Location start = scanner_.location();
    std::string word = scanner_.accept('-') ? "-" : "";
    word += scanner_.name();
    const std::vector<Item>* value = isMacro ? macros_.valueOf(word) : nullptr;
    const bool usable = value != nullptr && value->size() == 1;
    if (const auto result = parseNumber(usable ? value->front().text : word, start)) return *result;
    throw SyntaxError{start, fmt::format("expected a number, not '{}'", word)};
  }

  void emit(model::Expression::Step step) { argument_.expression.steps.push_back(step); }

  void sum(std::size_t depth) {
    product(depth);
    for (;;) {
      const bool plus = scanner_.accept('+');
      if (!plus && !scanner_.accept('-')) return;
      product(depth);
      emit(plus ? Operator::Add : Operator::Subtract);
    }
  }

  std::optional<Operator> productOperator() {
    if (scanner_.accept('*')) return Operator::Multiply;
    if (scanner_.accept('/')) return Operator::Divide;
    if (!support::equalIgnoringCase(scanner_.rest().substr(0, 3), "MOD")) return std::nullopt;
    scanner_.advance(3);
    return Operator::Modulo;
  }

  void product(std::size_t depth) {
    factor(depth);
    while (const auto found = productOperator()) {
      factor(depth);
      emit(*found);
    }
  }

  void factor(std::size_t depth) {
    checkNesting(depth, scanner_.location());
    if (scanner_.accept('(')) {
      sum(depth + 1);
      scanner_.expect(')');
    } else if (scanner_.accept('-')) {
      emit(0);
      factor(depth + 1);
      emit(Operator::Subtract);
    } else if (scanner_.accept('+')) {
      factor(depth + 1);
    } else if (support::isLetter(scanner_.peek())) {
      named(depth);
    } else {
      emit(number());
    }
  }

  void named(std::size_t depth) {
    const support::Location start = scanner_.location();
    const std::string_view name = scanner_.name();
    if (const auto variable = model::variableNamed(name)) return emit(*variable);
    const std::string function = support::lowered(name);
    if (function != "min" && function != "max" && function != "max_repeat") {
      throw SyntaxError{start, fmt::format("'{}' is not a standard variable", name)};
    }
    scanner_.expect('(');
    sum(depth + 1);
    if (function == "max_repeat") {
      argument_.repeats = true;
    } else {
      scanner_.expect(',');
      sum(depth + 1);
      emit(function == "min" ? Operator::Min : Operator::Max);
    }
    scanner_.expect(')');
  }

  Scanner& scanner_;
  Macros& macros_;
  model::Argument argument_;
};

}  // namespace

model::Argument parseArgument(Scanner& scanner, Macros& macros) {
  return ArgumentParser(scanner, macros).run();
}

}  // namespace gpdconv::gpd
