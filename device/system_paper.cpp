#include "device/system_paper.hpp"

#include <langinfo.h>

#include <clocale>
#include <cstdlib>
#include <cstring>
#include <fstream>

#include "support/text.hpp"

namespace gpdconv::device {
namespace {

std::string environmentValue(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::string paperInFile(const std::string& path) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    const std::string_view text = support::trimmed(line);
    if (!text.empty() && !text.starts_with('#')) return std::string(text);
  }
  return {};
}

std::string paperOfLocale() {
#ifdef __GLIBC__
  const locale_t locale = newlocale(LC_PAPER_MASK, "", nullptr);
  if (locale == nullptr) return {};
  const std::string name = nl_langinfo_l(_NL_LOCALE_NAME(LC_PAPER), locale);
  // glibc returns the number of millimetres in the bytes of the pointer.
  const char* packed = nl_langinfo_l(_NL_PAPER_WIDTH, locale);
  unsigned width = 0;
  std::memcpy(&width, &packed, sizeof width);
  freelocale(locale);
  // The C locale says A4, but only because nobody chose one.
  if (name == "C" || name == "POSIX" || name.starts_with("C.")) return {};
  constexpr unsigned kLetterWidth = 216;
  return width == kLetterWidth ? "letter" : "a4";
#else
  return {};
#endif
}

}  // namespace

std::string systemPaper() {
  std::string paper = environmentValue("PAPERSIZE");
  const std::string file = environmentValue("PAPERCONF");
  if (paper.empty()) paper = paperInFile(file.empty() ? "/etc/papersize" : file);
  return paper.empty() ? paperOfLocale() : paper;
}

}  // namespace gpdconv::device
