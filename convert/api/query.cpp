#include "gpdconv/query.hpp"

#include <fmt/core.h>

#include "convert/api/access.hpp"
#include "convert/query_driver.hpp"
#include "support/text.hpp"

namespace gpdconv {
namespace {

ppd::Subject printerToQuery(const std::string& path, const Options& options) {
  const convert::CommonFlags flags = ApiAccess::flagsOf(options);
  if (ppd::isPpdFile(path)) {
    if (!anyFlagGiven(flags)) return ppd::queryPpdFile(path);
    throw Error(support::printable(path) + " is a PPD, and the options are for GPD drivers");
  }
  convert::DriverAnswers answers = answersOf(convert::loadInputs({path}, flags));
  if (answers.printer) return *std::move(answers.printer);
  std::vector<std::string> lines;
  lines.reserve(answers.errors.size());
  for (const support::Diagnostic& error : answers.errors) lines.push_back(support::format(error));
  throw Error(support::join(lines, "\n"));
}

}  // namespace

struct Query::Data {
  std::shared_ptr<const ppd::Subject> printer;
  const ppd::Subject& subject;  ///< the printer, or a part of it
};

Query::Query(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

Query Query::open(const std::string& path, const Options& options) {
  try {
    const auto printer = std::make_shared<const ppd::Subject>(printerToQuery(path, options));
    return Query(std::make_shared<const Data>(Data{printer, *printer}));
  } catch (const support::Failure& failure) {
    throw Error(support::format(failure.diagnostic()));
  }
}

std::vector<std::string> Query::members() const { return data_->subject.memberNames(); }

std::optional<Query> Query::find(std::string_view name) const {
  const ppd::Subject* member = data_->subject.member(name);
  if (member == nullptr) return std::nullopt;
  return Query(std::make_shared<const Data>(Data{data_->printer, *member}));
}

Query Query::at(std::string_view name) const {
  if (const std::optional<Query> member = find(name)) return *member;
  throw Error(support::printable(fmt::format(
      "there is no {} '{}'{}", &data_->subject == data_->printer.get() ? "feature" : "option", name,
      data_->subject.suggestMember(name))));
}

std::vector<std::string> Query::attributeNames() const { return data_->subject.attributeNames(); }

std::optional<attribute::Value> Query::value(std::string_view name) const {
  const attribute::Value* found = data_->subject.attribute(name);
  return found != nullptr ? std::optional(*found) : std::nullopt;
}

}  // namespace gpdconv
