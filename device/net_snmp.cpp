#include "device/net_snmp.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

// Net-SNMP's configuration must precede its other headers.
#include <net-snmp/net-snmp-config.h>
//
#include <net-snmp/net-snmp-includes.h>

#include <cstring>
#include <memory>

#include "device/codes.hpp"

namespace gpdconv::device {
namespace {

[[noreturn]] void failToLoad() {
  throw support::Failure(
      codes::kNoSnmp, std::string(),
      fmt::format("asking a printer needs Net-SNMP's library; install it ({})", dlerror()));
}

void* loadNetSnmp() {
  void* library = dlopen(GPDCONV_NETSNMP, RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) failToLoad();
  return library;
}

void* netSnmpSymbol(void* library, const char* name) {
  void* symbol = dlsym(library, name);
  if (symbol == nullptr) failToLoad();
  return symbol;
}

// The types are those of the headers, so the compiler checks each call as if it were linked.
#define GPDCONV_SYMBOL(name) reinterpret_cast<decltype(&::name)>(netSnmpSymbol(library, #name))

struct NetSnmp {
  void* library = loadNetSnmp();
  decltype(&::netsnmp_ds_set_boolean) setFlag = GPDCONV_SYMBOL(netsnmp_ds_set_boolean);
  decltype(&::netsnmp_register_loghandler) logTo = GPDCONV_SYMBOL(netsnmp_register_loghandler);
  decltype(&::snmp_sess_init) initSession = GPDCONV_SYMBOL(snmp_sess_init);
  decltype(&::snmp_sess_open) open = GPDCONV_SYMBOL(snmp_sess_open);
  decltype(&::snmp_sess_close) close = GPDCONV_SYMBOL(snmp_sess_close);
  decltype(&::snmp_sess_synch_response) exchange = GPDCONV_SYMBOL(snmp_sess_synch_response);
  decltype(&::snmp_pdu_create) createPdu = GPDCONV_SYMBOL(snmp_pdu_create);
  decltype(&::snmp_add_null_var) addName = GPDCONV_SYMBOL(snmp_add_null_var);
  decltype(&::snmp_free_pdu) freePdu = GPDCONV_SYMBOL(snmp_free_pdu);
  decltype(&::snmp_errstring) errorText = GPDCONV_SYMBOL(snmp_errstring);

  NetSnmp() {
    for (const int flag :
         {NETSNMP_DS_LIB_DONT_READ_CONFIGS, NETSNMP_DS_LIB_DONT_LOAD_HOST_FILES,
          NETSNMP_DS_LIB_DONT_PERSIST_STATE, NETSNMP_DS_LIB_DISABLE_PERSISTENT_LOAD,
          NETSNMP_DS_LIB_DISABLE_PERSISTENT_SAVE}) {
      setFlag(NETSNMP_DS_LIBRARY_ID, flag, 1);
    }
    logTo(NETSNMP_LOGHANDLER_NONE, LOG_DEBUG);  // else it writes to standard error
  }
};

#undef GPDCONV_SYMBOL

const NetSnmp& netSnmp() {
  static const NetSnmp loaded;
  return loaded;
}

Oid toOid(const oid* parts, std::size_t count) { return {parts, parts + count}; }

Value valueOf(const netsnmp_variable_list& variable) {
  const netsnmp_vardata& data = variable.val;
  switch (variable.type) {
    case ASN_INTEGER:
      return {Value::Type::Number, std::to_string(*data.integer)};
    case ASN_COUNTER:
    case ASN_GAUGE:
    case ASN_TIMETICKS:
      return {Value::Type::Number, std::to_string(static_cast<std::uint32_t>(*data.integer))};
    case ASN_COUNTER64:
      return {Value::Type::Number,
              std::to_string(std::uint64_t{data.counter64->high} << 32 | data.counter64->low)};
    case ASN_OCTET_STR:
    case ASN_OPAQUE:
      return {Value::Type::Text, {data.string, data.string + variable.val_len}};
    case ASN_OBJECT_ID:
      return {Value::Type::Name, dotted(toOid(data.objid, variable.val_len / sizeof(oid)))};
    default:
      return {};
  }
}

Reply replyIn(const netsnmp_pdu& response) {
  if (response.errstat == SNMP_ERR_NOSUCHNAME) return {Reply::Kind::Absent};
  if (response.errstat != SNMP_ERR_NOERROR) {
    return {.kind = Reply::Kind::Refused,
            .value = {.text = netSnmp().errorText(static_cast<int>(response.errstat))}};
  }
  const netsnmp_variable_list* variable = response.variables;
  if (variable == nullptr) return {.kind = Reply::Kind::Refused, .value = {.text = "no value"}};
  if (variable->type == SNMP_NOSUCHOBJECT || variable->type == SNMP_NOSUCHINSTANCE ||
      variable->type == SNMP_ENDOFMIBVIEW) {
    return {Reply::Kind::Absent};
  }
  return {Reply::Kind::Found, toOid(variable->name, variable->name_length), valueOf(*variable)};
}

}  // namespace

SnmpSession::SnmpSession(std::string peer, std::string community, SnmpVersion version,
                         std::chrono::milliseconds patience) {
  netsnmp_session settings;
  netSnmp().initSession(&settings);
  settings.peername = peer.data();
  settings.version = version == SnmpVersion::V1 ? SNMP_VERSION_1 : SNMP_VERSION_2c;
  settings.community = reinterpret_cast<unsigned char*>(community.data());
  settings.community_len = community.size();
  settings.timeout = std::chrono::microseconds(patience).count();
  settings.retries = 0;
  handle_ = netSnmp().open(&settings);
  if (handle_ != nullptr) return;
  throw support::Failure(
      codes::kNoAnswer, std::string(),
      fmt::format("can't open a socket to {}: {}", peer, std::strerror(settings.s_errno)));
}

SnmpSession::~SnmpSession() { netSnmp().close(handle_); }

Reply SnmpSession::ask(Request request, const Oid& name) {
  const NetSnmp& library = netSnmp();
  netsnmp_pdu* question =
      library.createPdu(request == Request::Get ? SNMP_MSG_GET : SNMP_MSG_GETNEXT);
  const std::vector<oid> parts(name.begin(), name.end());
  library.addName(question, parts.data(), parts.size());
  netsnmp_pdu* answer = nullptr;
  const int status = library.exchange(handle_, question, &answer);  // which frees the question
  const std::unique_ptr<netsnmp_pdu, decltype(library.freePdu)> owned(answer, library.freePdu);
  return status == STAT_SUCCESS && owned ? replyIn(*owned) : Reply{};
}

}  // namespace gpdconv::device
