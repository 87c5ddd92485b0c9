#include "ppd/header.hpp"

#include <fmt/core.h>

#include "mappings/identity.hpp"
#include "mappings/keywords.hpp"
#include "model/abilities.hpp"
#include "model/raster.hpp"
#include "support/text.hpp"

namespace gpdconv::ppd {
namespace {

using model::Printer;

constexpr std::size_t kLongestShortName = 31;
constexpr std::size_t kLongestName = 127;

std::string fileVersion(const Printer& printer) {
  const std::string text = printer.attributes.value(attr::kGPDFileVersion, printer.defaults);
  const std::size_t start = std::min(text.find_first_of("0123456789"), text.size());
  std::string version = text.substr(
      start, std::min(text.find_first_not_of("0123456789.", start) - start, kLongestShortName));
  while (version.ends_with('.')) version.pop_back();
  return version.empty() ? "1.0" : version;
}

std::string pcFileName(const Printer& printer, const std::string& fileName) {
  std::string name = printer.attributes.getOr(attr::kGPDFileName, printer.defaults, fileName);
  name = name.substr(0, name.rfind('.'));
  std::erase_if(name, [](char c) { return !support::isAlphanumeric(c) && c != '_' && c != '-'; });
  std::transform(name.begin(), name.end(), name.begin(), support::toUpper);
  return (name.empty() || name == "UNUSED" ? "PRINTER" : name.substr(0, 8)) + ".PPD";
}

/// In the few characters that *ModelName may have.
std::string plainModelName(const std::string& name) {
  std::string plain;
  for (const char c : foldedToAscii(name)) {
    if (support::isAlphanumeric(c) || std::string_view("./-+").find(c) != std::string_view::npos) {
      plain += c;
    } else if (!plain.ends_with(' ')) {
      plain += ' ';
    }
  }
  plain = support::trimmed(plain.substr(0, kLongestName));
  return plain.empty() ? "Printer" : plain;
}

/// A name that is too long loses whole words, and any bracket that would stay open.
std::string shortNickName(const std::string& name) {
  if (name.size() <= kLongestShortName) return name;
  const std::size_t space = name.rfind(' ', kLongestShortName);
  std::string cut = support::truncateUtf8(
      name, space != name.npos && space > kLongestShortName / 2 ? space : kLongestShortName);
  const std::size_t bracket = cut.rfind('(');
  if (bracket != cut.npos && bracket > 0 && cut.find(')', bracket) == cut.npos) cut.resize(bracket);
  return std::string(support::trimmed(cut));
}

void writeFile(const Printer& printer, const WriteOptions& options, const Languages& languages,
               Lines& out) {
  out.quoted("PPD-Adobe", "4.3");
  out.verbatim("*% Converted from a Windows GPD driver by gpdconv.\n");
  out.quoted("FormatVersion", "4.3");
  out.quoted("FileVersion", fileVersion(printer));
  out.plain("LanguageVersion", "English");
  out.plain("LanguageEncoding", languages.utf8 ? "UTF-8" : "ISOLatin1");
  if (languages.listed) {
    out.quoted("cupsLanguages",
               support::join({languages.translated.begin(), languages.translated.end()}, " "));
  }
  out.quoted("PCFileName", pcFileName(printer, options.fileName));
}

void writeIdentity(const model::Identity& identity, const Languages& languages, Lines& out) {
  const auto encoded = [&](const std::string& text, std::size_t longest = kLongestName) {
    const std::string whole = languages.utf8 ? text : foldedToAscii(text);
    return whole.empty() ? "Printer"
                         : std::string(support::trimmed(support::truncateUtf8(whole, longest)));
  };
  const std::string name = mappings::makeAndModel(identity);
  out.text("Manufacturer", encoded(identity.manufacturer));
  for (const std::string& product : identity.productNames)
    out.text("Product", "(" + encoded(product) + ")");
  out.text("ModelName", plainModelName(name));
  out.text("ShortNickName", shortNickName(encoded(name)));
  // In a list of drivers, this tells the printer's PPDs apart, so it keeps the driver's words.
  const std::string driver = name + identity.model.substr(identity.printerName.size());
  const std::string origin = ", gpdconv";
  out.text("NickName", encoded(driver, kLongestName - origin.size()) + origin);
  out.text("1284DeviceID", encoded(mappings::ownDeviceId(identity), mappings::kLongestDeviceId));
}

void writeAbilities(const Printer& printer, Lines& out) {
  const auto mode = printer.findFeature(model::Role::ColorMode);
  const bool color =
      mode && std::any_of(printer.features[*mode].options.begin(),
                          printer.features[*mode].options.end(), [&](const model::Option& option) {
                            return (option.ppd || !printer.features[*mode].ppd) &&
                                   model::inkOf(option) == model::Ink::Color;
                          });
  out.quoted("PSVersion", "(3010.000) 0");
  out.quoted("LanguageLevel", "3");
  out.plain("ColorDevice", color ? "True" : "False");
  out.plain("DefaultColorSpace", color ? "RGB" : "Gray");
  if (const int speed = model::pagesPerMinute(printer); speed > 0)
    out.quoted("Throughput", std::to_string(speed));
  // The filter turns a sideways paper's page clockwise, which must undo CUPS' turn of a wide page.
  const bool turnsBack =
      !printer.findChoice(model::Role::PaperSize, model::Meaning::Sideways) &&
      printer.findChoice(model::Role::Orientation, model::Meaning::ReverseLandscape) &&
      !printer.findChoice(model::Role::Orientation, model::Meaning::Landscape);
  out.plain("LandscapeOrientation", turnsBack ? "Minus90" : "Plus90");
  const auto resolution = printer.findFeature(model::Role::Resolution);
  if (!resolution || printer.features[*resolution].ppd.keyword != "Resolution") {
    out.plain("DefaultResolution", model::resolutionKeyword(model::defaultDpi(printer)));
  }
}

void writeFilter(const Printer& printer, const WriteOptions& options, Lines& out) {
  const Filter filter =
      options.filter.value_or(Filter{"application/vnd.cups-raster", "rastertogpd"});
  out.plain("cupsVersion", "2.2");
  out.plain("cupsManualCopies", model::makesCopies(printer) ? "False" : "True");
  out.plain("cupsMaxCopies", std::to_string(model::maxCopies(printer)));
  out.quoted("cupsFilter2",
             fmt::format("{} application/octet-stream 100 {}", filter.mimeType, filter.program));
}

}  // namespace

void writeHeader(const Printer& printer, const WriteOptions& options, const Languages& languages,
                 Lines& out) {
  writeFile(printer, options, languages, out);
  writeIdentity(printer.identity, languages, out);
  writeAbilities(printer, out);
  writeFilter(printer, options, out);
}

}  // namespace gpdconv::ppd
