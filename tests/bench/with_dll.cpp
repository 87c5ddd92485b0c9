#include "tests/bench/with_dll.hpp"

#include <fmt/core.h>

#include <array>
#include <iomanip>
#include <set>
#include <sstream>

#include "tests/gpd/package/packing.hpp"

namespace gpdconv::test {
namespace {

struct Language {
  int id = 0;  ///< Windows' locale ID
  std::string_view words;
};

constexpr std::string_view kLatin = "Réglage de la unité";
constexpr std::string_view kCyrillic = "Настройка устройства";
constexpr std::array<Language, 29> kLanguages{{
    {0x409, "Device setting"}, {0x401, "إعداد الجهاز"}, {0x402, kCyrillic},
    {0x403, kLatin},           {0x404, "裝置設定"},     {0x405, kLatin},
    {0x406, kLatin},           {0x407, kLatin},         {0x408, "Ρύθμιση συσκευής"},
    {0x40a, kLatin},           {0x40b, kLatin},         {0x40c, kLatin},
    {0x40d, "הגדרת התקן"},     {0x40e, kLatin},         {0x410, kLatin},
    {0x411, "デバイスの設定"}, {0x412, "장치 설정"},    {0x413, kLatin},
    {0x414, kLatin},           {0x415, kLatin},         {0x416, kLatin},
    {0x418, kLatin},           {0x419, kCyrillic},      {0x41d, kLatin},
    {0x41e, "ตั้งค่าเครื่อง"},      {0x41f, kLatin},         {0x42a, kLatin},
    {0x804, "设备设置"},       {0x816, kLatin},
}};

struct Resources {
  std::set<std::string> files;
  std::set<int> ids;
};

void collectResources(const std::string& gpd, Resources& resources) {
  std::istringstream words(gpd);
  for (std::string word, value; words >> word;) {
    if (word == "*ResourceDLL:" && words >> std::quoted(value)) resources.files.insert(value);
    const bool namesId = word.starts_with("*rc") && word.ends_with("ID:");
    if (namesId && words >> value && std::isdigit(value.front()) != 0)
      resources.ids.insert(std::stoi(value));
  }
}

std::string scriptFor(const std::set<int>& ids) {
  std::string script;
  for (const auto& [language, words] : kLanguages) {
    script += fmt::format("LANGUAGE {}, {}\nSTRINGTABLE {{\n", language & 0x3ff, language >> 10);
    for (const int id : ids) script += fmt::format("{} \"{} {}\"\n", id, words, id);
    script += "}\n";
  }
  return script;
}

}  // namespace

void copyWithDll(const fs::path& drivers, const TempDir& copy) {
  Resources resources;
  for (const fs::directory_entry& entry : fs::directory_iterator(drivers)) {
    const fs::path& file = entry.path();
    if (!fs::is_regular_file(file)) continue;
    const std::string bytes = readFile(file);
    copy.write(file.filename(), bytes);
    if (file.extension() == ".gpd") collectResources(bytes, resources);
  }
  if (resources.files.empty()) throw std::runtime_error("no GPD there names a *ResourceDLL");
  const std::string dll = dllOf(scriptFor(resources.ids));
  for (const std::string& name : resources.files) copy.write(name, dll);
}

}  // namespace gpdconv::test
