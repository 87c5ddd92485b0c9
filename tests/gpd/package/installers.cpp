#include "tests/gpd/package/installers.hpp"

#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>

namespace gpdconv::test {
namespace {

using namespace std::string_literals;

std::uint32_t checksumOf(std::string_view bytes) {
  return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

std::string rarBlock(char type, std::uint32_t flags, const std::string& fields) {
  const std::string block =
      type + littleEndian(flags, 2) + littleEndian(7 + fields.size(), 2) + fields;
  return littleEndian(checksumOf(block), 2) + block;
}

std::string rarMember(const Packed& member, bool readable) {
  constexpr std::uint32_t kHasData = 0x8000;
  constexpr char kWindows = 2;
  constexpr std::uint32_t kSomeDate = 0x50210000;
  constexpr std::uint32_t kPlainFile = 0x20;
  const std::string size = littleEndian(member.bytes.size());
  const std::string versionAndMethod = readable ? "\x14\x30" : "\x63\x33";
  const std::string fields = size + size + kWindows + littleEndian(checksumOf(member.bytes)) +
                             littleEndian(kSomeDate) + versionAndMethod +
                             littleEndian(member.name.size(), 2) + littleEndian(kPlainFile);
  std::string name = member.name;
  std::replace(name.begin(), name.end(), '/', '\\');
  return rarBlock('\x74', kHasData, fields + name) + member.bytes;
}

}  // namespace

std::string nsisOf(const std::vector<Packed>& members, const std::string& compressor) {
  const TempDir dir;
  std::string script =
      "Unicode true\nOutFile made.exe\nSetCompressor " + compressor + "\nSection\n";
  for (std::size_t i = 0; i < members.size(); ++i) {
    const fs::path path = members[i].name;
    std::string folder = path.parent_path();
    std::replace(folder.begin(), folder.end(), '/', '\\');
    dir.write(std::to_string(i), members[i].bytes);
    if (!folder.starts_with("C:")) folder.insert(0, "$INSTDIR\\");
    script += fmt::format("SetOutPath \"{}\"\nFile \"/oname={}\" {}\n", folder,
                          path.filename().string(), i);
  }
  dir.write("made.nsi", script + "SectionEnd\n");
  runTool({"makensis", "-V1", "made.nsi"}, dir);
  return readFile(dir / "made.exe");
}

Msi msiOf(const std::vector<Packed>& members, CabinetPlace place) {
  const TempDir dir;
  std::string files;
  std::vector<Packed> packed;
  for (const Packed& member : members) {
    packed.push_back({fmt::format("file{}", packed.size()), member.bytes});
    dir.write(packed.back().name, member.bytes);
    files +=
        fmt::format(R"(<File Id="{0}" Source="{0}" Name="{1}"/>)", packed.back().name, member.name);
  }
  dir.write("made.wxs", R"(<Wix xmlns="http://schemas.microsoft.com/wix/2006/wi">
<Product Id="*" Name="Driver" Language="1033" Version="1.0.0" Manufacturer="Example"
         UpgradeCode="11111111-2222-3333-4444-555555555555">
<Package InstallerVersion="200" Compressed="yes"/>
<Media Id="1" Cabinet="data.cab" EmbedCab="yes"/>
<Directory Id="TARGETDIR" Name="SourceDir"><Directory Id="Driver" Name="Driver">
<Component Id="All" Guid="11111111-2222-3333-4444-666666666666">)" +
                            files + R"(</Component></Directory></Directory>
<Feature Id="All" Level="1"><ComponentRef Id="All"/></Feature></Product></Wix>)");
  runTool({"wixl", "-o", "made.msi", "made.wxs"}, dir);
  if (place == CabinetPlace::Within) return {readFile(dir / "made.msi")};
  runTool({"msibuild", "made.msi", "-q", "UPDATE `Media` SET `Cabinet` = 'data.cab'"}, dir);
  return {readFile(dir / "made.msi"), cabOf(packed)};
}

std::string rarOf(const std::vector<Packed>& members, std::size_t firstUnreadable) {
  std::string file = "Rar!\x1A\x07\0"s + rarBlock('\x73', 0, std::string(6, '\0'));
  for (std::size_t i = 0; i < members.size(); ++i)
    file += rarMember(members[i], i < firstUnreadable);
  return file + rarBlock('\x7B', 0, "");
}

std::string selfExtracting(const std::string& archive) {
  std::string program = "MZ";
  for (const std::string& mark : {"PK\3\4"s, "PK\5\6"s, "MSCF\0\0\0\0"s, "7z\xBC\xAF\x27\x1C"s,
                                  "Rar!\x1A\x07\0"s, "rDlPtS"s}) {
    program += std::string(100, '\x90') + mark;
  }
  program.resize(1024, '\x90');
  return program + archive + std::string(300, 's');
}

std::string withSignature(std::string program) {
  constexpr std::size_t kCertificateEntry = 152;
  constexpr std::size_t kSignatureBytes = 512;
  program.resize((program.size() + 7) / 8 * 8);
  program.replace(program.find("PE\0\0"s) + kCertificateEntry, 8,
                  littleEndian(program.size()) + littleEndian(kSignatureBytes));
  return program + std::string(kSignatureBytes, 's');
}

std::string innoSetupLoader() {
  std::string table = "rDlPtS\xCD\xE6\xD7\x7B\x0B\x2A";
  table.resize(40);
  return selfExtracting(table + littleEndian(checksumOf(table)));
}

}  // namespace gpdconv::test
