#include "support/diagnostics.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/codes.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace gpdconv::support {
namespace {

constexpr std::size_t kLongestSourceLine = 200;
constexpr std::size_t kLongestMessage = 2000;

std::string excerpt(const Diagnostic& diagnostic) {
  if (diagnostic.sourceLine.empty()) return {};
  std::string text = "\n  " + printable(diagnostic.sourceLine);
  if (diagnostic.column == 0 || diagnostic.column > diagnostic.sourceLine.size() + 1) return text;
  return text + "\n  " + std::string(diagnostic.column - 1, ' ') + "^";
}

}  // namespace

std::string describe(const Location& location) {
  if (location.file == nullptr) return "no line";
  return fmt::format("{}:{}", location.file->path, location.line);
}

Diagnostic diagnose(Code code, std::string file, std::string message) {
  if (message.size() > kLongestMessage) message = truncateUtf8(message, kLongestMessage) + "...";
  return {.code = code, .message = printable(message), .file = std::move(file)};
}

Diagnostic diagnose(Code code, const Location& location, std::string message) {
  const bool known = location.file != nullptr;
  Diagnostic result = diagnose(code, known ? location.file->path : "", std::move(message));
  if (!known || location.line == 0) return result;
  const std::string_view text = location.file->text;
  const std::size_t offset = std::min<std::size_t>(location.offset, text.size());
  const std::size_t start = offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
  const std::string_view line = text.substr(start, kLongestSourceLine);
  result.line = location.line;
  result.column = static_cast<std::uint32_t>(offset - start + 1);
  result.sourceLine = line.substr(0, line.find('\n'));
  return result;
}

std::string_view name(Level level) {
  if (level == Level::Note) return "note";
  return level == Level::Warning ? "warning" : "error";
}

std::string format(const Diagnostic& diagnostic) {
  std::string place = diagnostic.file.empty() ? "gpdconv" : printable(diagnostic.file);
  if (diagnostic.line != 0) place += fmt::format(":{}:{}", diagnostic.line, diagnostic.column);
  const std::string repeats =
      diagnostic.repeats == 0 ? "" : fmt::format(" (and {} more like it)", diagnostic.repeats);
  return fmt::format("{}: {}: {}{} [{}]{}", place, name(diagnostic.code.level),
                     printable(diagnostic.message), repeats, diagnostic.code.name,
                     diagnostic.code.quotesSource ? excerpt(diagnostic) : "");
}

void Diagnostics::add(Diagnostic diagnostic) {
  const bool newsOfFailure = diagnostic.code.level == Level::Error && !has(Level::Error);
  if (list_.size() >= limits::kDiagnostics && !newsOfFailure) {
    diagnostic = diagnose(codes::kTooManyDiagnostics, list_.front().file,
                          "further diagnostics are not listed");
  }
  // Each error keeps its own place: all of them must be mended.
  std::string key = diagnostic.file + '\n' + diagnostic.message;
  if (diagnostic.code.level == Level::Error) key += fmt::format("\n{}", diagnostic.line);
  const auto [known, added] = byMessage_.try_emplace(std::move(key), list_.size());
  if (added) {
    list_.push_back(std::move(diagnostic));
  } else {
    list_[known->second].repeats += 1 + diagnostic.repeats;
  }
}

void Diagnostics::add(Code code, const Location& location, std::string message) {
  add(diagnose(code, location, std::move(message)));
}

bool Diagnostics::has(Level level) const {
  return std::any_of(list_.begin(), list_.end(),
                     [level](const Diagnostic& one) { return one.code.level == level; });
}

}  // namespace gpdconv::support
