#pragma once

#include <csignal>
#include <cstdint>
#include <functional>
#include <string>

#include "support/descriptor.hpp"

namespace gpdconv::print {

/// Set, by a signal handler, when the job is cancelled.
using CancelFlag = volatile std::sig_atomic_t;

/// Bytes on their way to the printer.
class Output {
 public:
  using Sink = std::function<void(std::string_view)>;
  explicit Output(Sink sink) : sink_(std::move(sink)) {}

  /// Append whole commands here.
  std::string pending;

  void flush();
  void flushIfFull() {
    if (pending.size() >= kFull) flush();
  }

 private:
  static constexpr std::size_t kFull = std::size_t{32} << 10;
  Sink sink_;
};

/// Throws Failure with the text of errno.
[[noreturn]] void failWithErrno(const std::string& file, std::string_view action);

/// Throws Failure, which names `file`.
void writeAll(int descriptor, std::string_view bytes, const std::string& file);

/// A nameless file in TMPDIR, for what is needed again and may be too large for memory.
class Spool {
 public:
  Spool();
  void append(std::string_view bytes);
  void read(std::uint64_t offset, void* bytes, std::size_t count) const;
  std::uint64_t size() const { return size_; }

 private:
  std::string folder_;
  support::Descriptor file_;
  std::uint64_t size_ = 0;
};

}  // namespace gpdconv::print
