#include "gpd/package/pe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "gpd/encoding.hpp"
#include "gpd/package/codes.hpp"
#include "support/codes.hpp"
#include "support/limits.hpp"

namespace gpdconv::gpd::package {
namespace {

/// Offsets are those of Microsoft's "PE Format". All of them come from the file, so every access
/// goes through slice().
class PeReader {
 public:
  PeReader(std::string_view image, const std::string& path) : image_(image), path_(path) {}

  StringTable read() {
    const std::uint32_t root = readHeaders();
    if (root == 0) return {};
    resources_ = at(root);
    for (const Entry& type : directory(0)) {
      if (type.id != kStringType) continue;
      for (const Entry& block : subdirectory(type)) {
        if (block.id == 0 || block.id > kLastBlock) continue;
        for (const Entry& language : subdirectory(block)) readBlock(block.id, language);
      }
    }
    return decode();
  }

 private:
  static constexpr std::uint32_t kStringType = 6;
  static constexpr std::uint32_t kStringsPerBlock = 16;
  static constexpr std::uint32_t kLastBlock = 4096;
  static constexpr std::uint32_t kDirectoryFlag = 0x80000000;
  static constexpr std::size_t kSectionBytes = 40;
  static constexpr std::size_t kMostSections = 96;  ///< that Windows loads

  struct Entry {
    std::uint32_t id;
    std::uint32_t offset;
  };

  [[noreturn]] void damaged(std::string_view cause) const {
    throw support::Failure(codes::kDamagedDll, path_,
                           fmt::format("can't read its strings: {}", cause));
  }

  std::string_view slice(std::string_view bytes, std::size_t offset, std::size_t size) const {
    if (offset > bytes.size() || size > bytes.size() - offset) damaged("it is damaged or cut off");
    return bytes.substr(offset, size);
  }

  std::uint32_t word(std::string_view bytes, std::size_t offset) const {
    const std::string_view two = slice(bytes, offset, 2);
    return static_cast<unsigned char>(two[0]) + 256U * static_cast<unsigned char>(two[1]);
  }

  std::uint32_t doubleWord(std::string_view bytes, std::size_t offset) const {
    return word(bytes, offset) + 65536U * word(bytes, offset + 2);
  }

  /// The address of the resources; 0 if there are none.
  std::uint32_t readHeaders() {
    if (!image_.starts_with("MZ")) damaged("it is not a Windows DLL");
    const std::size_t header = doubleWord(image_, 0x3C);
    if (slice(image_, header, 4) != std::string_view("PE\0\0", 4)) {
      damaged("it is not a 32-bit or 64-bit Windows DLL");
    }
    const std::string_view optional = slice(image_, header + 24, word(image_, header + 20));
    const std::size_t sections = std::min<std::size_t>(word(image_, header + 6), kMostSections);
    sections_ = slice(image_, header + 24 + optional.size(), sections * kSectionBytes);
    const std::uint32_t magic = word(optional, 0);
    if (magic != 0x10B && magic != 0x20B) damaged("it is neither PE32 nor PE32+");
    const std::size_t directories = magic == 0x10B ? 96 : 112;
    return doubleWord(optional, directories - 4) > 2 ? doubleWord(optional, directories + 16) : 0;
  }

  /// The bytes from a virtual address to the end of its section.
  std::string_view at(std::uint32_t address) const {
    for (std::size_t section = 0; section < sections_.size(); section += kSectionBytes) {
      const std::uint32_t start = doubleWord(sections_, section + 12);
      const std::uint32_t size = doubleWord(sections_, section + 16);
      if (address < start || address - start >= size) continue;
      const std::size_t offset = std::size_t{doubleWord(sections_, section + 20)} + address - start;
      if (offset > image_.size()) damaged("it is damaged or cut off");
      return image_.substr(offset, size - (address - start));
    }
    damaged("its resources are packed or damaged");
  }

  /// The numbered entries; a string table is never among the named ones, which come first.
  std::vector<Entry> directory(std::size_t offset) {
    const std::size_t first = offset + 16 + 8 * word(resources_, offset + 12);
    const std::size_t count = word(resources_, offset + 14);
    // Entries may share a subdirectory, so a small file can hold billions of paths.
    entriesSeen_ += count;
    checkLimits();
    std::vector<Entry> entries;
    for (std::size_t entry = first; entries.size() < count; entry += 8) {
      entries.push_back({doubleWord(resources_, entry), doubleWord(resources_, entry + 4)});
    }
    return entries;
  }

  std::vector<Entry> subdirectory(const Entry& entry) {
    if ((entry.offset & kDirectoryFlag) == 0) damaged("its resource directory is damaged");
    return directory(entry.offset & ~kDirectoryFlag);
  }

  void readBlock(std::uint32_t block, const Entry& language) {
    const std::string_view bytes = slice(at(doubleWord(resources_, language.offset)), 0,
                                         doubleWord(resources_, language.offset + 4UL));
    std::size_t offset = 0;
    for (std::uint32_t i = 0; i < kStringsPerBlock && offset + 2 <= bytes.size(); ++i) {
      const std::string_view text = slice(bytes, offset + 2, 2 * word(bytes, offset));
      offset += 2 + text.size();
      std::size_t end = 0;
      while (end < text.size() && (text[end] != 0 || text[end + 1] != 0)) end += 2;
      if (end == 0) continue;
      keys_.emplace_back(language.id, (block - 1) * kStringsPerBlock + i);
      texts_.append(text.substr(0, end)).append(2, '\0');
    }
    checkLimits();
  }

  void checkLimits() const {
    using namespace support::limits;
    if (std::max(entriesSeen_, keys_.size()) > kResourceStrings || texts_.size() > kResourceBytes) {
      throw support::Failure(
          support::codes::kLimit, path_,
          fmt::format("its strings are past the limit of {} strings or {} MB of text",
                      kResourceStrings, kResourceBytes / kMegabyte));
    }
  }

  /// All at once: opening a converter costs more than converting a label.
  StringTable decode() const {
    const std::string all = toUtf8(texts_, kUtf16CodePage).value_or("");
    StringTable table;
    std::size_t start = 0;
    for (const auto& [language, id] : keys_) {
      const std::size_t end = all.find('\0', start);
      if (end == std::string::npos) damaged("its text is not UTF-16");
      table[language].try_emplace(id, all, start, end - start);
      start = end + 1;
    }
    return table;
  }

  std::string_view image_;
  const std::string& path_;
  std::string_view sections_;
  std::string_view resources_;
  std::size_t entriesSeen_ = 0;
  std::vector<std::pair<LanguageId, std::uint32_t>> keys_;
  std::string texts_;  ///< one for each key, in UTF-16, each ended by a null
};

}  // namespace

StringTable readStringTable(std::string_view image, const std::string& path) {
  return PeReader(image, path).read();
}

}  // namespace gpdconv::gpd::package
