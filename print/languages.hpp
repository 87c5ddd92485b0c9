#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

/// The printer languages that the filter writes. Each is one row of the table in languages.cpp.
namespace gpdconv::print {

class Backend;
class Setup;

/// The number of a row, counted from 1. The rows need no names here: only the table tells them
/// apart.
enum class Language : std::uint8_t { None };

/// The language that the driver speaks under this setup; never None.
Language languageOf(const Setup& setup);

/// As in the report: "none", "raster" or "pclxl".
std::string_view name(Language language);

/// How `show` says that the driver prints: "in PCL XL".
std::string_view label(Language language);

/// The back end for the setup's language. Throws Obstacle.
std::unique_ptr<Backend> makeBackend(const Setup& setup);

}  // namespace gpdconv::print
