#pragma once

#include <array>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "paper/decoder/starting_orders.hpp"
#include "paper/witness.hpp"
#include "problem/scaling.hpp"
#include "trace/decoder_steps.hpp"

namespace snugpack {

/// How a lane came to a layout.
struct RsraCourse {
  /// A layout that was lower than all before it.
  struct Gain {
    RsraStage stage = RsraStage::Perimeter;
    std::int64_t tried = 0;  ///< Which of the lane's layouts it was, from 1.
    Length height = 0;
  };

  std::array<Length, kStartingOrders> startingHeights{};  ///< Also of those that came after the layout.
  std::vector<Gain> gains;                                ///< The last is the layout.
  std::int64_t triedByLs = 0;
  std::int64_t triedBySra = 0;
};

/// Why `rsra` laid one material out as a plan has it.
struct LayoutTrace {
  std::shared_ptr<const Scaling> scaling;
  MaterialGroup group;
  RsraOptions options;
  RsraCourse course;
  Layout layout;
  std::vector<Placement> placements;  ///< The plan's own, beside the layout's positions.
  std::vector<DecoderStep> steps;
};

/// Runs one lane of `rsra` again, up to a plan's layout of one material. A lane's course depends on its
/// options alone, whatever other lanes find, so the search itself need keep nothing.
class RsraReplay final : private RsraWitness {
 public:
  /// `material` counts in `materialsOf(job)`, and the lane did no more than `work`. The plan must be valid.
  /// Throws InputError if the layout is of a kind that the decoder does not make.
  RsraReplay(const std::shared_ptr<const Job>& job, const Plan& plan, std::size_t material,
             const RsraOptions& options, std::int64_t work);

  /// Goes on until `stop`, asked before each step, says so. True once the replay is over.
  bool advance(const std::function<bool()>& stop = {});

  /// From 0 to 1. A replay may end early.
  double progress() const;

  /// Whether the lane has come to exactly the plan's layout.
  bool found() const { return !trace_.placements.empty(); }

  /// Once the replay is over. Throws InputError unless the layout was found.
  LayoutTrace trace() const;

 private:
  void see(RsraStage stage, const Sequence& sequence, Length height) override;
  void compareWithPlan();

  LayoutTrace trace_;
  std::vector<Placement> wanted_;
  Length wantedHeight_ = 0;
  double mostEffort_ = 0;
  std::unique_ptr<Method> method_;
  Record record_;
  Sequence sequence_;  ///< Of the last gain.
  std::int64_t tried_ = 0;
  bool reached_ = false;  ///< The lane has been as low as the plan.
};

/// The trace as JSON, in the job's terms. docs/paper.md has the format.
std::string writeTraces(const std::vector<LayoutTrace>& traces);

}  // namespace snugpack
