#include "model/embedded.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <charconv>

#include "model/packing.hpp"
#include "support/limits.hpp"

namespace gpdconv::model {
namespace {

constexpr std::string_view kFormatKeyword = "*gpdconvFormat:";
constexpr std::string_view kSizeKeyword = "*gpdconvSize:";
constexpr std::string_view kDataKeyword = "*gpdconvData:";
constexpr std::size_t kDigitsPerLine = 200;
constexpr std::string_view kBase64Digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

std::string toBase64(std::string_view bytes) {
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  char* next = text.data();
  unsigned bits = 0;
  int count = 0;
  for (const char byte : bytes) {
    bits = bits << 8 | static_cast<std::uint8_t>(byte);
    for (count += 8; count >= 6; count -= 6) *next++ = kBase64Digits[bits >> (count - 6) & 63];
  }
  if (count > 0) *next = kBase64Digits[bits << (6 - count) & 63];
  return text;
}

std::string fromBase64(std::string_view text) {
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (const char digit : text.substr(0, text.find_last_not_of('=') + 1)) {
    const std::size_t value = kBase64Digits.find(digit);
    if (value == std::string_view::npos) throw BadPacking("it is not base64");
    bits = bits << 6 | static_cast<unsigned>(value);
    if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

std::string deflated(std::string_view bytes) {
  uLongf size = compressBound(bytes.size());
  std::string result(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(result.data()), &size,
                reinterpret_cast<const Bytef*>(bytes.data()), bytes.size(), Z_BEST_SPEED) != Z_OK) {
    throw std::bad_alloc();
  }
  result.resize(size);
  return result;
}

std::string inflated(std::string_view bytes, std::size_t expectedSize) {
  if (expectedSize > 4 * support::limits::kExpandedBytes) throw BadPacking("it is too large");
  std::string result(expectedSize, '\0');
  uLongf size = expectedSize;
  if (uncompress(reinterpret_cast<Bytef*>(result.data()), &size,
                 reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()) != Z_OK ||
      size != expectedSize) {
    throw BadPacking("its checksum or length is wrong");
  }
  return result;
}

/// The quoted values of all lines with this keyword, joined.
std::string joinedValues(std::string_view ppd, std::string_view keyword) {
  std::string values;
  for (std::size_t at = ppd.find(keyword); at != ppd.npos; at = ppd.find(keyword, at + 1)) {
    if (at != 0 && ppd[at - 1] != '\n' && ppd[at - 1] != '\r') continue;
    const std::string_view rest = ppd.substr(at + keyword.size());
    for (const char c : rest) {
      if (c == '\n' || c == '\r') break;
      if (c != '"' && c != ' ' && c != '\t') values += c;
    }
  }
  return values;
}

std::size_t positiveNumber(std::string_view text, const char* fault) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || number == 0) {
    throw BadPacking(fault);
  }
  return number;
}

}  // namespace

std::string embeddedPpdLines(const Printer& printer) {
  const std::string bytes = pack(printer);
  const std::string digits = toBase64(deflated(bytes));
  std::string lines = fmt::format("{} \"{}\"\n{} \"{}\"\n", kFormatKeyword, kEmbeddedFormat,
                                  kSizeKeyword, bytes.size());
  for (std::size_t at = 0; at < digits.size(); at += kDigitsPerLine) {
    lines += fmt::format("{} \"{}\"\n", kDataKeyword,
                         std::string_view(digits).substr(at, kDigitsPerLine));
  }
  return lines;
}

Printer readEmbedded(std::string_view ppdText, const std::string& fileName) {
  const std::string format = joinedValues(ppdText, kFormatKeyword);
  const std::string digits = joinedValues(ppdText, kDataKeyword);
  if (format.empty() && digits.empty()) {
    throw support::Failure(codes::kPpdDataMissing, fileName,
                           "this PPD has no *gpdconvData; make it with 'gpdconv convert'");
  }
  try {
    const std::size_t version = positiveNumber(format, "*gpdconvFormat is not a number");
    if (version > kEmbeddedFormat) {
      throw support::Failure(
          codes::kPpdDataTooNew, fileName,
          fmt::format("the printing data has format {}, and this release reads formats "
                      "up to {}; upgrade gpdconv, or convert the driver with this release",
                      format, kEmbeddedFormat));
    }
    const std::size_t size =
        positiveNumber(joinedValues(ppdText, kSizeKeyword), "*gpdconvSize is not a number");
    return unpack(inflated(fromBase64(digits), size), version);
  } catch (const BadPacking& fault) {
    throw support::Failure(
        codes::kPpdDataDamaged, fileName,
        fmt::format("the printing data (*gpdconvData) is damaged: {}; convert the driver "
                    "again",
                    fault.what()));
  }
}

}  // namespace gpdconv::model
