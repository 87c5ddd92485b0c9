#include "tests/gpd/package/packing.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>
#include <memory>

#include "tests/harness/process.hpp"

namespace gpdconv::test {
namespace {

void addToArchive(archive* zip, const Packed& member) {
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                       archive_entry_free);
  archive_entry_set_pathname(entry.get(), member.name.c_str());
  archive_entry_set_mode(entry.get(), (member.link ? AE_IFLNK : AE_IFREG) | 0644);
  archive_entry_set_size(entry.get(), static_cast<la_int64_t>(member.bytes.size()));
  if (member.link) archive_entry_set_symlink(entry.get(), member.bytes.c_str());
  if (archive_write_header(zip, entry.get()) != ARCHIVE_OK) {
    throw std::runtime_error("can't pack " + member.name);
  }
  if (!member.link) archive_write_data(zip, member.bytes.data(), member.bytes.size());
}

std::string archiveOf(const std::vector<Packed>& members, int format) {
  std::string bytes;
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
  archive_write_set_format(zip.get(), format);
  archive_write_set_bytes_in_last_block(zip.get(), 1);
  const auto append = [](archive*, void* text, const void* data, std::size_t size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(data), size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_open(zip.get(), &bytes, nullptr, append, nullptr);
  // In a UTF-8 locale libarchive marks the names as UTF-8.
  static const locale_t kUtf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  locale_t previous = uselocale(kUtf8);
  for (const Packed& member : members) addToArchive(zip.get(), member);
  uselocale(previous);
  archive_write_close(zip.get());
  return bytes;
}

}  // namespace

std::string runTool(const std::vector<std::string>& command, const TempDir& dir) {
  const RunResult result = run(command, {.folder = dir.path()});
  if (result.status != 0) throw std::runtime_error(command.front() + " failed: " + result.err);
  return result.out;
}

std::string zipOf(const std::vector<Packed>& members) {
  return archiveOf(members, ARCHIVE_FORMAT_ZIP);
}

std::string sevenZipOf(const std::vector<Packed>& members) {
  return archiveOf(members, ARCHIVE_FORMAT_7ZIP);
}

std::string claimingSize(std::string zip, std::uint32_t size) {
  for (const auto& [mark, field] : {std::pair{"PK\1\2", 24}, std::pair{"PK\3\4", 22}}) {
    for (auto at = zip.find(mark); at != std::string::npos; at = zip.find(mark, at + 4)) {
      zip.replace(at + field, 4, littleEndian(size));
    }
  }
  return zip;
}

std::string cabOf(const std::vector<Packed>& members) {
  const TempDir dir;
  std::vector<std::string> command{"gcab", "--create", "--zip", "made.cab"};
  for (const Packed& member : members) {
    dir.write(member.name, member.bytes);
    command.push_back(member.name);
  }
  runTool(command, dir);
  return readFile(dir / "made.cab");
}

std::string szddOf(std::string_view bytes) {
  std::string file =
      "SZDD\x88\xF0\x27\x33"
      "Ad" +
      littleEndian(bytes.size());
  // A flag byte of all ones says that the next eight bytes are literals.
  for (std::size_t at = 0; at < bytes.size(); at += 8)
    file.append("\xFF").append(bytes.substr(at, 8));
  return file;
}

std::string kwajOf(std::string_view bytes) {
  constexpr std::uint32_t kInverted = 1;
  constexpr std::uint32_t kHeaderBytes = 14;
  std::string file = "KWAJ\x88\xF0\x27\xD1" + littleEndian(kInverted, 2) +
                     littleEndian(kHeaderBytes, 2) + littleEndian(0, 2);
  for (const char c : bytes) file += static_cast<char>(~c);
  return file;
}

std::string dllOf(std::string_view script, PeFormat format) {
  const TempDir dir;
  dir.write("labels.rc", script);
  const std::string tools = format == PeFormat::Pe32 ? "i686-w64-mingw32-" : "x86_64-w64-mingw32-";
  runTool({tools + "windres", "--preprocessor=cat", "--codepage=65001", "labels.rc", "labels.o"},
          dir);
  runTool({tools + "ld", "--dll", "-e", "0", "-s", "-o", "labels.dll", "labels.o"}, dir);
  return readFile(dir / "labels.dll");
}

std::string encoded(std::string_view text, const std::string& encoding) {
  const TempDir dir;
  return runTool({"iconv", "-f", "UTF-8", "-t", encoding, dir.write("text", text)}, dir);
}

std::string littleEndian(std::uint32_t value, std::size_t bytes) {
  std::string text;
  for (; text.size() < bytes; value >>= 8) text += static_cast<char>(value);
  return text;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  std::size_t at = text.find(from);
  if (at == std::string::npos) throw std::runtime_error("no " + std::string(from) + " to replace");
  for (; at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string all(text);
  while (all.size() < text.size() * times) all.append(all, 0, text.size() * times - all.size());
  return all;
}

}  // namespace gpdconv::test
