// The C query, on top of the C++ one.

#include <fmt/core.h>

#include <array>
#include <cstring>
#include <map>

#include "convert/flags.hpp"
#include "gpdconv/query.h"
#include "gpdconv/query.hpp"
#include "support/text.hpp"

struct gpdconv_printer_s {
  gpdconv::Query query;
};

namespace gpdconv {
namespace {

static_assert(sizeof(attribute::Size) == sizeof(gpdconv_size_t));
static_assert(sizeof(attribute::Rect) == sizeof(gpdconv_rect_t));
static_assert(sizeof(attribute::CustomSizeParameters) ==
              sizeof(gpdconv_custom_size_param_t) * GPDCONV_CUSTOMPARAM_MAX);

/// Of a fixed size, so that reporting an error can't fail.
thread_local std::array<char, 4096> lastOpenError{};

void setLastOpenError(std::string_view text) noexcept {
  lastOpenError[text.copy(lastOpenError.data(), lastOpenError.size() - 1)] = '\0';
}

struct Encoded {
  gpdconv_type_t type = GPDCONV_ADT_UNKNOWN;
  std::string bytes;
};

template <typename T>
std::string memoryOf(const T& value) {
  return {reinterpret_cast<const char*>(&value), sizeof value};
}

std::string terminatedUtf16(std::string_view text) {
  const std::u16string units = support::toUtf16(text) + u'\0';
  return {reinterpret_cast<const char*>(units.data()), units.size() * sizeof(char16_t)};
}

struct Encoder {
  Encoded operator()(bool truth) const {
    return {GPDCONV_ADT_BOOL, memoryOf<std::int32_t>(truth ? 1 : 0)};
  }
  Encoded operator()(std::int32_t number) const { return {GPDCONV_ADT_LONG, memoryOf(number)}; }
  Encoded operator()(std::uint32_t number) const { return {GPDCONV_ADT_DWORD, memoryOf(number)}; }
  Encoded operator()(const attribute::Keyword& keyword) const {
    return {GPDCONV_ADT_ASCII, keyword.name + '\0'};
  }
  Encoded operator()(const attribute::Keywords& list) const {
    return {GPDCONV_ADT_ASCII, support::join(list.names, {"\0", 1}) + '\0' + '\0'};
  }
  Encoded operator()(const attribute::Text& text) const {
    return {GPDCONV_ADT_UNICODE, terminatedUtf16(text.utf8)};
  }
  Encoded operator()(const attribute::Binary& code) const {
    return {GPDCONV_ADT_BINARY, code.bytes};
  }
  Encoded operator()(attribute::Size size) const { return {GPDCONV_ADT_SIZE, memoryOf(size)}; }
  Encoded operator()(const attribute::Rect& rect) const {
    return {GPDCONV_ADT_RECT, memoryOf(rect)};
  }
  Encoded operator()(const attribute::CustomSizeParameters& parameters) const {
    return {GPDCONV_ADT_CUSTOMSIZEPARAMS, memoryOf(parameters)};
  }
};

struct Question {
  const gpdconv_printer_t* printer;
  std::uint32_t flags;
  std::initializer_list<const char*> path;  ///< the feature, then the option
  const char* attribute = nullptr;
  bool members = false;  ///< asks for the features or options instead
};

/// The caller's memory.
struct Reply {
  gpdconv_type_t* type;
  void* data;
  std::uint32_t size;
  std::uint32_t* needed;

  void describe(gpdconv_type_t dataType, std::size_t bytes) const {
    if (type != nullptr) *type = dataType;
    if (needed != nullptr) *needed = static_cast<std::uint32_t>(bytes);
  }
};

std::optional<attribute::Value> lookUp(const Question& question) {
  if (question.printer == nullptr || question.flags != 0) return std::nullopt;
  Query subject = question.printer->query;
  for (const char* name : question.path) {
    if (name == nullptr) return std::nullopt;
    const std::optional<Query> member = subject.find(name);
    if (!member) return std::nullopt;
    subject = *member;
  }
  if (question.attribute != nullptr) return subject.value(question.attribute);
  return attribute::Keywords{question.members ? subject.members() : subject.attributeNames()};
}

gpdconv_result_t respond(const Question& question, const Reply& reply) noexcept {
  reply.describe(GPDCONV_ADT_UNKNOWN, 0);
  try {
    const std::optional<attribute::Value> value = lookUp(question);
    if (!value) return GPDCONV_E_INVALIDARG;
    const Encoded answer = std::visit(Encoder{}, *value);
    reply.describe(answer.type, answer.bytes.size());
    if (answer.bytes.empty()) return GPDCONV_S_OK;
    if (reply.data == nullptr || reply.size < answer.bytes.size()) return GPDCONV_E_OUTOFMEMORY;
    std::memcpy(reply.data, answer.bytes.data(), answer.bytes.size());
    return GPDCONV_S_OK;
  } catch (...) {
    // Even for bad_alloc: the out-of-memory result would tell the caller to try a larger buffer.
    return GPDCONV_E_FAIL;
  }
}

std::pair<std::string, std::string> halves(const std::string& value, char separator,
                                           const char* complaint) {
  const std::size_t middle = value.find(separator);
  if (middle == std::string::npos) throw Error(complaint);
  return {value.substr(0, middle), value.substr(middle + 1)};
}

void addFlag(const std::string& flag, const std::string& value, Options& options) {
  const std::map<std::string_view, Options& (Options::*)(const std::string&)> simple{
      {"--installed", &Options::installed},
      {"--model", &Options::model},
      {"--locale", &Options::locale},
      {"-I", &Options::includeFolder},
      {"-D", &Options::define},
      {"--mappings", &Options::mappings},
      {"--patch", &Options::patch},
      {"--printer-language", &Options::printerLanguage}};
  if (const auto found = simple.find(flag); found != simple.end()) {
    (options.*found->second)(value);
  } else if (flag == "--set") {
    const auto [feature, choice] = halves(value, '=', "--set needs FEATURE=CHOICE");
    options.set(feature, choice);
  } else if (flag == "--filter") {
    const auto [type, program] = halves(value, ':', "--filter needs MIME:PROGRAM");
    options.filter(type, program);
  } else if (flag == "--languages") {
    const auto languages = convert::parseLanguages(value);
    if (!languages) throw Error("--languages needs names such as de,fr, or none");
    options.languages(*languages);
  } else if (flag == "--paper-names") {
    if (value != "points" && value != "standard")
      throw Error("--paper-names needs standard or points");
    options.paperNames(value == "points" ? PaperNames::Points : PaperNames::Standard);
  } else {
    throw Error(fmt::format("unknown flag '{}'", flag));
  }
}

Options optionsOf(const char* const* arguments) {
  Options options;
  while (arguments != nullptr && *arguments != nullptr) {
    const std::string flag = *arguments++;
    if (flag == "--describe-all") {
      options.describeAll();
    } else if (flag == "--run-unpackers") {
      options.runUnpackers();
    } else if (*arguments == nullptr) {
      throw Error(flag + " needs a value");
    } else {
      addFlag(flag, *arguments++, options);
    }
  }
  return options;
}

}  // namespace
}  // namespace gpdconv

gpdconv_printer_t* gpdconv_open(const char* path, const char* const* arguments) {
  try {
    gpdconv::setLastOpenError("");
    if (path == nullptr) throw gpdconv::Error("the path is null");
    return new gpdconv_printer_t{gpdconv::Query::open(path, gpdconv::optionsOf(arguments))};
  } catch (const std::exception& error) {
    gpdconv::setLastOpenError(error.what());
  } catch (...) {
    gpdconv::setLastOpenError("unknown failure");
  }
  return nullptr;
}

void gpdconv_close(gpdconv_printer_t* printer) { delete printer; }

const char* gpdconv_last_error() { return gpdconv::lastOpenError.data(); }

gpdconv_result_t gpdconv_enum_features(const gpdconv_printer_t* printer, uint32_t flags, char* list,
                                       uint32_t size, uint32_t* needed) {
  return gpdconv::respond({.printer = printer, .flags = flags, .members = true},
                          {nullptr, list, size, needed});
}

gpdconv_result_t gpdconv_enum_options(const gpdconv_printer_t* printer, uint32_t flags,
                                      const char* feature, char* list, uint32_t size,
                                      uint32_t* needed) {
  return gpdconv::respond({.printer = printer, .flags = flags, .path = {feature}, .members = true},
                          {nullptr, list, size, needed});
}

gpdconv_result_t gpdconv_get_global_attribute(const gpdconv_printer_t* printer, uint32_t flags,
                                              const char* attribute, gpdconv_type_t* type,
                                              void* data, uint32_t size, uint32_t* needed) {
  return gpdconv::respond({printer, flags, {}, attribute}, {type, data, size, needed});
}

gpdconv_result_t gpdconv_get_feature_attribute(const gpdconv_printer_t* printer, uint32_t flags,
                                               const char* feature, const char* attribute,
                                               gpdconv_type_t* type, void* data, uint32_t size,
                                               uint32_t* needed) {
  return gpdconv::respond({printer, flags, {feature}, attribute}, {type, data, size, needed});
}

gpdconv_result_t gpdconv_get_option_attribute(const gpdconv_printer_t* printer, uint32_t flags,
                                              const char* feature, const char* option,
                                              const char* attribute, gpdconv_type_t* type,
                                              void* data, uint32_t size, uint32_t* needed) {
  return gpdconv::respond({printer, flags, {feature, option}, attribute},
                          {type, data, size, needed});
}
