#pragma once

#include <optional>
#include <tuple>
#include <vector>

#include "fill/saw/work_annealer.hpp"
#include "search/finish/parameters.hpp"

namespace snugpack {

/// Lowers the work at the saw of the record's packing, on the same sheets or under the same height. A *pass*
/// deals the sheets out to windows, and anneals each window. Passes with wide windows, which grow longer,
/// take turns with passes of a few sheets at a time, which succeed where the plan is too tight for the
/// former.
class LessWork {
 public:
  /// The instance and the parameters must outlive it.
  LessWork(const Instance& instance, const FinishParameters& parameters, std::uint64_t seed);

  /// False once it has made its passes for the record's cost and stock.
  bool hasWork(const Record& record) const { return spent_ != record.score().spent() || !passes_.empty(); }

  void step(Record& record);

 private:
  enum class Reach { Sorting, Wide, Narrow, Appraising };

  struct Pass {
    Reach reach;
    Effort effortOfPiece;
  };

  struct Sheet {
    Layout layout;
    Appraisal appraisal;
  };

  void planPasses(const Record& record);
  void beginPass(Record& record);
  std::vector<SawnSheet> takeWindow(Reach reach, Record& record);
  void beginWindow(Record& record);
  void endWindow(Record& record);
  void offer(Record& record);
  Sheet sorted(FlatTree tree, const Layout& old, Record& record) const;
  std::int32_t restOf(std::size_t index) const;

  const Instance& instance_;
  const FinishParameters& parameters_;
  Random random_;
  WorkAnnealer annealer_;
  std::optional<Appraiser> appraiser_;
  std::tuple<double, std::int64_t, double> spent_{-1, 0, 0};
  std::vector<Pass> passes_;  ///< Those still to end, the next last.
  std::int64_t mostLayouts_ = 0;

  // Of the pass at hand.
  std::vector<Sheet> sheets_;
  std::int64_t revision_ = -1;        ///< Of the record, when it held `sheets_` or better.
  std::vector<std::size_t> waiting_;  ///< The sheets that have not been in a window.
  std::vector<std::size_t> window_;
  std::int32_t repeat_ = 1;
  std::size_t leader_ = 0;  ///< The sheet whose offcut counts.
  bool improved_ = false;
};

}  // namespace snugpack
