#include "tests/device/simulators.hpp"

#include <fmt/core.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>

#include "support/text.hpp"

namespace gpdconv::test {
namespace {

std::string hexadecimal(std::string_view bytes) {
  std::string digits;
  for (const unsigned char byte : bytes) digits += fmt::format("{:02x}", byte);
  return digits;
}

std::string snmpdLine(const std::string& oid, const SnmpObject& object) {
  const std::string start = "override ." + oid;
  if (object.type == SnmpObject::Type::Number) return start + " integer " + object.value + '\n';
  if (object.type == SnmpObject::Type::Name) return start + " object_id ." + object.value + '\n';
  return start + " octet_str 0x" + hexadecimal(object.value) + '\n';
}

/// snmpsim wants the objects in the order of a walk.
std::string snmpsimRecords(const SnmpObjects& objects) {
  std::map<std::vector<unsigned long>, std::string> lines;
  for (const auto& [oid, object] : objects) {
    std::vector<unsigned long> parts;
    for (const std::string& part : support::split(oid, '.')) parts.push_back(std::stoul(part));
    lines[parts] = object.type == SnmpObject::Type::Text
                       ? fmt::format("{}|4x|{}\n", oid, hexadecimal(object.value))
                       : fmt::format("{}|{}|{}\n", oid,
                                     object.type == SnmpObject::Type::Number ? 2 : 6, object.value);
  }
  std::string text;
  for (const auto& [parts, line] : lines) text += line;
  return text;
}

void awaitMessage(const Process& server, std::string_view message) {
  if (eventually([&] { return server.errorsSoFar().find(message) != std::string::npos; })) return;
  throw std::runtime_error("the simulator didn't start: " + server.errorsSoFar());
}

}  // namespace

LoopbackSocket::LoopbackSocket(int type) : descriptor(socket(AF_INET, type | SOCK_CLOEXEC, 0)) {
  sockaddr_in own{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof own;
  if (bind(descriptor.number(), reinterpret_cast<sockaddr*>(&own), size) != 0 ||
      getsockname(descriptor.number(), reinterpret_cast<sockaddr*>(&own), &size) != 0) {
    throw std::runtime_error("no loopback port is free");
  }
  port = ntohs(own.sin_port);
}

Snmpd::Snmpd(const SnmpObjects& objects, const std::string& version, const std::string& community)
    : address_(LoopbackSocket(SOCK_DGRAM).address()) {
  std::string configuration = fmt::format(
      "com2sec reader 127.0.0.1 {}\ngroup readers {} reader\nview all included .1\n"
      "access readers \"\" any noauth exact all none none\n",
      community, version);
  for (const auto& [oid, object] : objects) configuration += snmpdLine(oid, object);
  server_.emplace(
      std::vector<std::string>{"snmpd", "-f", "-r", "-Le", "-I", "override,vacm_conf", "-C", "-c",
                               folder_.write("printer.conf", configuration), "udp:" + address_},
      RunOptions{.environment = {{"MIBS", ""},
                                 {"MIBDIRS", folder_.path()},
                                 {"SNMP_PERSISTENT_DIR", folder_.path()}}});
  awaitMessage(*server_, "NET-SNMP version");
}

Snmpsim::Snmpsim(const std::map<std::string, SnmpObjects>& printers)
    : address_(LoopbackSocket(SOCK_DGRAM).address()) {
  for (const auto& [community, objects] : printers) {
    folder_.write("data/" + community + ".snmprec", snmpsimRecords(objects));
  }
  for (const char* name : {"cache", "variations"}) fs::create_directory(folder_ / name);
  fs::permissions(folder_ / "cache", fs::perms::all);
  std::vector<std::string> command{"snmpsimd",
                                   "--v2c-arch",
                                   "--logging-method=stderr",
                                   "--data-dir=" + (folder_ / "data").string(),
                                   "--cache-dir=" + (folder_ / "cache").string(),
                                   "--variation-modules-dir=" + (folder_ / "variations").string(),
                                   "--agent-udpv4-endpoint=" + address_};
  if (geteuid() == 0) {
    command.insert(command.end(), {"--process-user=nobody", "--process-group=nogroup"});
  }
  server_.emplace(command);
  awaitMessage(*server_, "Listening at");
}

StuckAgent::StuckAgent(int answers)
    : socket_(SOCK_DGRAM), thread_([this, answers] { serve(answers); }) {}

StuckAgent::~StuckAgent() {
  stopping_ = true;
  thread_.join();
}

void StuckAgent::serve(int answers) {
  // The message's sequence, its version and the community "public" come before the request's type.
  constexpr std::size_t kTypeAt = 2 + 3 + 8;
  constexpr unsigned char kGet = 0xA0;
  constexpr unsigned char kGetNext = 0xA1;
  constexpr unsigned char kResponse = 0xA2;
  pollfd waiting{socket_.descriptor.number(), POLLIN};
  while (!stopping_) {
    if (poll(&waiting, 1, 20) != 1) continue;
    std::array<unsigned char, 512> packet{};
    sockaddr_in peer{};
    socklen_t size = sizeof peer;
    auto* from = reinterpret_cast<sockaddr*>(&peer);
    const ssize_t length = recvfrom(waiting.fd, packet.data(), packet.size(), 0, from, &size);
    if (packet[kTypeAt] != kGet && packet[kTypeAt] != kGetNext) otherRequest_ = true;
    packet[kTypeAt] = kResponse;
    if (++requests_ <= answers) sendto(waiting.fd, packet.data(), length, 0, from, size);
  }
}

}  // namespace gpdconv::test
