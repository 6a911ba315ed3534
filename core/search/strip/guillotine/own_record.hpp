#pragma once

#include <functional>
#include <memory>

#include "search/method.hpp"

namespace snugpack {

/// Runs a method for other rules of cutting than the job's, on a record of its own that knows the heights and
/// bounds of the job's. `adopt` is given each layout that is lower than the method's last.
class OnOwnRecord final : public Method {
 public:
  using Adopt = std::function<void(const Layout& found, Record& record)>;

  OnOwnRecord(std::unique_ptr<Method> method, Adopt adopt)
      : method_(std::move(method)), adopt_(std::move(adopt)) {}

  void step(Record& record) override {
    own_.learnHeight(record.height());
    own_.raiseBound(record.lowerBound());
    const Effort effort = own_.effort();
    const std::int64_t revision = own_.revision();
    method_->step(own_);
    record.spend(own_.effort() - effort);
    record.raiseBound(own_.lowerBound());
    if (own_.revision() != revision) adopt_(own_.best(), record);
  }

  bool exhausted() const override { return method_->exhausted() || own_.lowerBound() >= own_.height(); }

 private:
  std::unique_ptr<Method> method_;
  Adopt adopt_;
  Record own_;
};

}  // namespace snugpack
