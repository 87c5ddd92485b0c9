#pragma once

#include <string_view>
#include <system_error>
#include <utility>

namespace gpdconv::support {

/// An open file, which is closed with its owner. A negative number stands for none.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  int number() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

  /// On a network disk, this is where a lack of space shows.
  std::error_code close();

 private:
  int number_;
};

/// Writes every byte, also where a signal or a full pipe cuts a write short.
[[nodiscard]] std::error_code writeAll(int descriptor, std::string_view bytes);

}  // namespace gpdconv::support
