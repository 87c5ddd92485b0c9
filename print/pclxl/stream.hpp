#pragma once

#include <optional>
#include <string>
#include <vector>

#include "print/bytes.hpp"

/// The binary form of PCL XL, with the numbers of its Feature Reference.
namespace gpdconv::print::xl {

enum class Operator : std::uint8_t {
  None = 0,  ///< attributes at the end of the bytes, for an operator to come
  BeginSession = 0x41,
  EndSession = 0x42,
  BeginPage = 0x43,
  EndPage = 0x44,
  OpenDataSource = 0x48,
  CloseDataSource = 0x49,
  SetColorSpace = 0x6A,
  SetCursor = 0x6B,
  SetPageDefaultCtm = 0x74,
  SetPageOrigin = 0x75,
  SetPageRotation = 0x76,
  SetPageScale = 0x77,
  BeginImage = 0xB0,
  ReadImage = 0xB1,
  EndImage = 0xB2,
};

enum class Attribute : std::uint16_t {
  PaletteDepth = 0x02,
  ColorSpace = 0x03,
  PaletteData = 0x06,
  MediaDestination = 0x24,
  MediaSize = 0x25,
  MediaSource = 0x26,
  MediaType = 0x27,
  Orientation = 0x28,
  PageOrigin = 0x2A,
  PageScale = 0x2B,
  CustomMediaSize = 0x2F,
  CustomMediaSizeUnits = 0x30,
  PageCopies = 0x31,
  SimplexPageMode = 0x34,
  DuplexPageMode = 0x35,
  DuplexPageSide = 0x36,
  Point = 0x4C,
  ColorDepth = 0x62,
  BlockHeight = 0x63,
  ColorMapping = 0x64,
  CompressMode = 0x65,
  DestinationSize = 0x67,
  SourceHeight = 0x6B,
  SourceWidth = 0x6C,
  StartLine = 0x6D,
  DataOrg = 0x82,
  Measure = 0x86,
  SourceType = 0x88,
  UnitsPerMeasure = 0x89,
};

enum class ByteOrder : std::uint8_t { HighFirst, LowFirst };

struct Value {
  Attribute attribute{};
  double x = 0;  ///< a scalar, or the first of a pair
  double y = 0;
  std::size_t start = 0;  ///< of its bytes
  std::size_t end = 0;
};

/// An operator with its attributes.
struct Statement {
  Operator op = Operator::None;
  std::vector<Value> values;
  std::size_t start = 0;

  const Value* find(Attribute attribute) const;
};

struct Stream {
  std::vector<Statement> statements;
  std::size_t end = 0;  ///< where PCL XL stops: at an escape character, or with the bytes

  const Statement* find(Operator op) const;
};

/// Empty if the bytes are not PCL XL.
std::optional<Stream> parse(std::string_view bytes, ByteOrder order);

class Writer {
 public:
  Writer(std::string& out, ByteOrder order) : out_(out), order_(order) {}

  Writer& byte(Attribute attribute, unsigned value);
  Writer& word(Attribute attribute, std::int64_t value);
  Writer& pair(Attribute attribute, std::int64_t x, std::int64_t y);
  Writer& signedPair(Attribute attribute, std::int64_t x, std::int64_t y);
  Writer& array(Attribute attribute, Bytes bytes);
  Writer& op(Operator op);
  Writer& data(Bytes bytes);

 private:
  void number(std::int64_t value, int size);
  Writer& name(Attribute attribute);

  std::string& out_;
  ByteOrder order_;
};

}  // namespace gpdconv::print::xl
