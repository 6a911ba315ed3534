#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "run/engine.hpp"
#include "search/search.hpp"

namespace snugpack {

/// "auto" or "rsra". Throws InputError for any other name.
Algorithm algorithmNamed(std::string_view name);

/// Throws the InputError for a plan to go on from in which the verifier found this fault.
[[noreturn]] void refuseStart(const std::string& fault);

/// What the bounds that cost little prove, without a search, in the order of `materialsOf(job)`. Throws
/// InputError unless the job passes `validate`.
std::vector<MaterialBound> quickBounds(const Job& job);

/// One lane's search on a job, in the job's terms: an Engine for each material. A thread or a worker drives
/// it in slices; it has no clock. Whatever is by material is in the order of `materialsOf(job)`.
class Run {
 public:
  static constexpr std::int64_t kNoWorkLimit = std::numeric_limits<std::int64_t>::max();

  /// Throws InputError unless the job passes `validate`.
  Run(Job job, const SearchOptions& options);

  /// A new run of the same job, for another thread. It may be asked for while this one searches.
  Run sibling(int lane) const { return {*this, lane}; }

  /// Afterwards this run holds the best of what it and its siblings had when they last met.
  void meetSiblings();

  /// Goes on from a plan, so that `plan()` is no worse in any material. Its bounds are not taken on trust.
  /// Throws InputError if it is not valid for the job.
  ///
  /// If a run begins with a plan that leaves pieces unplaced, it keeps that plan's layouts and adds the
  /// pieces. A material's layouts then give way only to less unplaced area, cost or area of stock, also
  /// where they come from a later call.
  void resume(const Plan& start);

  /// Searches until `work()` reaches `totalWork`, the run is finished, or `stop`, asked before each step,
  /// says so. The first step, which gives a plan, is always made. Slicing does not change the search's
  /// course.
  void advance(std::int64_t totalWork, const std::function<bool()>& stop = {});

  /// True once no cheaper plan can be found than the best of all lanes, which may not be this lane's.
  bool finished() const;
  std::int64_t work() const;

  /// Grows whenever this lane's best plan changes.
  std::int64_t revision() const;

  /// Changes whenever `bounds()` does, and is much quicker to tell.
  std::uint64_t boundRevision() const;
  std::vector<MaterialBound> bounds() const;

  /// What other lanes of the same job have reached, or proved.
  void learn(const std::vector<Tally>& reached);
  void learn(const std::vector<MaterialBound>& proved);

  /// Sums over the materials, much quicker to tell than the plan. Like that, only after `advance` or
  /// `resume`.
  Totals totals() const;

  /// This lane's best plan, verified, with all stats but the seconds. Throws std::logic_error if the verifier
  /// finds a fault.
  Plan plan() const;

  const Job& job() const { return *job_; }

 private:
  struct Material {
    bool finished() const;

    std::unique_ptr<Engine> engine;
    std::int64_t pieces = 0;
    std::optional<Tally> start{};  ///< Its share of `start_`.
    std::int64_t unplacedAtStart = 0;
    double due = 0;  ///< Its effort so far, each step's divided by its need at the time. The least goes next.
  };

  Run(const Run& other, int lane);

  void keep(const Plan& start);
  void step();

  std::shared_ptr<const Job> job_;
  SearchOptions options_;
  std::vector<Material> materials_;
  std::int64_t pieces_ = 0;
  bool keeps_ = false;  ///< It began with a plan whose layouts it keeps.
  bool started_ = false;
  std::optional<Plan> start_;  ///< A plan to go on from that the engines could not adopt in full.
  std::int64_t starts_ = 0;    ///< How often that has changed.
};

}  // namespace snugpack
