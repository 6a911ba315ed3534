#pragma once

#include <memory>
#include <vector>

#include "method/method.hpp"
#include "search/parameters.hpp"

namespace snugpack {

/// Shares the time among methods, with more for those that have lately lowered the height or raised the
/// bound.
class Schedule final : public Method {
 public:
  /// Without `adapts`, the shares stay as they were given.
  explicit Schedule(const ScheduleParameters& parameters, bool adapts = true)
      : parameters_(parameters), adapts_(adapts) {}

  void add(std::unique_ptr<Method> method, double share);

  void step(Record& record) override;
  bool exhausted() const override { return members_.empty(); }

 private:
  struct Member {
    std::unique_ptr<Method> method;
    double share = 1;
    /// The effort of its steps so far, each divided by its share at the time. The least goes next.
    double due = 0;
    Effort lastSuccess = 0;
  };

  double boost(const Member& member, Effort now) const;

  ScheduleParameters parameters_;
  std::vector<Member> members_;
  Effort lastSuccess_ = -1;
  bool adapts_;
};

}  // namespace snugpack
