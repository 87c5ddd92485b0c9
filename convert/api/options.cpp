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

}  // namespace gpdconv
