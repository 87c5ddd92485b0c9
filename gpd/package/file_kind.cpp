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
    "this is an archive, but not a zip or cab; unpack it and give the folder";

constexpr std::array kSignatures{
    Signature{"\xD0\xCF\x11\xE0",
              "this is a Windows Installer package, not a GPD; unpack it (msiextract or 7z x) and "
              "give the folder"},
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

constexpr std::array kArchitectures{"x86_64"sv, "amd64"sv,  "arm64"sv, "ia64"sv,  "x64"sv,
                                    "x86"sv,    "x32"sv,    "i386"sv,  "win32"sv, "win64"sv,
                                    "32-bit"sv, "64-bit"sv, "32bit"sv, "64bit"sv};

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
    return "this is binary data, not a GPD; give a GPD, an INF, a zip, a cab or a folder";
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

bool looksLikeArchive(std::string_view head) {
  return head.starts_with("PK\3\4") || head.starts_with("PK\5\6") || head.starts_with("MSCF");
}

std::string whyNotGpd(std::string_view head) {
  head = head.substr(0, 4096);
  if (head.starts_with("MZ")) {
    return isDll(head) ? "this is a Windows DLL, not a GPD; give the folder that it came in"
                       : "this is a Windows program, probably the driver's installer; unpack it "
                         "(7z x, cabextract or innoextract) and give the folder";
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

bool namesArchitecture(std::string_view folderName) {
  return withoutArchitecture(folderName).size() != folderName.size();
}

std::string withoutArchitecture(std::string_view path) {
  std::string text = support::lowered(path);
  for (const std::string_view word : kArchitectures) {
    for (std::size_t at = text.find(word); at != std::string::npos; at = text.find(word, at)) {
      // "lx860" is a printer.
      const std::size_t end = at + word.size();
      if (end < text.size() && support::isDigit(text[end])) {
        at = end;
      } else {
        text.erase(at, word.size());
      }
    }
  }
  std::vector<std::string> parts = support::split(text, '/');
  std::erase_if(parts, [](const std::string& part) {
    return part.empty() || part == "32" || part == "64" || part == "arm";
  });
  return support::join(parts, "/");
}

}  // namespace gpdconv::gpd::package
