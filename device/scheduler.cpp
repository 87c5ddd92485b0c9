#include "device/scheduler.hpp"

#include <cups/adminutil.h>
#include <fmt/core.h>

#include <array>

#include "device/codes.hpp"
#include "device/temporary_file.hpp"

namespace gpdconv::device {
namespace {

constexpr int kConnectMilliseconds = 10'000;

/// Defaults that a replaced queue would keep, though they were meant for its former driver.
constexpr std::array kDriverBoundDefaults{
    "cpi",           "lpi",  "media", "orientation-requested", "pdfAutoRotate", "print-color-mode",
    "print-scaling", "sides"};

std::unique_ptr<ipp_t, decltype(&ippDelete)> requestAbout(ipp_op_t operation,
                                                          const std::string& queue) {
  std::array<char, HTTP_MAX_URI> uri{};
  httpAssembleURIf(HTTP_URI_CODING_ALL, uri.data(), uri.size(), "ipp", nullptr, "localhost", 0,
                   "/printers/%s", queue.c_str());
  ipp_t* request = ippNewRequest(operation);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, uri.data());
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", nullptr,
               cupsUser());
  return {request, ippDelete};
}

/// A backend also lists its bare scheme, "socket", which is no device.
void addListedDevice(const char* /*kind*/, const char* id, const char* /*info*/,
                     const char* makeAndModel, const char* uri, const char* /*location*/,
                     void* list) {
  std::optional<DeviceUri> device = parseDeviceUri(uri);
  if (!device) return;
  if (Identity identity = parseDeviceId(id); !identity.model.empty()) device->identity = identity;
  if (std::string_view(makeAndModel) != "Unknown") device->identity.description = makeAndModel;
  static_cast<std::vector<DeviceUri>*>(list)->push_back(std::move(*device));
}

bool lastRequestWasDenied() {
  const ipp_status_t status = cupsLastError();
  return status == IPP_STATUS_ERROR_FORBIDDEN || status == IPP_STATUS_ERROR_NOT_AUTHENTICATED ||
         status == IPP_STATUS_ERROR_NOT_AUTHORIZED ||
         status == IPP_STATUS_ERROR_CUPS_AUTHENTICATION_CANCELED;
}

}  // namespace

Scheduler::Scheduler()
    : address_(cupsServer()),
      connection_(httpConnect2(cupsServer(), ippPort(), nullptr, AF_UNSPEC, cupsEncryption(), 1,
                               kConnectMilliseconds, nullptr),
                  httpClose) {
  if (connection_) return;
  throw support::Failure(codes::kCupsFailed, address_,
                         "can't reach CUPS; check that it is installed and running, and that "
                         "CUPS_SERVER is right if it is set");
}

void Scheduler::fail(const std::string& action) const {
  if (lastRequestWasDenied()) {
    throw support::Failure(codes::kNotPermitted, address_,
                           fmt::format("CUPS doesn't allow {} to {}; use sudo, or join the group "
                                       "that administers printers (lpadmin on Debian)",
                                       cupsUser(), action));
  }
  throw support::Failure(codes::kCupsFailed, address_,
                         fmt::format("CUPS can't {}: {}", action, cupsLastErrorString()));
}

Scheduler::Message Scheduler::send(Message request, const std::string& resource,
                                   const std::string& document) {
  const OpenFile file = document.empty() ? OpenFile(nullptr, std::fclose) : temporaryFile(document);
  Message response(cupsDoIORequest(connection_.get(), request.release(), resource.c_str(),
                                   file ? fileno(file.get()) : -1, -1),
                   ippDelete);
  if (cupsLastError() > IPP_STATUS_OK_CONFLICTING) response.reset();
  return response;
}

std::vector<DeviceUri> Scheduler::devices() {
  std::vector<DeviceUri> list;
  if (cupsGetDevices(connection_.get(), CUPS_TIMEOUT_DEFAULT, CUPS_INCLUDE_ALL, CUPS_EXCLUDE_NONE,
                     addListedDevice, &list) > IPP_STATUS_OK_CONFLICTING) {
    fail("look for printers");
  }
  return list;
}

std::optional<QueueState> Scheduler::state(const std::string& name) {
  const Message response = send(requestAbout(IPP_OP_GET_PRINTER_ATTRIBUTES, name), "/");
  if (!response && cupsLastError() == IPP_STATUS_ERROR_NOT_FOUND) return std::nullopt;
  if (!response) fail("look at the queue " + name);
  const auto find = [&](const char* key) {
    return ippFindAttribute(response.get(), key, IPP_TAG_ZERO);
  };
  const auto has = [&](const char* key, const char* value) {
    return ippContainsString(find(key), value) != 0;
  };
  return QueueState{.isClass = (ippGetInteger(find("printer-type"), 0) & CUPS_PRINTER_CLASS) != 0,
                    .lacksFilter = has("printer-state-reasons", "cups-missing-filter-warning"),
                    .distrustsFilter = has("printer-state-reasons", "cups-insecure-filter-warning"),
                    .takesPdf = has("document-format-supported", "application/pdf"),
                    .announced = ippGetBoolean(find("server-is-sharing-printers"), 0) != 0};
}

void Scheduler::put(const Queue& queue) {
  Message request = requestAbout(IPP_OP_CUPS_ADD_MODIFY_PRINTER, queue.name);
  const auto add = [&](ipp_tag_t syntax, const std::string& key, const std::string& value) {
    ippAddString(request.get(), IPP_TAG_PRINTER, syntax, key.c_str(), nullptr, value.c_str());
  };
  add(IPP_TAG_URI, "device-uri", queue.deviceUri);
  add(IPP_TAG_TEXT, "printer-info", queue.description);
  ippAddInteger(request.get(), IPP_TAG_PRINTER, IPP_TAG_ENUM, "printer-state", IPP_PSTATE_IDLE);
  ippAddBoolean(request.get(), IPP_TAG_PRINTER, "printer-is-accepting-jobs", 1);
  if (queue.shared)
    ippAddBoolean(request.get(), IPP_TAG_PRINTER, "printer-is-shared", *queue.shared ? 1 : 0);
  for (const std::string option : kDriverBoundDefaults) {
    if (queue.defaults.contains(option)) continue;
    ippAddOutOfBand(request.get(), IPP_TAG_PRINTER, IPP_TAG_DELETEATTR,
                    (option + "-default").c_str());
  }
  for (const auto& [option, value] : queue.defaults) add(IPP_TAG_NAME, option + "-default", value);
  if (!send(std::move(request), "/admin/", queue.ppd)) fail("add a queue");
}

void Scheduler::remove(const std::string& name) {
  if (send(requestAbout(IPP_OP_CUPS_DELETE_PRINTER, name), "/admin/")) return;
  fail("remove the queue " + name);
}

int Scheduler::print(const std::string& name, const std::string& title, const std::string& pdf) {
  Message request = requestAbout(IPP_OP_PRINT_JOB, name);
  ippAddString(request.get(), IPP_TAG_OPERATION, IPP_TAG_NAME, "job-name", nullptr, title.c_str());
  ippAddString(request.get(), IPP_TAG_OPERATION, IPP_TAG_MIMETYPE, "document-format", nullptr,
               "application/pdf");
  ippAddString(request.get(), IPP_TAG_JOB, IPP_TAG_KEYWORD, "print-scaling", nullptr, "none");
  ippAddString(request.get(), IPP_TAG_JOB, IPP_TAG_KEYWORD, "sides", nullptr, "one-sided");
  const Message response = send(std::move(request), "/", pdf);
  if (!response) fail("print on " + name);
  return ippGetInteger(ippFindAttribute(response.get(), "job-id", IPP_TAG_INTEGER), 0);
}

}  // namespace gpdconv::device
