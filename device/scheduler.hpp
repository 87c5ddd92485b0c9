#pragma once

#include <cups/cups.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "device/address.hpp"
#include "device/queue.hpp"

namespace gpdconv::device {

/// What cupsd says of a queue.
struct QueueState {
  bool isClass = false;
  bool lacksFilter = false;
  bool distrustsFilter = false;  ///< others than root can change it
  bool takesPdf = false;
  bool announced = false;  ///< the server tells the network of its shared queues
};

/// The cupsd that CUPS_SERVER names, or else this machine's. libcups asks for a password where the
/// server wants one. Every fault is a support::Failure.
class Scheduler {
 public:
  Scheduler();

  const std::string& address() const { return address_; }

  /// The printers that cupsd's backends find, each with what it says that it is.
  std::vector<DeviceUri> devices();

  /// Empty if there is no such queue or class.
  std::optional<QueueState> state(const std::string& name);

  /// Makes the queue, or changes the one of that name, whose jobs stay.
  void put(const Queue& queue);

  void remove(const std::string& name);

  /// Prints one side in its true size. Returns the job's number.
  int print(const std::string& name, const std::string& title, const std::string& pdf);

 private:
  using Message = std::unique_ptr<ipp_t, decltype(&ippDelete)>;

  /// Null if the request failed; libcups then has the cause.
  Message send(Message request, const std::string& resource, const std::string& document = {});
  [[noreturn]] void fail(const std::string& action) const;

  std::string address_;
  std::unique_ptr<http_t, decltype(&httpClose)> connection_;
};

}  // namespace gpdconv::device
