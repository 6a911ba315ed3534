#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "bounds/exact/fit_test.hpp"
#include "method/record.hpp"

namespace snugpack {

/// Raises the bound by refuting heights, which Klein and Scholl call destructive improvement (European
/// Journal of Operational Research 112, 1999). It asks whether ever larger subsets of a job's items fit under
/// a height. If some do not, neither do all, and few are much quicker to refute. The last subset is the whole
/// job, where a yes is a layout.
///
/// It first asks about heights near the lower bound, to raise that. Once this gets slow it asks about the
/// height just under the best layout's, where either answer is progress and a no ends the run.
class DestructiveBound {
 public:
  enum class Subsets : std::uint8_t {
    WidestFirst,   ///< Leaving out the narrow lets the reduction set the wide aside.
    LargestFirst,  ///< After those wider than half the strip.
    WholeJob,
  };

  struct Strategy {
    Subsets subsets;
    FitTest::Sweep sweep;
    bool staysLow = false;  ///< Never turns to the best layout's height.
  };

  /// The instance must outlive this.
  DestructiveBound(const Instance& instance, Strategy strategy, const ProverParameters& parameters,
                   std::uint64_t seed);

  /// Brings the question up to date with the record. False if there is nothing left that is worth asking.
  bool prepare(Record& record);

  /// Works on the prepared question for about `budget`.
  void advance(Record& record, Effort budget);

  /// Equal for two that are doing the same work.
  std::uint64_t question() const { return question_; }
  Effort spent() const { return spent_; }

 private:
  Length wantedHeight(const Record& record) const;
  void ask(Length height, Record& record);
  void conclude(FitTest::Verdict verdict, Record& record);
  void charge(Record& record, Effort effort);

  const Instance& instance_;
  Strategy strategy_;
  ProverParameters parameters_;
  std::vector<Kind> kinds_;          ///< In the order in which the search tries them.
  std::vector<std::size_t> rankOf_;  ///< For each item, the size of the first subset that has it.
  Length ceiling_ = 1;               ///< Above the height of all pieces in one stack.

  std::size_t subsetSize_ = 0;       ///< How many items are asked about.
  std::size_t leastSubsetSize_ = 0;  ///< Smaller subsets are no use even at the lower bound.
  bool low_ = true;
  Length stride_ = 1;  ///< By how much a no would raise the bound.

  std::optional<FitTest> test_;
  Length height_ = 0;
  std::uint64_t question_ = 0;
  std::int64_t size_ = 0;
  Effort spent_ = 0;
  Effort spentBeforeTest_ = 0;
};

}  // namespace snugpack
