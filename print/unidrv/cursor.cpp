#include "print/unidrv/cursor.hpp"

namespace gpdconv::print {
namespace {

using model::Variable;

/// `unit` names the attribute with the printer's smallest move, in parts of an inch.
Move moveOf(const Setup& setup, std::string_view name, Variable variable,
            const model::PrintingKey<std::int32_t>& unit, std::int32_t masterUnits) {
  const model::Command* command = setup.optionalCommand(name);
  if (command == nullptr || !uses(command->text, variable)) return {};
  Reach reach = reachOf(command->text, variable, setup.variables);
  const std::int32_t perInch = setup.attribute(unit);
  if (perInch > 0 && masterUnits / perInch % reach.step == 0) {
    reach.step = std::max<std::int64_t>(reach.step, masterUnits / perInch);
  }
  if (variable == Variable::LinefeedSpacing) {
    const std::int32_t widest = setup.attribute(attr::kMaxLineSpacing);
    if (widest > 0) reach.most = std::min<std::int64_t>(reach.most, widest);
  }
  reach.most -= reach.most % reach.step;
  return reach.most > 0 ? Move{command, variable, reach} : Move{};
}

std::int64_t thresholdOf(const Setup& setup, const model::PrintingKey<std::int32_t>& key) {
  const bool never = setup.printer.attributes.isUnbounded(key, setup.configuration);
  return never ? INT64_MAX : setup.attribute(key);
}

}  // namespace

Moves::Moves(const Setup& setup, model::Pair origin)
    : xThreshold(thresholdOf(setup, attr::kXMoveThreshold)),
      yThreshold(thresholdOf(setup, attr::kYMoveThreshold)),
      absoluteRightOnly(setup.attribute(attr::kAbsXMovesRightOnly)),
      returnsFirst(setup.lists(attr::kYMoveAttributes, "SEND_CR_FIRST")),
      favoursLineFeeds(setup.lists(attr::kYMoveAttributes, "FAVOR_LF") ||
                       setup.lists(attr::kYMoveAttributes, "FAV_LF")) {
  const model::Pair units = setup.printer.masterUnits;
  xAbsolute = moveOf(setup, "CmdXMoveAbsolute", Variable::DestX, attr::kXMoveUnit, units.x);
  right = moveOf(setup, "CmdXMoveRelRight", Variable::DestXRel, attr::kXMoveUnit, units.x);
  left = moveOf(setup, "CmdXMoveRelLeft", Variable::DestXRel, attr::kXMoveUnit, units.x);
  yAbsolute = moveOf(setup, "CmdYMoveAbsolute", Variable::DestY, attr::kYMoveUnit, units.y);
  down = moveOf(setup, "CmdYMoveRelDown", Variable::DestYRel, attr::kYMoveUnit, units.y);
  up = moveOf(setup, "CmdYMoveRelUp", Variable::DestYRel, attr::kYMoveUnit, units.y);
  lineFeed = setup.optionalCommand("CmdLF");
  if (!setup.bytes(lineFeed).empty()) {
    lineSpacing = moveOf(setup, "CmdSetLineSpacing", Variable::LinefeedSpacing,
                         attr::kLineSpacingMoveUnit, units.y);
  }
  const bool needsReturn = returnsFirst || absoluteRightOnly || !xAbsolute;
  carriageReturn = needsReturn ? setup.command("CmdCR") : setup.optionalCommand("CmdCR");
  if (setup.is(attr::kCursorXAfterCR, "AT_PRINTABLE_X_ORIGIN")) {
    home = std::max<std::int64_t>(0, std::int64_t{setup.page.printableOrigin.x} - origin.x);
  }
}

std::int64_t Moves::xStep() const { return xAbsolute ? xAbsolute.reach.step : right.reach.step; }

std::int64_t Moves::yStep() const {
  if (yAbsolute || !lineSpacing) return (yAbsolute ? yAbsolute : down).reach.step;
  return down ? std::min(down.reach.step, lineSpacing.reach.step) : lineSpacing.reach.step;
}

void Cursor::send(const Move& move, std::int64_t value) {
  variables_[move.variable] = value;
  setup_.append(out_, move.command, variables_);
}

std::int64_t Cursor::travel(const Move& move, std::int64_t distance) {
  if (!move) return 0;
  const std::int64_t whole = distance - distance % move.reach.step;
  for (std::int64_t rest = whole; rest > 0; rest -= move.reach.most) {
    send(move, std::min(rest, move.reach.most));
  }
  return whole;
}

void Cursor::returnCarriage() {
  setup_.append(out_, moves_.carriageReturn, variables_);
  x = moves_.home;
  // Drivers claim the printable origin for printers that return to the cursor origin.
  if (moves_.home != 0 && moves_.xAbsolute) x.reset();
}

void Cursor::toX(std::int64_t target) {
  if (x == target) return;
  const bool leftwards = !x || target < *x;
  const Move& sideways = leftwards ? moves_.left : moves_.right;
  // A block may end between two steps of a relative move, which then can't reach the target.
  const bool offStep = x && sideways && (target - *x) % sideways.reach.step != 0;
  const bool relative = x && sideways && !offStep;
  if (moves_.xAbsolute && (!relative || std::abs(target - *x) > moves_.xThreshold)) {
    if (leftwards && moves_.absoluteRightOnly) returnCarriage();
    x = target - target % moves_.xAbsolute.reach.step;
    return send(moves_.xAbsolute, *x);
  }
  if (leftwards && relative) {
    *x -= travel(moves_.left, *x - target);
    return;
  }
  if (leftwards || offStep) returnCarriage();
  const std::int64_t from = x.value_or(moves_.home);
  x = from + travel(moves_.right, std::max<std::int64_t>(0, target - from));
}

std::int64_t Cursor::feedLines(std::int64_t distance) {
  const Move& spacing = moves_.lineSpacing;
  if (!spacing) return 0;
  const std::int64_t whole = distance - distance % spacing.reach.step;
  for (std::int64_t rest = whole; rest > 0; rest -= spacing_) {
    const std::int64_t line = std::min(rest, spacing.reach.most);
    if (line != spacing_) send(spacing, spacing_ = line);
    setup_.append(out_, moves_.lineFeed, variables_);
    if (x != moves_.home) x.reset();  // on many printers a line feed returns the carriage too
  }
  return whole;
}

/// By the favoured command, unless only the other can go the exact distance.
std::int64_t Cursor::descend(std::int64_t distance) {
  const auto shortfall = [&](const Move& move) {
    return move ? distance % move.reach.step : distance + 1;
  };
  const std::int64_t byLines = shortfall(moves_.lineSpacing);
  const std::int64_t byMove = shortfall(moves_.down);
  const bool lines = byLines < byMove || (byLines == byMove && moves_.favoursLineFeeds);
  return lines ? feedLines(distance) : travel(moves_.down, distance);
}

void Cursor::toY(std::int64_t target) {
  const std::int64_t distance = target - y.value_or(0);
  const bool relative = distance < 0 ? bool(moves_.up) : moves_.down || moves_.lineSpacing;
  const bool absolute =
      moves_.yAbsolute && target <= moves_.yAbsolute.reach.most &&
      (!y || (distance != 0 && (!relative || std::abs(distance) > moves_.yThreshold)));
  if (moves_.returnsFirst && (absolute || distance != 0)) returnCarriage();
  if (absolute) {
    y = target - target % moves_.yAbsolute.reach.step;
    send(moves_.yAbsolute, *y);
  } else {
    y = y.value_or(0) + (distance < 0 ? -travel(moves_.up, -distance) : descend(distance));
  }
}

}  // namespace gpdconv::print
