#include "print/languages.hpp"

#include <array>

#include "print/backend.hpp"
#include "print/dialect.hpp"

namespace gpdconv::print {
namespace {

struct LanguageRow {
  std::string_view name;
  std::string_view label;
  bool (*isSpoken)(const Setup&);
  std::unique_ptr<Backend> (*makeBackend)(const Setup&);
};

/// The last row that recognises a driver wins. The first takes any driver, since it sends nothing
/// but the GPD's own raster commands.
constexpr std::array kLanguageRows{
    LanguageRow{"raster", "as raster data", [](const Setup&) { return true; }, makeRasterBackend},
    LanguageRow{"pclxl", "in PCL XL", speaksPclXl, makeXlBackend},
};

const LanguageRow& rowOf(Language language) {
  static constexpr LanguageRow kNone{"none", "not at all"};
  const auto number = static_cast<std::size_t>(language);
  return number == 0 ? kNone : kLanguageRows.at(number - 1);
}

}  // namespace

Language languageOf(const Setup& setup) {
  std::size_t number = kLanguageRows.size();
  while (!kLanguageRows.at(number - 1).isSpoken(setup)) --number;
  return static_cast<Language>(number);
}

std::string_view name(Language language) { return rowOf(language).name; }

std::string_view label(Language language) { return rowOf(language).label; }

std::unique_ptr<Backend> makeBackend(const Setup& setup) {
  return rowOf(languageOf(setup)).makeBackend(setup);
}

}  // namespace gpdconv::print
