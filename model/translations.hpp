#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace gpdconv::model {

/// A label's texts by language, such as "de" or "zh_TW", in the order of those tags. A large
/// vendor's labels come in thirty languages and are often copied, so copies share their texts until
/// one is changed.
class Translations {
 public:
  using Entry = std::pair<std::string, std::string>;

  const Entry* begin() const { return entries_ ? entries_->data() : nullptr; }
  const Entry* end() const { return entries_ ? entries_->data() + entries_->size() : nullptr; }
  bool empty() const { return begin() == end(); }

  /// Null if there is none in this language.
  const std::string* find(std::string_view tag) const;

  /// A language that has a text keeps it.
  void add(std::string_view tag, std::string text);
  void appendToAll(std::string_view tail);

  template <typename Test>
  void eraseIf(const Test& unwanted) {
    if (entries_) std::erase_if(own(), unwanted);
  }

 private:
  const Entry* placeOf(std::string_view tag) const;
  std::vector<Entry>& own();

  std::shared_ptr<std::vector<Entry>> entries_;
};

}  // namespace gpdconv::model
