#pragma once

#include <optional>

#include "print/arguments.hpp"
#include "print/setup.hpp"

namespace gpdconv::print {

/// A command that takes one distance.
struct Move {
  const model::Command* command = nullptr;
  model::Variable variable = model::Variable::DestX;
  Reach reach;

  explicit operator bool() const { return command != nullptr; }
};

/// The GPD's ways to move the cursor. Distances are master units from the cursor origin.
struct Moves {
  /// Throws Obstacle.
  Moves(const Setup& setup, model::Pair origin);

  Move xAbsolute, right, left;
  Move yAbsolute, down, up, lineSpacing;
  const model::Command* carriageReturn = nullptr;
  const model::Command* lineFeed = nullptr;

  std::int64_t home = 0;  ///< where a carriage return goes
  std::int64_t xThreshold;
  std::int64_t yThreshold;
  bool absoluteRightOnly;
  bool returnsFirst;
  bool favoursLineFeeds;

  bool across() const { return xAbsolute || right; }
  bool downwards() const { return yAbsolute || down || lineSpacing; }
  /// The finest moves.
  std::int64_t xStep() const;
  std::int64_t yStep() const;
};

/// Follows the printer's cursor on one page, and writes the commands that move it.
class Cursor {
 public:
  Cursor(const Setup& setup, const Moves& moves, std::string& out)
      : setup_(setup), moves_(moves), out_(out), variables_(setup.variables) {}

  std::optional<std::int64_t> x;  ///< empty where it is not known
  std::optional<std::int64_t> y;  ///< empty at the top of a page

  /// Each goes as near as the printer can, and never beyond.
  void toX(std::int64_t target);
  void toY(std::int64_t target);
  void returnCarriage();

 private:
  void send(const Move& move, std::int64_t value);
  /// These return the distance covered.
  std::int64_t travel(const Move& move, std::int64_t distance);
  std::int64_t feedLines(std::int64_t distance);
  std::int64_t descend(std::int64_t distance);

  const Setup& setup_;
  const Moves& moves_;
  std::string& out_;
  model::Variables variables_;
  std::int64_t spacing_ = 0;  ///< the line spacing last set
};

}  // namespace gpdconv::print
