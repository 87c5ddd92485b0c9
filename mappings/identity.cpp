#include "mappings/identity.hpp"

#include "support/text.hpp"

namespace gpdconv::mappings {
namespace {

std::string deviceIdField(const std::string& key, std::string value) {
  constexpr std::size_t kLongestValue = 64;
  std::replace_if(
      value.begin(), value.end(), [](char c) { return c == ';' || c == ':' || c == '"'; }, ' ');
  return key + ":" + support::truncateUtf8(value, kLongestValue) + ";";
}

}  // namespace

std::string manufacturer(const std::string& declared, const std::string& model,
                         const Tables& tables) {
  const std::string& source = declared.empty() ? model : declared;
  const Phrase text(source);
  for (const Entry& entry : tables.manufacturers) {
    for (const Phrase& phrase : entry.match.phrases) {
      std::string start;
      for (const std::string& word : text.words) {
        start += word;
        if (start == phrase.joined) return entry.ppd;
      }
    }
  }
  if (!declared.empty()) return declared;
  return model.empty() ? "Generic" : model.substr(0, model.find(' '));
}

std::string makeAndModel(const model::Identity& identity) {
  const Phrase maker(identity.manufacturer);
  const bool named =
      identity.model.starts_with(identity.manufacturer) ||
      (!maker.words.empty() && Phrase(identity.model).joined.starts_with(maker.words.front()));
  return named ? identity.model : identity.manufacturer + " " + identity.model;
}

std::string deviceId(const model::Identity& identity) {
  std::string id = identity.deviceId;
  if (id.empty() || id.size() > kLongestDeviceId) {
    std::string model = identity.model;
    const std::string maker = support::lowered(identity.manufacturer) + " ";
    if (support::lowered(model).starts_with(maker)) model.erase(0, maker.size());
    id = deviceIdField("MFG", identity.manufacturer) + deviceIdField("MDL", model);
  }
  const std::string language = deviceIdField("CMD", identity.personality);
  const bool adds = !identity.personality.empty() && id.find("CMD:") == std::string::npos &&
                    id.size() + language.size() <= kLongestDeviceId;
  return adds ? id + language : id;
}

}  // namespace gpdconv::mappings
