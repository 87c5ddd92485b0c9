#include "print/cups/scheduler.hpp"

#include <cups/cups.h>

#include <array>
#include <cstdlib>
#include <memory>

namespace gpdconv::print {

std::string queueDefault(const std::string& name) {
  const char* queue = std::getenv("PRINTER");
  // cupsfilter sets PRINTER too, but only cupsd gives its filters a device.
  if (queue == nullptr || std::getenv("CUPS_SERVER") == nullptr ||
      std::getenv("DEVICE_URI") == nullptr)
    return "";
  std::array<char, HTTP_MAX_URI> uri{};
  httpAssembleURIf(HTTP_URI_CODING_ALL, uri.data(), uri.size(), "ipp", nullptr, "localhost", 0,
                   "/printers/%s", queue);
  const std::string attribute = name + "-default";
  ipp_t* request = ippNewRequest(IPP_OP_GET_PRINTER_ATTRIBUTES);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, uri.data());
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "requested-attributes", nullptr,
               attribute.c_str());
  const std::unique_ptr<ipp_t, decltype(&ippDelete)> response(
      cupsDoRequest(CUPS_HTTP_DEFAULT, request, "/"), ippDelete);
  const char* value =
      ippGetString(ippFindAttribute(response.get(), attribute.c_str(), IPP_TAG_ZERO), 0, nullptr);
  return value != nullptr ? value : "";
}

}  // namespace gpdconv::print
