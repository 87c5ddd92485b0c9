#include "device/agent.hpp"

#include <fmt/core.h>
#include <netdb.h>

#include <algorithm>
#include <array>
#include <future>
#include <thread>

#include "device/codes.hpp"
#include "support/text.hpp"

namespace gpdconv::device {
namespace {

constexpr std::chrono::seconds kPatience{1};
constexpr int kMostSilences = 4;
constexpr std::size_t kMostRows = 1000;
constexpr std::size_t kMostTextBytes = 1024;
constexpr std::chrono::seconds kLongestTalk{30};

/// The peer as Net-SNMP spells it, or "". IPv4 comes first, as all printers answer there.
std::string lookUpPeer(const Endpoint& endpoint) {
  const addrinfo hints{.ai_socktype = SOCK_DGRAM};
  addrinfo* list = nullptr;
  if (getaddrinfo(endpoint.host.c_str(), nullptr, &hints, &list) != 0) return {};
  const std::unique_ptr<addrinfo, decltype(&freeaddrinfo)> owned(list, freeaddrinfo);
  const addrinfo* best = list;
  for (const addrinfo* one = list; one != nullptr && best->ai_family != AF_INET;
       one = one->ai_next) {
    if (one->ai_family == AF_INET) best = one;
  }
  std::array<char, NI_MAXHOST> number{};
  if (getnameinfo(best->ai_addr, best->ai_addrlen, number.data(), number.size(), nullptr, 0,
                  NI_NUMERICHOST) != 0) {
    return {};
  }
  return (best->ai_family == AF_INET ? "udp:" : "udp6:") +
         Endpoint{number.data(), endpoint.port}.text();
}

/// A printer that is off leaves its mDNS name unanswered too, and getaddrinfo() has no time limit.
std::string findPeer(const Endpoint& endpoint) {
  std::packaged_task<std::string()> task([endpoint] { return lookUpPeer(endpoint); });
  std::future<std::string> result = task.get_future();
  std::thread(std::move(task)).detach();
  const bool ready = result.wait_for(kPatience * (kMostSilences - 1)) == std::future_status::ready;
  std::string peer = ready ? result.get() : "";
  if (!peer.empty()) return peer;
  throw support::Failure(codes::kNoAnswer, endpoint.host, "this host can't be found");
}

std::string faultIn(const Reply& reply, const Oid& root) {
  if (reply.kind == Reply::Kind::Silence) return "the printer stopped answering";
  if (reply.kind != Reply::Kind::Refused) return {};
  return fmt::format("the printer refused to read {}: {}", dotted(root), reply.value.text);
}

}  // namespace

Agent::Agent(const Endpoint& endpoint, const std::string& community) : address_(endpoint.text()) {
  const std::string peer = findPeer(endpoint);
  silences_ = static_cast<int>((Clock::now() - start_) / kPatience);
  const Oid sysDescr{1, 3, 6, 1, 2, 1, 1, 1, 0};
  // An agent ignores a version that it doesn't speak, so the two take turns.
  for (int turn = 0; silences_ < kMostSilences; ++turn, ++silences_) {
    const SnmpVersion version = turn % 2 == 0 ? SnmpVersion::V2c : SnmpVersion::V1;
    session_ = std::make_unique<SnmpSession>(peer, community, version, kPatience);
    if (session_->ask(Request::Get, sysDescr).kind != Reply::Kind::Silence) return;
  }
  throw support::Failure(codes::kNoAnswer, address_,
                         "the printer doesn't answer; check that it is on, that SNMP v1 or v2c is "
                         "enabled in it, and that --community is its read community");
}

Reply Agent::ask(Request request, const Oid& name) {
  for (; silences_ < kMostSilences; ++silences_) {
    if (Clock::now() - start_ > kLongestTalk) {
      return {.kind = Reply::Kind::Refused,
              .value = {.text = fmt::format("no end after {} seconds", kLongestTalk.count())}};
    }
    Reply reply = session_->ask(request, name);
    reply.value.text.resize(std::min(reply.value.text.size(), kMostTextBytes));
    if (reply.kind != Reply::Kind::Silence) return reply;
  }
  return {};
}

Table Agent::walk(const Oid& root) {
  Table table;
  Reply reply = ask(Request::GetNext, root);
  for (; reply.kind == Reply::Kind::Found; reply = ask(Request::GetNext, table.rows.back().name)) {
    if (reply.name <= (table.rows.empty() ? root : table.rows.back().name)) {
      table.fault = fmt::format("the printer's table {} runs in a circle", dotted(root));
    } else if (!isUnder(reply.name, root)) {
      break;
    } else if (table.rows.size() == kMostRows) {
      table.fault =
          fmt::format("the printer's table {} has no end after {} rows", dotted(root), kMostRows);
    }
    if (!table.fault.empty()) return table;
    table.rows.push_back({std::move(reply.name), std::move(reply.value)});
  }
  table.fault = faultIn(reply, root);
  if (!table.rows.empty() || !table.fault.empty()) return table;
  reply = ask(Request::Get, root);  // the name may be that of one object
  if (reply.kind == Reply::Kind::Found && reply.name == root) {
    table.rows.push_back({root, std::move(reply.value)});
  }
  table.fault = faultIn(reply, root);
  return table;
}

const Table& Agent::table(const Oid& root) {
  const auto known = tables_.find(root);
  return known != tables_.end() ? known->second : tables_.emplace(root, walk(root)).first->second;
}

std::string tidied(std::string text) {
  text.erase(text.find_last_not_of('\0') + 1);
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '\t' || c == '\r' || c == '\n'; }, ' ');
  return std::string(support::trimmed(text));
}

std::string inQuotes(std::string_view text) {
  constexpr std::size_t kMostShown = 60;
  const bool plain = support::printable(text) == text;
  const std::string start =
      plain ? support::truncateUtf8(text, kMostShown) : std::string(text.substr(0, kMostShown));
  std::string shown;
  for (const unsigned char byte : start) {
    const bool safe = plain || (byte >= ' ' && byte <= '~');
    shown += safe ? std::string(1, static_cast<char>(byte)) : fmt::format("\\x{:02X}", byte);
  }
  return '"' + shown + (start.size() < text.size() ? "...\"" : "\"");
}

}  // namespace gpdconv::device
