#include "convert/api/access.hpp"

namespace gpdconv {
namespace {

Message messageOf(const support::Diagnostic& diagnostic) {
  const support::Level level = diagnostic.code.level;
  return {.level = level == support::Level::Note      ? Message::Level::Note
                   : level == support::Level::Warning ? Message::Level::Warning
                                                      : Message::Level::Error,
          .code = std::string(diagnostic.code.name),
          .text = diagnostic.message,
          .file = diagnostic.file,
          .line = diagnostic.line,
          .column = diagnostic.column,
          .repeats = diagnostic.repeats,
          .formatted = support::format(diagnostic)};
}

}  // namespace

std::vector<Message> messagesOf(const gpd::package::Found& found,
                                const convert::Conversion& conversion) {
  std::vector<Message> messages;
  for (const auto* list : {&found.diagnostics, &conversion.diagnostics.all()}) {
    for (const support::Diagnostic& one : *list) messages.push_back(messageOf(one));
  }
  return messages;
}

const char* version() noexcept { return GPDCONV_VERSION; }

Error::~Error() = default;

struct ConvertedPrinter::Data {
  bool ok = false;
  std::vector<Message> messages;
  std::string source;
  std::string model;
  std::string printLanguage;
  convert::Conversion conversion;  ///< for its outputs: the model and diagnostics are let go
};

ConvertedPrinter::ConvertedPrinter(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

bool ConvertedPrinter::ok() const { return data_->ok; }
const std::vector<Message>& ConvertedPrinter::messages() const { return data_->messages; }
const std::string& ConvertedPrinter::source() const { return data_->source; }
const std::string& ConvertedPrinter::model() const { return data_->model; }
const std::string& ConvertedPrinter::ppd() const { return data_->conversion.ppd; }
const std::string& ConvertedPrinter::ipp() const { return data_->conversion.ipp; }
const std::string& ConvertedPrinter::json() const { return data_->conversion.json; }
const std::string& ConvertedPrinter::printLanguage() const { return data_->printLanguage; }

const std::map<std::string, std::string>& ConvertedPrinter::catalogues() const {
  return data_->conversion.catalogues;
}

bool ConvertedPrinter::canPrint() const {
  return data_->conversion.printing.language != print::Language::None;
}

const std::string& ConvertedPrinter::whyNotPrintable() const {
  return data_->conversion.printing.reason;
}

ConvertedPrinter ApiAccess::convertOne(const gpd::package::Found& found,
                                       const convert::Inputs& inputs) {
  const auto data = std::make_shared<ConvertedPrinter::Data>();
  convert::Conversion& conversion = data->conversion;
  if (found.driver) conversion = convertDriver(*found.driver, inputs.options, inputs.tables);
  data->ok = conversion.printer.has_value();
  data->source = found.path;
  data->model = conversion.printer ? conversion.printer->identity.model : found.modelName;
  data->printLanguage = print::name(conversion.printing.language);
  data->messages = messagesOf(found, conversion);
  conversion.printer.reset();
  conversion.diagnostics = {};
  return ConvertedPrinter(data);
}

std::vector<ConvertedPrinter> convertDrivers(const std::string& path, const Options& options) {
  try {
    convert::Inputs inputs = convert::loadInputs({path}, ApiAccess::flagsOf(options));
    inputs.options.formats = {.ppd = true, .ipp = true, .json = true};
    std::vector<ConvertedPrinter> printers;
    printers.reserve(inputs.found.size());
    for (const auto& found : inputs.found) printers.push_back(ApiAccess::convertOne(found, inputs));
    return printers;
  } catch (const support::Failure& failure) {
    throw Error(support::format(failure.diagnostic()));
  }
}

}  // namespace gpdconv
