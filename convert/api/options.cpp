#include <fmt/core.h>

#include "convert/api/access.hpp"
#include "support/text.hpp"

namespace gpdconv {

struct Options::Data {
  convert::CommonFlags flags;
};

convert::CommonFlags ApiAccess::flagsOf(const Options& options) {
  return options.data_ ? options.data_->flags : convert::CommonFlags{};
}

convert::CommonFlags& ApiAccess::flagsToChange(Options& options) {
  const auto copy = std::make_shared<Options::Data>(Options::Data{flagsOf(options)});
  options.data_ = copy;
  return copy->flags;
}

Options& Options::set(const std::string& feature, const std::string& choice) {
  ApiAccess::flagsToChange(*this).read.settings.push_back({feature, choice});
  return *this;
}

Options& Options::installed(const std::string& hardware) {
  ApiAccess::flagsToChange(*this).read.settings.push_back({hardware, std::nullopt});
  return *this;
}

Options& Options::model(const std::string& text) {
  ApiAccess::flagsToChange(*this).model = text;
  return *this;
}

Options& Options::locale(const std::string& name) {
  const std::optional<std::string> locale = convert::parseLocale(name);
  if (!locale)
    throw Error(fmt::format("'{}' is not a locale such as de_DE", support::printable(name)));
  ApiAccess::flagsToChange(*this).read.locale = *locale;
  return *this;
}

Options& Options::includeFolder(const std::string& folder) {
  ApiAccess::flagsToChange(*this).includeFolders.push_back(folder);
  return *this;
}

Options& Options::define(const std::string& symbol) {
  ApiAccess::flagsToChange(*this).read.symbols.push_back(symbol);
  return *this;
}

Options& Options::mappings(const std::string& file) {
  ApiAccess::flagsToChange(*this).mappingFiles.push_back(file);
  return *this;
}

Options& Options::filter(const std::string& mimeType, const std::string& program) {
  const std::string text = mimeType + ':' + program;
  const std::optional<ppd::Filter> filter = convert::parseFilter(text);
  if (!filter) {
    throw Error(
        fmt::format("'{}' is not a MIME type and a filter program", support::printable(text)));
  }
  ApiAccess::flagsToChange(*this).filter = filter;
  return *this;
}

Options& Options::patch(const std::string& file) {
  ApiAccess::flagsToChange(*this).patchFiles.push_back(file);
  return *this;
}

Options& Options::printerLanguage(const std::string& name) {
  ApiAccess::flagsToChange(*this).read.printerLanguage = support::lowered(name);
  return *this;
}

Options& Options::describeAll(bool all) {
  ApiAccess::flagsToChange(*this).read.describeAll = all;
  return *this;
}

Options& Options::paperNames(PaperNames style) {
  ApiAccess::flagsToChange(*this).read.paperNames =
      style == PaperNames::Points ? mappings::PaperNames::Points : mappings::PaperNames::Standard;
  return *this;
}

Options& Options::languages(const std::vector<std::string>& names) {
  std::vector<std::string> languages;
  for (const std::string& name : names) {
    const std::optional<std::string> language = convert::parseLocale(name);
    if (!language)
      throw Error(fmt::format("'{}' is not a language such as de", support::printable(name)));
    languages.push_back(*language);
  }
  ApiAccess::flagsToChange(*this).read.languages = std::move(languages);
  return *this;
}

Options& Options::runUnpackers(bool allowed) {
  ApiAccess::flagsToChange(*this).runUnpackers = allowed;
  return *this;
}

}  // namespace gpdconv
