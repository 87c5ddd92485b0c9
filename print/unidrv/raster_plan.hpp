#pragma once

#include "print/input/canvas.hpp"
#include "print/unidrv/cursor.hpp"

// A GPD has no code that draws a page. It has about forty attributes and commands that describe how
// Windows' own rasterizer should do it, and many of them depend on each other. The raster plan
// reads them all once for a Setup, and turns them into answers to four questions:
//
// - What is a block? Either rows of pixels (H_BYTE), or columns of pins (V_BYTE) that may take
//   several interlaced passes. Both are handled as runs of "cells".
// - Which commands send it? One for black and white, one for each colour plane, or a ribbon change
//   and a pass for each colour.
// - Where is the cursor afterwards, and which moves end raster mode?
// - Which blanks may be left out, and which compressions may be used?
//
// raster_page.cpp then only follows the plan, and reads no attribute. A combination that can't be
// printed throws an Obstacle here, before the first byte of the job is sent.
namespace gpdconv::print {

enum class Encoding : std::uint8_t { Plain, PackBits, DeltaRow, RunLength };

struct Compression {
  Encoding encoding = Encoding::Plain;
  std::string command;  ///< that switches to it
};

/// The commands of one colour plane.
struct PlaneCommands {
  const model::Command* select = nullptr;  ///< a ribbon; then each plane is a pass of its own
  const model::Command* send = nullptr;
};

/// How a GPD's raster attributes and commands draw a page under one Setup.
struct RasterPlan {
  /// Throws Obstacle.
  explicit RasterPlan(const Setup& setup);

  enum class XAfter : std::uint8_t { End, Start, Origin, Home };

  Moves moves;
  Canvas canvas;
  bool pcl;

  // The shape of a block.
  bool columns = false;      ///< V_BYTE
  std::size_t pins = 1;      ///< the rows of one logical pass
  std::size_t passes = 1;    ///< physical passes in it
  std::size_t bandRows = 1;  ///< more than `pins` under *SendMultipleRows?
  XAfter xAfter = XAfter::End;
  bool advances = false;  ///< AUTO_INCREMENT
  bool mirrorBytes;

  // Blanks.
  bool sendAll;
  bool stripLeading = false;
  bool stripTrailing = false;
  std::size_t leastGap = SIZE_MAX;  ///< the blank cells that are worth ending a block for

  /// A block is made of cells: a column of pins, a byte of bits, or a deeper pixel.
  std::size_t cellBytes = 1;
  std::size_t cellPixels = 1;
  std::size_t cellPeriod = 1;  ///< every how many cells the cursor can reach one

  std::vector<PlaneCommands> planes;
  bool ribbon = false;
  bool homeBeforeRibbon;
  std::vector<Compression> compressions;  ///< never empty

  const model::Command* begin;
  const model::Command* end;
  const model::Command* endBlock;
  const model::Command* sourceWidth;
  const model::Command* sourceHeight;
  bool beginsEachBlock = false;  ///< raster mode is told a block's size, and so holds only one
  bool endsForX = false;         ///< the cursor can't move in raster mode
  bool endsForY = false;

  bool offers(Encoding encoding) const;

 private:
  void planBlocks(const Setup& setup);
  void planPlanes(const Setup& setup);
  void planCompression(const Setup& setup);
  void planBlanks(const Setup& setup);
};

}  // namespace gpdconv::print
