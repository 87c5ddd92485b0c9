#include "ppd/query/query.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace gpdconv::ppd {

const Subject* Subject::member(std::string_view name) const {
  constexpr std::string_view kGpdPrefix = "gpd:";
  const bool gpdOnly = name.starts_with(kGpdPrefix);
  if (gpdOnly) name.remove_prefix(kGpdPrefix.size());
  if (name.empty()) return nullptr;

  const Subject* byGpdName = nullptr;
  const Subject* byAlias = nullptr;
  for (const Subject& one : members) {
    if (!gpdOnly && one.keyword == name) return &one;
    if (one.gpdKeyword == name) byGpdName = &one;
    if (std::find(one.aliases.begin(), one.aliases.end(), name) != one.aliases.end())
      byAlias = &one;
  }
  return byGpdName != nullptr || gpdOnly ? byGpdName : byAlias;
}

std::vector<std::string> Subject::memberNames() const {
  const bool gpdOnly = keyword.empty() && !gpdKeyword.empty();
  std::vector<std::string> names;
  for (const Subject& one : members) {
    const std::string& name = gpdOnly ? one.gpdKeyword : one.keyword;
    if (!name.empty()) names.push_back(name);
  }
  return names;
}

std::string Subject::suggestMember(std::string_view name) const {
  std::vector<std::string_view> known;
  for (const Subject& one : members) known.insert(known.end(), {one.keyword, one.gpdKeyword});
  return support::suggestion(name, known);
}

const attribute::Value* Subject::attribute(std::string_view name) const {
  const std::string question = std::string(name) + '?';
  for (const std::string_view wanted : {name, std::string_view(question)}) {
    for (const Attribute& one : attributes) {
      if (one.name == wanted) return &one.value;
    }
  }
  return nullptr;
}

std::vector<std::string> Subject::attributeNames() const {
  std::vector<std::string> names;
  names.reserve(attributes.size());
  for (const Attribute& one : attributes) names.push_back(one.name);
  return names;
}

}  // namespace gpdconv::ppd
