#include "ipp/file.hpp"

#include <fmt/core.h>

#include "model/raster.hpp"

namespace gpdconv::ipp {
namespace {

/// The reader expands `$` even in quotes.
std::string inQuotes(std::string_view text) {
  std::string result = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') result += '\\';
    if (c == '$') result += '$';
    result += c;
  }
  return result + '"';
}

void appendAttribute(std::string_view directive, ipp_attribute_t* attribute, std::string& text);

void appendCollection(ipp_t* members, std::string& text) {
  text += "{";
  for (ipp_attribute_t* member = ippFirstAttribute(members); member != nullptr;
       member = ippNextAttribute(members)) {
    appendAttribute(" MEMBER", member, text);
  }
  text += " }";
}

std::string simpleValue(ipp_attribute_t* attribute, int index) {
  int second = 0;
  switch (ippGetValueTag(attribute)) {
    case IPP_TAG_BOOLEAN:
      return ippGetBoolean(attribute, index) != 0 ? "true" : "false";
    case IPP_TAG_INTEGER:
    case IPP_TAG_ENUM:  // a name would silently become 0
      return std::to_string(ippGetInteger(attribute, index));
    case IPP_TAG_RANGE: {
      const int lower = ippGetRange(attribute, index, &second);
      return fmt::format("{}-{}", lower, second);
    }
    case IPP_TAG_RESOLUTION: {
      ipp_res_t units = IPP_RES_PER_INCH;
      const int across = ippGetResolution(attribute, index, &second, &units);
      return model::resolutionKeyword({across, second});
    }
    case IPP_TAG_STRING: {
      const auto* bytes = static_cast<const char*>(ippGetOctetString(attribute, index, &second));
      return inQuotes({bytes, static_cast<std::size_t>(second)});
    }
    case IPP_TAG_KEYWORD:
      return ippGetString(attribute, index, nullptr);
    default:
      return inQuotes(ippGetString(attribute, index, nullptr));
  }
}

void appendAttribute(std::string_view directive, ipp_attribute_t* attribute, std::string& text) {
  const ipp_tag_t tag = ippGetValueTag(attribute);
  const int count = ippGetCount(attribute);
  const bool lineEach = directive == "ATTR" && count > 1 &&
                        (tag == IPP_TAG_BEGIN_COLLECTION || tag == IPP_TAG_STRING);
  text.append(directive)
      .append(" ")
      .append(ippTagString(tag))
      .append(" ")
      .append(ippGetName(attribute));
  for (int index = 0; index < count; ++index) {
    text += index > 0 ? "," : lineEach ? "" : " ";
    if (lineEach) text += "\n  ";
    if (tag == IPP_TAG_BEGIN_COLLECTION) {
      appendCollection(ippGetCollection(attribute, index), text);
    } else {
      text += simpleValue(attribute, index);
    }
  }
}

}  // namespace

std::string attributeFile(const Attributes& attributes) {
  std::string text = "# Converted from a Windows GPD driver by gpdconv, for ippeveprinter -a.\n";
  ipp_t* ipp = attributes.get();
  for (ipp_attribute_t* attribute = ippFirstAttribute(ipp); attribute != nullptr;
       attribute = ippNextAttribute(ipp)) {
    appendAttribute("ATTR", attribute, text);
    text += '\n';
  }
  return text;
}

}  // namespace gpdconv::ipp
