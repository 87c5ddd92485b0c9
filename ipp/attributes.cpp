#include "ipp/attributes.hpp"

#include <algorithm>
#include <new>

namespace gpdconv::ipp {
namespace {

template <typename T>
T* allocated(T* pointer) {
  if (pointer == nullptr) throw std::bad_alloc();
  return pointer;
}

template <typename T>
int countOf(const std::vector<T>& values) {
  return static_cast<int>(values.size());
}

model::Pair parseResolution(const std::string& keyword) {
  std::size_t end = 0;
  const int across = std::stoi(keyword, &end);
  return {across, keyword[end] == 'x' ? std::stoi(keyword.substr(end + 1)) : across};
}

}  // namespace

bool isEnum(const std::string& attribute) {
  return attribute == "finishings" || attribute == "print-quality";
}

Attributes::Attributes() : ipp_(allocated(ippNew()), ippDelete) {}

void Attributes::boolean(const std::string& name, bool value) {
  allocated(ippAddBoolean(get(), IPP_TAG_PRINTER, name.c_str(), static_cast<char>(value)));
}

void Attributes::integers(const std::string& name, const std::vector<int>& values, ipp_tag_t tag) {
  if (values.empty()) return;
  allocated(
      ippAddIntegers(get(), IPP_TAG_PRINTER, tag, name.c_str(), countOf(values), values.data()));
}

void Attributes::range(const std::string& name, int lower, int upper) {
  allocated(ippAddRange(get(), IPP_TAG_PRINTER, name.c_str(), lower, upper));
}

void Attributes::resolutions(const std::string& name, const std::vector<model::Pair>& values) {
  if (values.empty()) return;
  std::vector<int> across;
  std::vector<int> down;
  for (const model::Pair dpi : values) {
    across.push_back(dpi.x);
    down.push_back(dpi.y);
  }
  allocated(ippAddResolutions(get(), IPP_TAG_PRINTER, name.c_str(), countOf(values),
                              IPP_RES_PER_INCH, across.data(), down.data()));
}

void Attributes::strings(const std::string& name, const std::vector<std::string>& values,
                         ipp_tag_t tag) {
  if (values.empty()) return;
  std::vector<const char*> pointers;
  pointers.reserve(values.size());
  for (const std::string& value : values) pointers.push_back(value.c_str());
  allocated(ippAddStrings(get(), IPP_TAG_PRINTER, tag, name.c_str(), countOf(values), nullptr,
                          pointers.data()));
}

void Attributes::octets(const std::string& name, const std::vector<std::string>& values) {
  ipp_attribute_t* attribute = nullptr;
  for (const std::string& value : values) {
    const auto size = static_cast<int>(value.size());
    if (attribute == nullptr) {
      attribute =
          allocated(ippAddOctetString(get(), IPP_TAG_PRINTER, name.c_str(), value.data(), size));
    } else if (ippSetOctetString(get(), &attribute, ippGetCount(attribute), value.data(), size) ==
               0) {
      throw std::bad_alloc();
    }
  }
}

void Attributes::collection(const std::string& name, const Attributes& value) {
  allocated(ippAddCollection(get(), IPP_TAG_PRINTER, name.c_str(), value.get()));
}

void Attributes::collections(const std::string& name, const std::vector<Attributes>& values) {
  if (values.empty()) return;
  std::vector<const ipp_t*> pointers;
  pointers.reserve(values.size());
  for (const Attributes& value : values) pointers.push_back(value.get());
  allocated(
      ippAddCollections(get(), IPP_TAG_PRINTER, name.c_str(), countOf(values), pointers.data()));
}

void Attributes::jobValues(const std::string& attribute, const std::vector<std::string>& values,
                           const std::string& suffix) {
  if (isEnum(attribute)) {
    std::vector<int> numbers(values.size());
    std::transform(values.begin(), values.end(), numbers.begin(), [&](const std::string& value) {
      return ippEnumValue(attribute.c_str(), value.c_str());
    });
    return integers(attribute + suffix, numbers, IPP_TAG_ENUM);
  }
  if (attribute != "printer-resolution") return strings(attribute + suffix, values);
  std::vector<model::Pair> pairs(values.size());
  std::transform(values.begin(), values.end(), pairs.begin(), parseResolution);
  resolutions(attribute + suffix, pairs);
}

}  // namespace gpdconv::ipp
