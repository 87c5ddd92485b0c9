#pragma once

#include <cups/cups.h>

#include <cstdlib>
#include <span>
#include <string>
#include <utility>

namespace gpdconv::print {

/// Owns what cupsParseOptions makes of "name=value ..." or of a collection.
class Options {
 public:
  explicit Options(const std::string& text)
      : count_(cupsParseOptions(text.c_str(), 0, &options_)) {}
  Options(const Options&) = delete;
  Options& operator=(const Options&) = delete;
  ~Options() { cupsFreeOptions(count_, options_); }

  /// Empty if it is absent.
  std::string operator[](const std::string& name) const {
    const char* value = cupsGetOption(name.c_str(), count_, options_);
    return value != nullptr ? value : "";
  }
  void remove(const std::string& name) {
    count_ = cupsRemoveOption(name.c_str(), count_, &options_);
    // cupsFreeOptions leaves an empty array allocated.
    if (count_ == 0) std::free(std::exchange(options_, nullptr));
  }
  std::span<cups_option_t> all() const { return {options_, static_cast<std::size_t>(count_)}; }

 private:
  cups_option_t* options_ = nullptr;
  int count_;
};

}  // namespace gpdconv::print
