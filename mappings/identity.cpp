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

const std::string& shortName(const model::Identity& identity) {
  return identity.printerName.empty() ? identity.model : identity.printerName;
}

/// The INF's ID, else one made of the names.
std::string makerAndModelFields(const model::Identity& identity, std::size_t longest) {
  if (!identity.deviceId.empty() && identity.deviceId.size() <= longest) return identity.deviceId;
  std::string model = shortName(identity);
  const std::string maker = support::lowered(identity.manufacturer) + " ";
  if (support::lowered(model).starts_with(maker)) model.erase(0, maker.size());
  return deviceIdField("MFG", identity.manufacturer) + deviceIdField("MDL", model);
}

/// Whether `tail`, which is the end of a model's name, is about the driver.
bool namesDriver(std::string_view tail, const Vocabulary& words) {
  return support::isAscii(tail) &&
         (isWhole(words.driverWords, Phrase(tail)) ||
          isWhole(words.driverKinds, Phrase(tail.substr(0, tail.find(' ')))));
}

}  // namespace

std::string printerName(const std::string& model, const Vocabulary& words) {
  // The first two words stay in any case: they are the maker and the model, or "Bitmap Driver".
  const std::size_t second = model.find(' ');
  std::string_view name = model;
  for (std::size_t space = second; space != std::string::npos;) {
    space = name.find(' ', space + 1);
    if (space == std::string::npos || !namesDriver(name.substr(space + 1), words)) continue;
    const std::string_view rest = name.substr(0, name.find_last_not_of(" -,", space) + 1);
    if (std::count(rest.begin(), rest.end(), '(') != std::count(rest.begin(), rest.end(), ')') ||
        rest.empty())
      continue;
    name = rest;
    space = second;
  }
  return std::string(name);
}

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
  const std::string& name = shortName(identity);
  const bool named = name.starts_with(identity.manufacturer) ||
                     (!maker.words.empty() && Phrase(name).joined.starts_with(maker.words.front()));
  return named ? name : identity.manufacturer + " " + name;
}

std::string ownDeviceId(const model::Identity& identity) {
  const std::string id = makerAndModelFields(identity, kLongestDeviceId);
  const std::string language = deviceIdField("CMD", identity.personality);
  const bool adds = !identity.personality.empty() && id.find("CMD:") == std::string::npos &&
                    id.size() + language.size() <= kLongestDeviceId;
  return adds ? id + language : id;
}

std::string deviceId(const model::Identity& identity) {
  const std::string rasters = deviceIdField("CMD", "PWGRaster,URF");
  std::string id;
  for (const std::string& field :
       support::split(makerAndModelFields(identity, kLongestDeviceId - rasters.size()), ';')) {
    if (!field.empty() && !field.starts_with("CMD:")) id += field + ";";
  }
  return id + rasters;
}

}  // namespace gpdconv::mappings
