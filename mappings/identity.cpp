#include "mappings/identity.hpp"

namespace gpdconv::mappings {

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

}  // namespace gpdconv::mappings
