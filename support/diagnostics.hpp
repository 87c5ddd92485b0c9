#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace gpdconv::support {

enum class Level : std::uint8_t { Note, Warning, Error };

/// A kind of diagnostic. Each folder lists its own in codes.hpp, and docs/diagnostics.md has all.
struct Code {
  std::string_view name;
  Level level;
  bool quotesSource = level == Level::Error;  ///< shown with its source line and a caret
};

struct SourceFile {
  std::string path;  ///< as the user would open it
  std::string text;
};

/// A place in a source file, which must outlive it. `Printer::sources` owns a GPD's files.
struct Location {
  const SourceFile* file = nullptr;
  std::uint32_t offset = 0;
  std::uint32_t line = 0;
};

/// "laser.gpd:12", to name a second place in a message.
std::string describe(const Location& location);

struct Diagnostic {
  Code code;
  std::string message;
  std::string file;
  std::uint32_t line = 0;  ///< 0: the file as a whole
  std::uint32_t column = 0;
  std::string sourceLine;
  std::uint32_t repeats = 0;  ///< how often the same message came again
};

Diagnostic diagnose(Code code, const Location& location, std::string message);
Diagnostic diagnose(Code code, std::string file, std::string message);

std::string_view name(Level level);

/// `file:line:column: warning: text [code]`.
/// Safe for a terminal, whatever the driver holds.
std::string format(const Diagnostic& diagnostic);

/// Thrown where work on one input can't go on.
class Failure : public std::exception {
 public:
  explicit Failure(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}
  Failure(Code code, const Location& location, std::string message)
      : Failure(diagnose(code, location, std::move(message))) {}
  Failure(Code code, std::string file, std::string message)
      : Failure(diagnose(code, std::move(file), std::move(message))) {}

  const Diagnostic& diagnostic() const { return diagnostic_; }
  const char* what() const noexcept override { return diagnostic_.message.c_str(); }

 private:
  Diagnostic diagnostic_;
};

/// What was found in one input, in order, with repeats of a message folded into the first.
class Diagnostics {
 public:
  void add(Diagnostic diagnostic);
  void add(Code code, const Location& location, std::string message);

  bool has(Level level) const;
  const std::vector<Diagnostic>& all() const { return list_; }

 private:
  std::vector<Diagnostic> list_;
  std::unordered_map<std::string, std::size_t> byMessage_;
};

}  // namespace gpdconv::support
