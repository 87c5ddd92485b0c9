#include "print/pclxl/stream.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace gpdconv::print::xl {
namespace {

// A data tag is a shape plus a type.
constexpr std::uint8_t kScalar = 0xC0;
constexpr std::uint8_t kArray = 0xC8;
constexpr std::uint8_t kPair = 0xD0;
constexpr std::uint8_t kBox = 0xE0;
enum Type : std::uint8_t { kUbyte, kUint16, kUint32, kSint16, kSint32, kReal32 };
constexpr std::array<std::size_t, 6> kTypeSizes = {1, 2, 4, 2, 4, 4};

constexpr std::uint8_t kAttributeByte = 0xF8;
constexpr std::uint8_t kAttributeWord = 0xF9;
constexpr std::uint8_t kLongData = 0xFA;
constexpr std::uint8_t kShortData = 0xFB;

class Parser {
 public:
  Parser(std::string_view bytes, ByteOrder order) : bytes_(bytes), order_(order) {}

  std::optional<Stream> run() {
    while (valid_ && at_ < bytes_.size() && bytes_[at_] != '\x1B') token();
    if (!valid_ || value_) return std::nullopt;
    if (!statement_.values.empty()) stream_.statements.push_back(statement_);
    stream_.end = at_;
    return stream_;
  }

 private:
  void skip(std::size_t count) {
    valid_ = valid_ && count <= bytes_.size() - at_;
    if (valid_) at_ += count;
  }

  std::uint32_t integer(std::size_t size) {
    skip(size);
    std::uint32_t value = 0;
    for (std::size_t i = 0; valid_ && i < size; ++i) {
      const std::size_t at = order_ == ByteOrder::LowFirst ? at_ - 1 - i : at_ - size + i;
      value = value << 8 | static_cast<std::uint8_t>(bytes_[at]);
    }
    return value;
  }

  double number(std::size_t type) {
    const std::uint32_t bits = integer(kTypeSizes.at(type));
    if (type == kReal32) return std::bit_cast<float>(bits);
    if (type == kSint16) return static_cast<std::int16_t>(bits);
    return type == kSint32 ? static_cast<double>(static_cast<std::int32_t>(bits)) : bits;
  }

  void value(std::uint32_t tag) {
    const std::size_t type = tag & 7U;
    const std::size_t shape = tag - type;
    valid_ = !value_ && type < kTypeSizes.size() &&
             (shape == kScalar || shape == kArray || shape == kPair || shape == kBox);
    if (!valid_) return;
    Value& result = value_.emplace(Value{.start = at_ - 1});
    if (shape == kArray) {
      const std::uint32_t lengthTag = integer(1);
      valid_ = valid_ && (lengthTag == kScalar + kUbyte || lengthTag == kScalar + kUint16);
      return skip(integer(lengthTag == kScalar ? 1 : 2) * kTypeSizes.at(type));
    }
    result.x = number(type);
    if (shape != kScalar) result.y = number(type);
    if (shape == kBox) skip(2 * kTypeSizes.at(type));
  }

  void token() {
    const std::uint32_t tag = integer(1);
    if (tag == 0 || tag == ' ' || (tag >= '\t' && tag <= '\r')) return;
    if (tag == kLongData || tag == kShortData) {
      skip(integer(tag == kLongData ? 4 : 1));
      statement_.start = at_;
    } else if ((tag == kAttributeByte || tag == kAttributeWord) && value_) {
      value_->attribute = static_cast<Attribute>(integer(tag == kAttributeByte ? 1 : 2));
      value_->end = at_;
      statement_.values.push_back(*value_);
      value_.reset();
    } else if (tag > '@' && tag < kScalar && !value_) {
      statement_.op = static_cast<Operator>(tag);
      stream_.statements.push_back(std::move(statement_));
      statement_ = {.start = at_};
    } else {
      value(tag);
    }
  }

  std::string_view bytes_;
  ByteOrder order_;
  std::size_t at_ = 0;
  bool valid_ = true;
  Stream stream_;
  Statement statement_;
  std::optional<Value> value_;  ///< that waits for its attribute's name
};

}  // namespace

const Value* Statement::find(Attribute attribute) const {
  const auto found = std::find_if(values.begin(), values.end(),
                                  [&](const Value& one) { return one.attribute == attribute; });
  return found == values.end() ? nullptr : &*found;
}

const Statement* Stream::find(Operator op) const {
  const auto found = std::find_if(statements.begin(), statements.end(),
                                  [&](const Statement& one) { return one.op == op; });
  return found == statements.end() ? nullptr : &*found;
}

std::optional<Stream> parse(std::string_view bytes, ByteOrder order) {
  return Parser(bytes, order).run();
}

void Writer::number(std::int64_t value, int size) {
  for (int i = 0; i < size; ++i) {
    out_ += static_cast<char>(value >> 8 * (order_ == ByteOrder::LowFirst ? i : size - 1 - i));
  }
}

Writer& Writer::name(Attribute attribute) {
  number(kAttributeByte, 1);
  number(static_cast<std::int64_t>(attribute), 1);
  return *this;
}

Writer& Writer::byte(Attribute attribute, unsigned value) {
  number(kScalar + kUbyte, 1);
  number(value, 1);
  return name(attribute);
}

Writer& Writer::word(Attribute attribute, std::int64_t value) {
  number(kScalar + kUint16, 1);
  number(value, 2);
  return name(attribute);
}

Writer& Writer::pair(Attribute attribute, std::int64_t x, std::int64_t y) {
  number(kPair + kUint16, 1);
  number(x, 2);
  number(y, 2);
  return name(attribute);
}

Writer& Writer::signedPair(Attribute attribute, std::int64_t x, std::int64_t y) {
  number(kPair + kSint16, 1);
  number(x, 2);
  number(y, 2);
  return name(attribute);
}

Writer& Writer::array(Attribute attribute, Bytes bytes) {
  number(kArray + kUbyte, 1);
  number(kScalar + kUint16, 1);
  number(std::ssize(bytes), 2);
  appendBytes(out_, bytes);
  return name(attribute);
}

Writer& Writer::op(Operator op) {
  out_ += static_cast<char>(op);
  return *this;
}

Writer& Writer::data(Bytes bytes) {
  const bool isShort = bytes.size() <= 0xFF;
  number(isShort ? kShortData : kLongData, 1);
  number(std::ssize(bytes), isShort ? 1 : 4);
  appendBytes(out_, bytes);
  return *this;
}

}  // namespace gpdconv::print::xl
