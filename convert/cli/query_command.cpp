#include "convert/cli/query_command.hpp"

#include <fmt/core.h>

#include <ostream>

#include "convert/cli/batch.hpp"
#include "convert/query_driver.hpp"
#include "model/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::convert {
namespace {

/// Bytes that a terminal would act on, in the hex notation of PPDs.
std::string hexEscaped(std::string_view bytes) {
  std::string text;
  for (const char c : bytes) {
    const bool plain = c >= ' ' && c <= '~';
    text += plain ? std::string(1, c) : fmt::format("<{:02X}>", static_cast<unsigned char>(c));
  }
  return text;
}

struct ValueText {
  std::string_view separator;  ///< between the items of a list
  bool escape = true;

  std::string operator()(bool truth) const { return truth ? "TRUE" : "FALSE"; }
  std::string operator()(std::int32_t number) const { return std::to_string(number); }
  std::string operator()(std::uint32_t number) const { return std::to_string(number); }
  std::string operator()(const attribute::Keyword& one) const {
    return support::printable(one.name);
  }
  std::string operator()(const attribute::Text& text) const {
    return support::printable(text.utf8);
  }
  std::string operator()(const attribute::Binary& code) const {
    return escape ? hexEscaped(code.bytes) : code.bytes;
  }
  std::string operator()(attribute::Size size) const {
    return fmt::format("{} {}", size.width, size.height);
  }
  std::string operator()(const attribute::Rect& rect) const {
    return fmt::format("{} {} {} {}", rect.left, rect.top, rect.right, rect.bottom);
  }
  std::string operator()(attribute::Keywords list) const {
    for (std::string& name : list.names) name = support::printable(name);
    return support::join(list.names, separator);
  }
  std::string operator()(const attribute::CustomSizeParameters& parameters) const {
    std::vector<std::string> items;
    items.reserve(parameters.size());
    for (const auto& [order, minimum, maximum] : parameters) {
      items.push_back(fmt::format("{} {} {}", order, minimum, maximum));
    }
    return support::join(items, separator);
  }
};

const ppd::Subject& memberOrFail(const ppd::Subject& parent, const std::string& name,
                                 const std::string& path, const std::string& complaint) {
  if (const ppd::Subject* member = parent.member(name)) return *member;
  throw support::Failure(model::codes::kUnknownName, path,
                         fmt::format("{} '{}'{}", complaint, name, parent.suggestMember(name)));
}

/// The attributes of the subject asked for. A feature's options count as one more, `Options`.
ppd::Subject requestedSubject(const ppd::Subject& printer, const QueryRequest& request,
                              const std::string& path) {
  if (!request.feature) return {.attributes = printer.attributes};
  const ppd::Subject& feature =
      memberOrFail(printer, *request.feature, path, "there is no feature");
  if (request.option) {
    return memberOrFail(feature, *request.option, path, *request.feature + " has no option");
  }
  ppd::Subject subject{.attributes = feature.attributes};
  subject.attributes.push_back({"Options", attribute::Keywords{feature.memberNames()}});
  return subject;
}

std::string attributeListing(const ppd::Subject& subject) {
  std::string text;
  for (const auto& [name, value] : subject.attributes) {
    const bool triples = std::holds_alternative<attribute::CustomSizeParameters>(value);
    const std::string shown = std::visit(ValueText{triples ? ", " : " "}, value);
    text += fmt::format("{}:{}{}\n", support::printable(name), shown.empty() ? "" : " ", shown);
  }
  return text;
}

/// A line for each item of a list, so none for an empty one.
std::string bareValue(const attribute::Value& value, bool terminal) {
  if (value == attribute::Value(attribute::Keywords{})) return {};
  return std::visit(ValueText{"\n", terminal}, value) + '\n';
}

std::string queryAnswer(const ppd::Subject& printer, const QueryRequest& request,
                        const std::string& path) {
  if (!request.feature && !request.attribute && !request.global) {
    return bareValue(attribute::Keywords{printer.memberNames()}, request.terminal);
  }
  const ppd::Subject subject = requestedSubject(printer, request, path);
  if (!request.attribute) return attributeListing(subject);
  if (const attribute::Value* value = subject.attribute(*request.attribute)) {
    return bareValue(*value, request.terminal);
  }
  const std::string owner =
      request.feature.value_or("the printer") + (request.option ? " " + *request.option : "");
  const std::vector<std::string> known = subject.attributeNames();
  throw support::Failure(
      model::codes::kUnknownName, path,
      fmt::format("{} has no attribute '{}'{}", owner, *request.attribute,
                  support::suggestion(*request.attribute, {known.begin(), known.end()})));
}

}  // namespace

int runQuery(const std::string& path, const CommonFlags& flags, const QueryRequest& request,
             std::ostream& out, std::ostream& err) {
  if (ppd::isPpdFile(path)) {
    if (anyFlagGiven(flags)) {
      throw UsageError(path + " is a PPD, and flags such as --set are for GPD drivers");
    }
    out << queryAnswer(ppd::queryPpdFile(path), request, path);
    return kExitOk;
  }
  const DriverAnswers answers = answersOf(loadInputs({path}, flags));
  for (const support::Diagnostic& error : answers.errors) err << support::format(error) << '\n';
  if (!answers.printer) return kExitFailed;
  out << queryAnswer(*answers.printer, request, answers.path);
  return kExitOk;
}

}  // namespace gpdconv::convert
