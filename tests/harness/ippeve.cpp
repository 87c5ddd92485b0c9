#include "tests/harness/ippeve.hpp"

#include <fmt/core.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

namespace gpdconv::test {
namespace {

int freeLoopbackPort() {
  sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  const int probe = socket(AF_INET, SOCK_STREAM, 0);
  const bool found = bind(probe, reinterpret_cast<sockaddr*>(&address), size) == 0 &&
                     getsockname(probe, reinterpret_cast<sockaddr*>(&address), &size) == 0;
  close(probe);
  if (!found) throw std::runtime_error("no loopback port is free");
  return ntohs(address.sin_port);
}

}  // namespace

Ippeve::Ippeve(const std::vector<std::string>& arguments,
               std::map<std::string, std::string> environment)
    : port_(freeLoopbackPort()) {
  for (const char* name : {"spool", "keys", "out"}) fs::create_directory(root_ / name);

  // ippeveprinter won't start without a system bus, even with -r off. An empty one will do.
  const std::string bus = "unix:path=" + (root_ / "bus").string();
  bus_.emplace(std::vector<std::string>{"dbus-daemon", "--session", "--nofork", "--nopidfile",
                                        "--address=" + bus});
  if (!eventually([&] { return fs::exists(root_ / "bus"); })) {
    throw std::runtime_error("dbus-daemon didn't start: " + bus_->errorsSoFar());
  }
  environment["DBUS_SYSTEM_BUS_ADDRESS"] = bus;

  std::vector<std::string> command = {"ippeveprinter", "-r", "off", "-n", "localhost"};
  command.insert(command.end(), {"-p", std::to_string(port_), "-d", root_ / "spool"});
  command.insert(command.end(), {"-K", root_ / "keys", "-D", "file://" + (root_ / "out").string()});
  command.insert(command.end(), arguments.begin(), arguments.end());
  command.emplace_back("Test");
  server_.emplace(command, RunOptions{.environment = std::move(environment)});
  if (!eventually([&] { return attributes({"printer-state"}) != nullptr; })) {
    throw std::runtime_error("ippeveprinter didn't start: " + errorsSoFar());
  }
}

std::string Ippeve::uri() const { return fmt::format("ipp://localhost:{}/ipp/print", port_); }

IppMessage Ippeve::request(ipp_op_t operation) const {
  IppMessage message(ippNewRequest(operation), ippDelete);
  ippAddString(message.get(), IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr,
               uri().c_str());
  return message;
}

IppMessage Ippeve::send(IppMessage message) const {
  const std::unique_ptr<http_t, decltype(&httpClose)> http(
      httpConnect2("localhost", port_, nullptr, AF_INET, HTTP_ENCRYPTION_NEVER, 1, 5000, nullptr),
      httpClose);
  return {http ? cupsDoRequest(http.get(), message.release(), "/ipp/print") : nullptr, ippDelete};
}

IppMessage Ippeve::attributes(const std::vector<const char*>& requested) const {
  IppMessage message = request(IPP_OP_GET_PRINTER_ATTRIBUTES);
  ippAddStrings(message.get(), IPP_TAG_OPERATION, IPP_TAG_KEYWORD, "requested-attributes",
                static_cast<int>(requested.size()), nullptr, requested.data());
  return send(std::move(message));
}

std::string Ippeve::output(int job) const {
  const bool ended = eventually([&] {
    IppMessage message = request(IPP_OP_GET_JOB_ATTRIBUTES);
    ippAddInteger(message.get(), IPP_TAG_OPERATION, IPP_TAG_INTEGER, "job-id", job);
    const IppMessage answer = send(std::move(message));
    return ippGetInteger(ippFindAttribute(answer.get(), "job-state", IPP_TAG_ENUM), 0) >=
           IPP_JSTATE_CANCELED;
  });
  if (!ended) throw std::runtime_error("the job didn't end: " + errorsSoFar());
  for (const fs::directory_entry& file : fs::directory_iterator(root_ / "out")) {
    if (file.path().filename().string().starts_with(fmt::format("{}-", job))) return readFile(file);
  }
  return "";
}

}  // namespace gpdconv::test
