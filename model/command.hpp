#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace gpdconv::model {

/// The GPD's standard variables. Generated PPDs store these numbers: add at the end only.
enum class Variable : std::uint8_t {
  BlueValue,
  CurrentFontID,
  CurrentPaletteIndex,
  CursorOriginX,
  CursorOriginY,
  DestX,
  DestXRel,
  DestY,
  DestYRel,
  FontBold,
  FontHeight,
  FontItalic,
  FontMaxWidth,
  FontStrikeThru,
  FontUnderLine,
  FontWidth,
  GraphicsXRes,
  GraphicsYRes,
  GrayPercentage,
  GreenValue,
  LinefeedSpacing,
  NextFontID,
  NextGlyph,
  NumOfCopies,
  NumOfDataBytes,
  PageNumber,
  PaletteIndexToProgram,
  PatternBrushID,
  PatternBrushSize,
  PatternBrushType,
  PhysPaperLength,
  PhysPaperWidth,
  PrintDirInCCDegrees,
  RasterDataHeightInPixels,
  RasterDataWidthInBytes,
  RectXSize,
  RectYSize,
  RedValue,
  TextXRes,
  TextYRes,
};
inline constexpr std::size_t kVariableCount = static_cast<std::size_t>(Variable::TextYRes) + 1;

std::string_view name(Variable variable);
std::optional<Variable> variableNamed(std::string_view name);

class Variables {
 public:
  std::int64_t& operator[](Variable variable) {
    return values_[static_cast<std::size_t>(variable)];
  }
  std::int64_t operator[](Variable variable) const {
    return values_[static_cast<std::size_t>(variable)];
  }

 private:
  std::array<std::int64_t, kVariableCount> values_{};
};

enum class Operator : char {
  Add = '+',
  Subtract = '-',
  Multiply = '*',
  Divide = '/',
  Modulo = '%',
  Min = '<',
  Max = '>',
};

/// Integer arithmetic, in postfix order.
struct Expression {
  using Step = std::variant<std::int32_t, Variable, Operator>;
  std::vector<Step> steps;

  /// Empty on division by zero, on overflow, and for steps that aren't an expression.
  std::optional<std::int64_t> evaluate(const Variables& variables) const;
  bool operator==(const Expression&) const = default;
};

/// How an argument is sent. Each value is its letter in a GPD.
enum class ArgumentType : char {
  Decimal = 'd',
  SignedDecimal = 'D',
  Byte = 'c',
  DigitByte = 'C',
  Hundredths = 'f',
  Base64 = 'g',
  WordLowFirst = 'l',
  WordHighFirst = 'm',
  CanonInteger = 'n',
  QumeHex = 'q',
  NecVfu = 'v',
};

struct Range {
  std::int32_t min = 0;
  std::int32_t max = 0;
  bool operator==(const Range&) const = default;
};

/// The letters that may end an argument's type, as in %d.
inline constexpr std::string_view kArgumentTypes = "dDcCfglmnqv";

struct Argument {
  ArgumentType type = ArgumentType::Decimal;
  std::uint8_t digits = 0;  ///< the 4 of %4d
  std::optional<Range> range;
  bool repeats = false;  ///< max_repeat
  Expression expression;
  bool operator==(const Argument&) const = default;
};

/// Printer bytes, with every escape resolved, and arguments between them.
struct CommandString {
  using Piece = std::variant<std::string, Argument>;
  std::vector<Piece> pieces;
  bool operator==(const CommandString&) const = default;
};

/// In the GPD's own notation.
std::string toString(const CommandString& command);

enum class Section : std::uint8_t {
  JobSetup,
  DocSetup,
  PageSetup,
  PageFinish,
  DocFinish,
  JobFinish
};
inline constexpr std::array<std::string_view, 6> kSectionNames = {
    "JOB_SETUP", "DOC_SETUP", "PAGE_SETUP", "PAGE_FINISH", "DOC_FINISH", "JOB_FINISH"};

struct Order {
  Section section = Section::JobSetup;
  std::int32_t sequence = 0;
  auto operator<=>(const Order&) const = default;
};

/// "DOC_SETUP.7".
std::string toString(const Order& order);

struct Command {
  std::optional<Order> order;
  CommandString text;
  std::optional<std::int32_t> callback;  ///< *CallbackID: the vendor's Windows code makes the bytes
  std::vector<std::string> parameters;
  bool noPageEject = false;
  std::string defect;  ///< why *Cmd could not be read, such as an undefined macro; `text` is empty
  bool operator==(const Command&) const = default;
};

}  // namespace gpdconv::model
