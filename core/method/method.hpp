#pragma once

#include "method/record.hpp"

namespace snugpack {

/// What a step aims to spend, where its work can be cut at any point.
inline constexpr Effort kEffortInStep = 4000;

/// One way of finding better packings or higher bounds, run in small steps.
class Method {
 public:
  virtual ~Method() = default;

  /// Does a millisecond of work or less, or one whole layout where that costs more, and writes what it found
  /// and the effort it spent (at least one) to the record.
  virtual void step(Record& record) = 0;

  /// True once further steps can bring nothing.
  virtual bool exhausted() const { return false; }
};

}  // namespace snugpack
