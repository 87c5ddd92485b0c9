#pragma once

#include <algorithm>
#include <future>
#include <list>
#include <memory>
#include <mutex>
#include <unordered_map>

namespace gpdconv::gpd::package {

/// Keeps the values used most recently, up to a budget in bytes. A value is made once however many
/// threads ask for it, and a failure is remembered like a value.
template <typename Key, typename Value>
class Cache {
 public:
  using Pointer = std::shared_ptr<const Value>;

  Cache(std::size_t budget, std::size_t (*bytesOf)(const Value&))
      : budget_(budget), bytesOf_(bytesOf) {}

  template <typename Make>
  Pointer get(const Key& key, const Make& make) {
    std::unique_lock lock(mutex_);
    if (const auto known = slots_.find(key); known != slots_.end()) {
      if (known->second.cost != 0) recent_.splice(recent_.end(), recent_, known->second.age);
      const std::shared_future<Pointer> value = known->second.value;
      lock.unlock();
      return value.get();
    }
    std::packaged_task<Pointer()> task(make);
    const std::shared_future<Pointer> future = slots_[key].value = task.get_future().share();
    lock.unlock();
    task();
    Pointer value = future.get();
    admit(key, bytesOf_(*value));
    return value;
  }

 private:
  struct Slot {
    std::shared_future<Pointer> value;
    std::size_t cost = 0;  ///< 0 until the value is made
    typename std::list<Key>::iterator age;
  };

  void admit(const Key& key, std::size_t bytes) {
    const std::lock_guard lock(mutex_);
    Slot& slot = slots_.at(key);
    // A few values stay however large they are, or an archive and one inside it would keep
    // pushing each other out.
    slot.cost = std::clamp<std::size_t>(bytes, 1, budget_ / 3);
    slot.age = recent_.insert(recent_.end(), key);
    for (held_ += slot.cost; held_ > budget_; recent_.pop_front()) {
      held_ -= slots_.extract(recent_.front()).mapped().cost;
    }
  }

  std::size_t budget_;
  std::size_t (*bytesOf_)(const Value&);
  std::mutex mutex_;
  std::unordered_map<Key, Slot> slots_;
  std::list<Key> recent_;  ///< oldest first
  std::size_t held_ = 0;
};

}  // namespace gpdconv::gpd::package
