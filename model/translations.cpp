#include "model/translations.hpp"

#include <algorithm>

namespace gpdconv::model {
namespace {

/// Tags are a few letters long, so a call to memcmp would cost more than this loop.
bool tagPrecedes(std::string_view a, std::string_view b) {
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), std::less{});
}

}  // namespace

const Translations::Entry* Translations::placeOf(std::string_view tag) const {
  return std::partition_point(begin(), end(),
                              [&](const Entry& one) { return tagPrecedes(one.first, tag); });
}

const std::string* Translations::find(std::string_view tag) const {
  const Entry* place = placeOf(tag);
  return place != end() && !tagPrecedes(tag, place->first) ? &place->second : nullptr;
}

void Translations::add(std::string_view tag, std::string text) {
  const bool isLast = empty() || tagPrecedes(entries_->back().first, tag);
  if (!isLast && find(tag) != nullptr) return;
  const std::ptrdiff_t index = (isLast ? end() : placeOf(tag)) - begin();
  std::vector<Entry>& entries = own();
  entries.emplace(entries.begin() + index, tag, std::move(text));
}

void Translations::appendToAll(std::string_view tail) {
  if (empty()) return;
  for (Entry& entry : own()) entry.second += tail;
}

std::vector<Translations::Entry>& Translations::own() {
  if (entries_.use_count() != 1) entries_ = std::make_shared<std::vector<Entry>>(begin(), end());
  return *entries_;
}

}  // namespace gpdconv::model
