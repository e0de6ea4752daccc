#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

namespace stereoatlas {

// Data that never changes, so that tables and threads can share it.
template <class T>
using Shared = std::shared_ptr<const T>;
template <class T>
Shared<T> share(T value) {
  return std::make_shared<const T>(std::move(value));
}

// Shared data that may not be made until it is first read, so that a job pays only for the columns that it
// uses. It is read as a pointer is, from any thread. Testing it for null makes nothing.
template <class T>
class Deferred {
 public:
  Deferred() = default;
  Deferred(std::nullptr_t) {}
  Deferred(Shared<T> ready) : ready_(std::move(ready)) {}

  // Other readers wait while `make` runs, so it must not wait for tasks itself. If it throws, the next reader
  // tries again.
  static Deferred by(std::function<T()> make) {
    Deferred deferred;
    deferred.pending_ = std::make_shared<Pending>();
    deferred.pending_->make = std::move(make);
    return deferred;
  }

  explicit operator bool() const { return ready_ || pending_; }
  // Whether it was given as a way to make it, whether or not that has run.
  bool is_deferred() const { return pending_ != nullptr; }
  // Whether one is a copy of the other.
  friend bool operator==(const Deferred&, const Deferred&) = default;

  const T* get() const { return pending_ ? &**this : ready_.get(); }
  const T* operator->() const { return &**this; }
  const T& operator*() const {
    if (!pending_) return *ready_;
    const T* made = pending_->made.load(std::memory_order_acquire);
    return made != nullptr ? *made : pending_->finish();
  }

 private:
  struct Pending {
    const T& finish() {
      const std::lock_guard lock(mutex);
      if (!value) value = make();
      make = nullptr;
      made.store(&*value, std::memory_order_release);
      return *value;
    }

    std::mutex mutex;
    std::function<T()> make;
    std::optional<T> value;
    std::atomic<const T*> made = nullptr;
  };

  Shared<T> ready_;
  std::shared_ptr<Pending> pending_;
};

}  // namespace stereoatlas
