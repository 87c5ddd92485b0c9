#pragma once

#include <chrono>
#include <string>

namespace gpdconv::convert {

/// Standard error during a batch: lines of text, and below them a bar if it is a terminal.
class Progress {
 public:
  explicit Progress(std::size_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  /// Counts one more as done. `lines` are whole lines, or nothing.
  void advance(const std::string& lines);

 private:
  std::string bar() const;

  std::size_t total_;
  std::size_t done_ = 0;
  bool visible_;
  std::chrono::steady_clock::time_point drawn_;
};

}  // namespace gpdconv::convert
