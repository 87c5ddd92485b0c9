#pragma once

#include <condition_variable>
#include <functional>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

#include "convert/cli/output_files.hpp"

namespace gpdconv::convert {

/// Makes results 0, 1, 2... on several threads, and hands them over in that order. The threads work
/// only a little ahead, so memory doesn't grow with the number of results.
template <typename Result>
class InOrder {
 public:
  InOrder(std::size_t count, std::size_t jobs, std::function<Result(std::size_t)> make)
      : count_(count), make_(std::move(make)) {
    jobs = std::min(jobs, count);
    if (jobs < 2) return;
    ready_.resize(2 * jobs + 4);
    // An interrupt must reach the caller's thread, which knows whether a file is half written.
    const DeferredSignals deferred;
    try {
      while (workers_.size() < jobs) workers_.emplace_back([this] { work(); });
    } catch (const std::system_error&) {
      // Fewer threads will do.
    }
  }

  InOrder(const InOrder&) = delete;
  InOrder& operator=(const InOrder&) = delete;

  ~InOrder() {
    std::unique_lock lock(mutex_);
    started_ = count_;
    lock.unlock();
    room_.notify_all();
    for (std::thread& worker : workers_) worker.join();
  }

  /// Waits for the next result, or throws what making it threw.
  Result next() {
    if (workers_.empty()) return make_(taken_++);
    std::unique_lock lock(mutex_);
    std::future<Result>& slot = ready_[taken_ % ready_.size()];
    made_.wait(lock, [&] { return slot.valid(); });
    std::future<Result> result = std::move(slot);
    ++taken_;
    lock.unlock();
    room_.notify_one();
    return result.get();
  }

 private:
  void work() {
    std::unique_lock lock(mutex_);
    while (true) {
      room_.wait(lock, [&] { return started_ == count_ || started_ < taken_ + ready_.size(); });
      if (started_ == count_) return;
      const std::size_t index = started_++;
      lock.unlock();
      std::packaged_task<Result()> task([&] { return make_(index); });
      task();
      lock.lock();
      ready_[index % ready_.size()] = task.get_future();
      made_.notify_one();
    }
  }

  std::size_t count_;
  std::function<Result(std::size_t)> make_;
  std::mutex mutex_;
  std::condition_variable room_;
  std::condition_variable made_;
  std::vector<std::future<Result>> ready_;  ///< a ring
  std::size_t started_ = 0;
  std::size_t taken_ = 0;
  std::vector<std::thread> workers_;
};

}  // namespace gpdconv::convert
