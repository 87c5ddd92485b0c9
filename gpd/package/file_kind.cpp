#include "gpd/package/file_kind.hpp"

#include <algorithm>
#include <array>

#include "gpd/encoding.hpp"
#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view advice;
};

constexpr std::string_view kOtherArchive =
    "this is an archive of a kind that gpdconv can't read; unpack it and give the folder";

constexpr std::array kSignatures{
    Signature{"\xD0\xCF\x11\xE0",
              "this is an Office document or a damaged Windows Installer package, not a GPD"},
    Signature{"ISc(",
              "this is an InstallShield cabinet; unpack it (unshield x) and give the folder"},
    Signature{"\x1F\x8B",
              "this is compressed with gzip; unpack it and give the file or folder inside"},
    Signature{"7z\xBC\xAF", kOtherArchive},
    Signature{"Rar!", kOtherArchive},
    Signature{"\xFD\x37zXZ", kOtherArchive},
    Signature{"BZh", kOtherArchive},
    Signature{"%PDF", "this is a PDF document, not a printer driver; give the driver's GPD"},
    Signature{"version https://git-lfs",
              "this is a Git LFS pointer, not the file itself; fetch that with git lfs pull"},
};

constexpr std::array kNeverNeeded{
    "bmp"sv, "cat"sv, "chm"sv, "doc"sv,  "docx"sv, "gif"sv, "hlp"sv, "htm"sv, "html"sv, "icc"sv,
    "icm"sv, "ico"sv, "jar"sv, "jpg"sv,  "mp4"sv,  "odt"sv, "otf"sv, "pdb"sv, "pdf"sv,  "png"sv,
    "rtf"sv, "sys"sv, "ttf"sv, "xlsx"sv, "xps"sv,  "apk"sv, "ocx"sv, "oxps"sv};

constexpr std::array kNeverInstallers{"dll"sv,  "drv"sv,  "mui"sv,    "gdl"sv, "ini"sv,
                                      "js"sv,   "ppd"sv,  "txt"sv,    "xml"sv, "h"sv,
                                      "json"sv, "conf"sv, "strings"sv};

template <typename List>
bool hasExtensionIn(std::string_view name, const List& extensions) {
  const std::size_t dot = name.rfind('.');
  return dot != std::string_view::npos &&
         std::find(extensions.begin(), extensions.end(), support::lowered(name.substr(dot + 1))) !=
             extensions.end();
}

bool isDll(std::string_view head) {
  constexpr std::size_t kHeaderPointer = 0x3C;
  constexpr std::size_t kDllFlagByte = 23;
  if (head.size() < kHeaderPointer + 2) return false;
  const std::size_t flags = static_cast<unsigned char>(head[kHeaderPointer]) +
                            256 * static_cast<unsigned char>(head[kHeaderPointer + 1]) +
                            kDllFlagByte;
  return flags < head.size() && (head[flags] & 0x20) != 0;
}

std::string whyNotGpdText(std::string_view text) {
  if (text.empty()) return "the file is empty; copy or download the driver again";
  if (text.starts_with("*PPD-Adobe")) {
    return "this is a PPD, which CUPS takes as it is (lpadmin -p QUEUE -P FILE); gpdconv converts "
           "GPD files";
  }
  if (text.starts_with('<')) {
    return "this is a web page or XML, not a GPD; if it is a download, download the file itself";
  }
  const auto controls = std::count_if(text.begin(), text.end(), [](unsigned char c) {
    return c < '\t' || (c > '\r' && c < '\x1A');
  });
  if (static_cast<std::size_t>(controls) * 32 > text.size()) {
    return "this is binary data, not a GPD; give a GPD, an INF, an archive, an installer or a "
           "folder";
  }
  return {};
}

}  // namespace

std::string lookupKey(std::string_view fileName) {
  std::string key = support::lowered(fileName);
  if (key.ends_with("manifest.in_")) key.back() = 'i';
  for (const std::string_view extension : {".gpd", ".gdl", ".dll", ".inf", ".mui", ".xml"}) {
    if (key.ends_with(std::string(extension.substr(0, 3)) + '_')) key.back() = extension.back();
  }
  return key;
}

FileKind kindByName(std::string_view key) {
  if (key.starts_with("._")) return FileKind::Other;  // what macOS adds beside each file
  if (key.ends_with(".gpd")) return FileKind::Gpd;
  if (key.ends_with(".inf")) return FileKind::Inf;
  if (key.ends_with("manifest.ini")) return FileKind::Manifest;
  return key.ends_with(".zip") || key.ends_with(".cab") ? FileKind::Archive : FileKind::Other;
}

bool mayMatterToDriver(std::string_view name) { return !hasExtensionIn(name, kNeverNeeded); }

bool mayBeInstaller(std::string_view key) {
  return kindByName(key) == FileKind::Other && !key.starts_with("._") && !key.ends_with('_') &&
         mayMatterToDriver(key) && !hasExtensionIn(key, kNeverInstallers);
}

bool looksLikeArchive(std::string_view head) {
  return head.starts_with("PK\3\4") || head.starts_with("PK\5\6") || head.starts_with("MSCF");
}

std::string whyNotGpd(std::string_view head) {
  head = head.substr(0, 4096);
  if (head.starts_with("MZ")) {
    return isDll(head)
               ? "this is a Windows DLL, not a GPD; give the folder that it came in"
               : "this is a Windows program, but not an installer of a kind that gpdconv can read; "
                 "if it installs the driver, unpack it on Windows and give the folder";
  }
  for (const Signature& signature : kSignatures) {
    if (head.starts_with(signature.start)) return std::string(signature.advice);
  }
  std::string text(head);
  normalizeText(text);
  const bool blankSoFar = head.size() == 4096 && head.find('\0') == std::string_view::npos &&
                          support::trimmed(text).empty();
  return blankSoFar ? "" : whyNotGpdText(support::trimmed(text));
}

}  // namespace gpdconv::gpd::package
