#include "print/arguments.hpp"

#include <gtest/gtest.h>

#include "support/diagnostics.hpp"

namespace gpdconv::print {
namespace {

using namespace std::string_literals;
using model::Argument;
using model::Operator;
using model::Variable;

Argument argument(char type, Variable variable = Variable::DestX) {
  return {.type = static_cast<model::ArgumentType>(type), .expression = {{variable}}};
}

Argument divided(Argument argument, std::int32_t divisor) {
  argument.expression.steps.insert(argument.expression.steps.end(), {divisor, Operator::Divide});
  return argument;
}

std::string sent(const Argument& argument, std::int64_t value, const std::string& before = "") {
  model::Variables variables;
  variables[Variable::DestX] = variables[Variable::NumOfDataBytes] = value;
  std::string out;
  appendCommand(out, {{before, argument}}, variables, {360, 360});
  return out;
}

TEST(Arguments, HaveEveryTypeOfTheDefinition) {
  EXPECT_EQ(sent(argument('d'), -12), "-12");
  EXPECT_EQ(sent(argument('D'), 12), "+12");
  EXPECT_EQ(sent(argument('c'), 0), "\0"s);
  EXPECT_EQ(sent(argument('C'), 7), "7");
  EXPECT_EQ(sent(argument('f'), 1225), "12.25");
  EXPECT_EQ(sent(argument('f'), 5), "0.05");
  EXPECT_EQ(sent(argument('g'), 3), "\xC5");
  EXPECT_EQ(sent(argument('g'), -40), "\x50\xC0");  // 81 is 17 + 64
  EXPECT_EQ(sent(argument('l'), 0x1234), "\x34\x12");
  EXPECT_EQ(sent(argument('m'), 0x1234), "\x12\x34");
  EXPECT_EQ(sent(argument('n'), 254), "\x4F\x3E");
  EXPECT_EQ(sent(argument('n'), -3), "\x23");
  EXPECT_EQ(sent(argument('q'), 0x12F), "ABO");
  EXPECT_EQ(sent(argument('v'), 180), "\x1D\x41\0@\0@\0\x41\0\x1E"s);  // three lines
}

TEST(Arguments, ArePaddedToTheirLength) {
  Argument four = argument('d');
  four.digits = 4;
  EXPECT_EQ(sent(four, 36), "0036");
  EXPECT_EQ(sent(four, -36), "-036");
}

TEST(Arguments, StayInTheirRangeOrRepeatTheCommand) {
  Argument ranged = argument('d');
  ranged.range = {1, 255};
  EXPECT_EQ(sent(ranged, 0), "1");
  EXPECT_EQ(sent(ranged, 600), "255");
  ranged.repeats = true;
  EXPECT_EQ(sent(ranged, 600, "J"), "J255J255J90");
  EXPECT_EQ(sent(ranged, 510, "J"), "J255J255");
}

TEST(Arguments, NeverAnnounceLessDataThanFollows) {
  EXPECT_THROW(sent(argument('l', Variable::NumOfDataBytes), 70'000), support::Failure);
}

TEST(Arguments, RefuseDivisionByZero) {
  EXPECT_THROW(sent(divided(argument('d'), 0), 1), support::Failure);
}

TEST(Arguments, TellHowFineAndHowFarACommandMoves) {
  const Reach reach = reachOf({{divided(argument('c'), 6)}}, Variable::DestX, {});
  EXPECT_EQ(reach.step, 6);
  EXPECT_EQ(reach.most, 6 * 255);
}

}  // namespace
}  // namespace gpdconv::print
