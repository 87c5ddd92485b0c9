#include "gpd/package/device_id.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

#include "support/text.hpp"

namespace gpdconv::gpd::package {
namespace {

constexpr std::size_t kStemLength = 20;
constexpr std::size_t kChecksumDigits = 4;
constexpr std::size_t kMostIdsTried = 32;
constexpr std::size_t kLongestModelText = 80;

/// CRC-16/ARC but for one bit, by which real hardware IDs differ from it.
std::uint16_t plugAndPlayChecksum(std::string_view text) {
  unsigned sum = 0;
  for (const unsigned char byte : text) {
    const unsigned index = (sum ^ byte) & 0xFF;
    unsigned term = index;
    for (int bit = 0; bit < 8; ++bit) term = (term >> 1) ^ ((term & 1) != 0 ? 0xA001 : 0);
    sum = (sum >> 8) ^ term ^ (index >= 0xF0 ? 0x200 : 0);
  }
  return static_cast<std::uint16_t>(sum);
}

struct HardwareId {
  std::string stem;  ///< MFG and the start of MDL, with spaces
  std::uint16_t checksum = 0;
  bool namesBus = false;
};

std::optional<HardwareId> parseHardwareId(std::string_view text) {
  const std::size_t slash = text.find('\\');
  const std::string bus = support::lowered(text.substr(0, slash + 1));
  HardwareId id{.namesBus = bus == "usbprint\\" || bus == "lptenum\\" || bus == "wsdprint\\"};
  text.remove_prefix(bus.size());
  if (text.size() <= kChecksumDigits || text.size() > kStemLength + kChecksumDigits) return {};
  const char* end = text.data() + text.size();
  if (std::from_chars(end - kChecksumDigits, end, id.checksum, 16).ptr != end) return {};
  id.stem = text.substr(0, text.size() - kChecksumDigits);
  std::replace(id.stem.begin(), id.stem.end(), '_', ' ');
  return id;
}

/// What the stem may have lost, if its MDL part starts at a word of `name`: the longest first.
std::vector<std::string> lostEndings(const HardwareId& id, std::size_t split,
                                     std::string_view name) {
  const std::string_view start = std::string_view(id.stem).substr(split);
  std::vector<std::string> endings;
  for (std::size_t at = 0; at + start.size() <= name.size(); ++at) {
    if (at > 0 && name[at - 1] != ' ') continue;
    if (!support::equalIgnoringCase(name.substr(at, start.size()), start)) continue;
    if (id.stem.size() < kStemLength) return {""};
    const std::string_view rest = name.substr(at + start.size());
    for (std::size_t length = rest.size() + 1; length-- > 0;) {
      if (length == rest.size() || rest[length] == ' ') endings.emplace_back(rest, 0, length);
    }
    break;
  }
  return endings;
}

std::string formatDeviceId(const std::string& text, std::size_t split) {
  const auto unfit = [](unsigned char c) { return c < ' ' || c > '~' || c == ';' || c == '"'; };
  if (std::any_of(text.begin(), text.end(), unfit)) return {};
  return "MFG:" + text.substr(0, split) + ";MDL:" + text.substr(split) + ";";
}

/// The length of the manufacturer's name if the stem starts with it, else 0.
std::size_t manufacturerLength(const HardwareId& id, const InfModel& printer) {
  const std::size_t length = printer.manufacturer.size();
  const bool starts = length < id.stem.size() &&
                      support::equalIgnoringCase(id.stem.substr(0, length), printer.manufacturer);
  return starts ? length : 0;
}

std::string provenDeviceId(const HardwareId& id, const InfModel& printer) {
  const std::size_t known = manufacturerLength(id, printer);
  for (std::size_t split = std::max<std::size_t>(known, 2); split < id.stem.size(); ++split) {
    for (std::string ending : lostEndings(id, split, printer.name.substr(0, kLongestModelText))) {
      if (plugAndPlayChecksum(id.stem + ending) != id.checksum) {
        std::transform(ending.begin(), ending.end(), ending.begin(), support::toUpper);
      }
      if (plugAndPlayChecksum(id.stem + ending) == id.checksum) {
        return formatDeviceId(id.stem + ending, split);
      }
    }
  }
  const bool whole = known > 0 && plugAndPlayChecksum(id.stem) == id.checksum;
  return whole ? formatDeviceId(id.stem, known) : "";
}

/// Whether a word tells which of a printer's Windows drivers this is: "PCL6", "(XPS)", "v4".
bool namesWindowsDriver(std::string_view word) {
  if (word.starts_with('(')) word.remove_prefix(1);
  if (word.ends_with(')')) word.remove_suffix(1);
  const std::string text = support::lowered(word);
  constexpr std::array kWords{"ps",    "ps3",    "postscript", "xps",    "gdi",
                              "v3",    "v4",     "class",      "driver", "unidrv",
                              "esc/p", "esc/p2", "esc/pos",    "x64",    "x86"};
  return text.starts_with("pcl") || std::find(kWords.begin(), kWords.end(), text) != kWords.end();
}

/// "Laser 200" from "Laser 200 PCL 6 v4". The first word always stays.
std::string withoutDriverWords(const std::string& name) {
  std::vector<std::string> words = support::split(name, ' ');
  if (words.empty()) return name;
  words.erase(std::find_if(words.begin() + 1, words.end(), namesWindowsDriver), words.end());
  return support::join(words, " ");
}

/// For an ID whose checksum fits nothing, but whose text agrees with the manufacturer and model.
std::string likelyDeviceId(const HardwareId& id, const InfModel& printer) {
  const std::size_t split = manufacturerLength(id, printer);
  if (!id.namesBus || split == 0) return {};
  const auto endings = lostEndings(id, split, printer.name.substr(0, kLongestModelText));
  return endings.empty() ? ""
                         : formatDeviceId(id.stem + withoutDriverWords(endings.front()), split);
}

}  // namespace

std::string hardwareIdOf(const std::string& manufacturer, const std::string& model) {
  const std::string whole = manufacturer + model;
  std::string stem = support::lowered(whole.substr(0, kStemLength));
  std::replace(stem.begin(), stem.end(), ' ', '_');
  return fmt::format("{}{:04x}", stem, plugAndPlayChecksum(whole));
}

std::string deriveDeviceId(const InfModel& printer) {
  for (const auto derive : {provenDeviceId, likelyDeviceId}) {
    for (std::size_t i = 0; i < std::min(printer.hardwareIds.size(), kMostIdsTried); ++i) {
      const auto id = parseHardwareId(printer.hardwareIds[i]);
      std::string deviceId = id ? derive(*id, printer) : "";
      if (!deviceId.empty()) return deviceId;
    }
  }
  return {};
}

}  // namespace gpdconv::gpd::package
