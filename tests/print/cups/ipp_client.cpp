#include "tests/print/cups/ipp_client.hpp"

#include <array>

namespace gpdconv::test {

IppClient::IppClient(std::string uri) : uri_(std::move(uri)) {
  std::array<std::array<char, HTTP_MAX_URI>, 4> parts{};
  auto& [scheme, user, host, resource] = parts;
  httpSeparateURI(HTTP_URI_CODING_ALL, uri_.c_str(), scheme.data(), HTTP_MAX_URI, user.data(),
                  HTTP_MAX_URI, host.data(), HTTP_MAX_URI, &port_, resource.data(), HTTP_MAX_URI);
  host_ = host.data();
  resource_ = resource.data();
}

IppMessage IppClient::request(ipp_op_t operation) const {
  IppMessage message(ippNewRequest(operation), ippDelete);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, uri_.c_str());
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", nullptr,
               cupsUser());
  return message;
}

IppMessage IppClient::send(IppMessage message, const fs::path& document) const {
  const std::unique_ptr<http_t, decltype(&httpClose)> http(
      httpConnect2(host_.c_str(), port_, nullptr, AF_UNSPEC, HTTP_ENCRYPTION_NEVER, 1, 5000,
                   nullptr),
      httpClose);
  if (!http) throw std::runtime_error("can't connect to " + uri_);
  return {cupsDoFileRequest(http.get(), message.release(), resource_.c_str(),
                            document.empty() ? nullptr : document.c_str()),
          ippDelete};
}

IppMessage IppClient::printerAttributes() const {
  return send(request(IPP_OP_GET_PRINTER_ATTRIBUTES));
}

IppMessage IppClient::print(const fs::path& document, const char* format, ipp_t* ticket) const {
  IppMessage job(nullptr, ippDelete);
  eventually([&] {
    IppMessage message = request(IPP_OP_PRINT_JOB);
    ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_MIMETYPE, "document-format", nullptr,
                 format);
    ippCopyAttributes(message.get(), ticket, 0, nullptr, nullptr);
    job = send(std::move(message), document);
    return cupsLastError() != IPP_STATUS_ERROR_BUSY;
  });
  if (cupsLastError() != IPP_STATUS_OK) throw std::runtime_error(cupsLastErrorString());
  const int id = std::stoi(textOf(job.get(), "job-id"));
  const bool ended = eventually([&] {
    IppMessage message = request(IPP_OP_GET_JOB_ATTRIBUTES);
    ippAddInteger(message.get(), IPP_TAG_OPERATION, IPP_TAG_INTEGER, "job-id", id);
    job = send(std::move(message));
    return ippGetInteger(ippFindAttribute(job.get(), "job-state", IPP_TAG_ENUM), 0) >=
           IPP_JSTATE_STOPPED;
  });
  if (!ended) throw std::runtime_error("the job didn't end");
  return job;
}

std::string textOf(ipp_t* message, const std::string& name) {
  ipp_attribute_t* attribute = ippFindAttribute(message, name.c_str(), IPP_TAG_ZERO);
  std::string text(ippAttributeString(attribute, nullptr, 0) + 1, '\0');
  text.resize(ippAttributeString(attribute, text.data(), text.size()));
  return text;
}

}  // namespace gpdconv::test
