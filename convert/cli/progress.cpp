#include "convert/cli/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <iostream>

namespace gpdconv::convert {
namespace {

constexpr std::string_view kEraseLine = "\r\x1B[K";
constexpr std::chrono::milliseconds kRedrawInterval{100};

bool canDrawBar() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

Progress::Progress(std::size_t total)
    : total_(total), visible_(total > 1 && canDrawBar()), drawn_(std::chrono::steady_clock::now()) {
  if (visible_) std::cerr << bar();
}

Progress::~Progress() {
  if (visible_) std::cerr << kEraseLine;
}

void Progress::advance(const std::string& lines) {
  ++done_;
  const auto now = std::chrono::steady_clock::now();
  if (!visible_) {
    std::cerr << lines;
  } else if (!lines.empty() || done_ == total_ || now - drawn_ >= kRedrawInterval) {
    std::cerr << std::string(kEraseLine) + lines + bar();
    drawn_ = now;
  }
}

std::string Progress::bar() const {
  constexpr std::size_t kWidth = 30;
  return fmt::format("[{:<{}}] {}/{}", std::string(done_ * kWidth / total_, '#'), kWidth, done_,
                     total_);
}

}  // namespace gpdconv::convert
