#include "gpd/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

namespace gpdconv::gpd {
namespace {

using namespace std::string_view_literals;

constexpr int kUtf16HighFirst = 1201;
constexpr int kUtf32LowFirst = 12000;
constexpr int kUtf32HighFirst = 12001;

/// The code pages that iconv doesn't know as "CP" and the number.
std::string iconvName(int codePage) {
  switch (codePage) {
    case kUtf16CodePage:
      return "UTF-16LE";
    case kUtf16HighFirst:
      return "UTF-16BE";
    case kUtf32LowFirst:
      return "UTF-32LE";
    case kUtf32HighFirst:
      return "UTF-32BE";
    case 10000:
      return "MACINTOSH";
    case 20127:
      return "ASCII";
    case 20866:
      return "KOI8-R";
    case 20932:
    case 51932:
      return "EUC-JP";
    case 51949:
      return "EUC-KR";
    case 54936:
      return "GB18030";
    case 65001:
      return "UTF-8";
    default:
      break;
  }
  if (codePage > 28590 && codePage <= 28606) return "ISO-8859-" + std::to_string(codePage - 28590);
  return "CP" + std::to_string(codePage);
}

std::size_t unitBytes(int codePage) {
  if (codePage == kUtf32LowFirst || codePage == kUtf32HighFirst) return 4;
  return codePage == kUtf16CodePage || codePage == kUtf16HighFirst ? 2 : 1;
}

std::optional<int> wideCodePage(std::string_view text) {
  if (text.starts_with("\xFF\xFE\0\0"sv)) return kUtf32LowFirst;
  if (text.starts_with("\0\0\xFE\xFF"sv)) return kUtf32HighFirst;
  if (text.starts_with("\xFF\xFE")) return kUtf16CodePage;
  if (text.starts_with("\xFE\xFF")) return kUtf16HighFirst;
  // Without a mark, UTF-16 shows in the zero half of its ASCII characters.
  const std::string_view head = text.substr(0, 512);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < head.size(); ++i) zeros[i % 2] += head[i] == '\0' ? 1 : 0;
  if (zeros[1] > head.size() / 4 && zeros[0] <= zeros[1] / 8) return kUtf16CodePage;
  if (zeros[0] > head.size() / 4 && zeros[1] <= zeros[0] / 8) return kUtf16HighFirst;
  return std::nullopt;
}

void normalizeLineEnds(std::string& text) {
  std::size_t out = text.find('\r');
  for (std::size_t in = out; in < text.size();) {
    // CR CR LF, left by a second conversion to DOS form, is one line end too.
    const std::string_view next = std::string_view(text).substr(in + 1);
    in += next.starts_with('\n') ? 2 : next.starts_with("\r\n") ? 3 : 1;
    text[out++] = '\n';
    const std::size_t end = std::min(text.find('\r', in), text.size());
    std::char_traits<char>::move(&text[out], &text[in], end - in);
    out += end - in;
    in = end;
  }
  if (out != std::string::npos) text.resize(out);
}

}  // namespace

std::optional<std::string> toUtf8(std::string_view bytes, int codePage) {
  iconv_t opened = iconv_open("UTF-8", iconvName(codePage).c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string result;
  std::array<char, 4096> buffer;
  char* in = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  for (bool flushed = false; !flushed;) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    // A last call without input releases a letter that was waiting for a combining accent.
    flushed = left == 0;
    const std::size_t status = iconv(opened, flushed ? nullptr : &in, &left, &out, &room);
    const bool stuck = status == static_cast<std::size_t>(-1) && errno != E2BIG;
    result.append(buffer.data(), out);
    if (!stuck || flushed) continue;
    const std::size_t skipped = std::min(left, unitBytes(codePage));
    result += "\uFFFD";
    in += skipped;
    left -= skipped;
  }
  return result;
}

void normalizeText(std::string& text) {
  if (const auto codePage = wideCodePage(text)) text = toUtf8(text, *codePage).value_or(text);
  constexpr std::string_view kMark = "\uFEFF";
  while (text.starts_with(kMark)) text.erase(0, kMark.size());
  const std::size_t end = text.find_last_not_of("\x1A\0\r\n \t"sv) + 1;
  text.resize(std::min(text.find_first_of("\x1A\0"sv, end), text.size()));
  normalizeLineEnds(text);
}

}  // namespace gpdconv::gpd
