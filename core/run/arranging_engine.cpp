#include "run/arranging_engine.hpp"

#include <atomic>
#include <mutex>
#include <utility>

#include "arrange/arranger.hpp"
#include "problem/error.hpp"

namespace snugpack {
namespace {

/// What siblings have in common.
struct SharedInventory {
  SharedInventory(std::shared_ptr<const Job> job, const MaterialGroup& group, SearchOptions options,
                  const Plan* kept)
      : inventory(std::move(job), group, kept), options(std::move(options)) {
    if (kept == nullptr) relaxation.emplace(inventory);
  }

  SearchOptions optionsOf(int lane) const {
    SearchOptions ofLane = options;
    ofLane.lane = lane;
    return ofLane;
  }

  const arrange::Inventory inventory;
  const SearchOptions options;
  std::optional<arrange::Relaxation> relaxation;

  std::mutex mutex;
  std::shared_ptr<const arrange::Finding> best;
  MaterialBound bound;
  std::atomic<std::int64_t> revision = 0;  ///< Of the last two.
};

class ArrangingEngine final : public Engine {
 public:
  ArrangingEngine(std::shared_ptr<SharedInventory> shared, int lane)
      : shared_(std::move(shared)),
        arranger_(shared_->inventory, shared_->relaxation ? &*shared_->relaxation : nullptr,
                  shared_->optionsOf(lane)) {}

  void step() override {
    arranger_.step();
    if (!firstEffort_) firstEffort_ = arranger_.effort();
  }

  bool finished() const override { return arranger_.finished(); }
  Effort effort() const override { return firstEffort_ ? arranger_.effort() - *firstEffort_ : 0; }
  std::int64_t revision() const override { return arranger_.revision(); }

  Totals totals() const override {
    const Tally& tally = arranger_.best()->tally;
    std::int64_t unplaced = 0;
    for (const UnplacedPart& pieces : arranger_.best()->plan.unplaced) unplaced += pieces.quantity;
    return {tally.cost, tally.length, tally.sheets, unplaced, tally.unplacedArea, tally.stockArea};
  }

  void addTo(Plan& plan) const override {
    const Plan& share = arranger_.best()->plan;
    plan.layouts.insert(plan.layouts.end(), share.layouts.begin(), share.layouts.end());
    plan.unplaced.insert(plan.unplaced.end(), share.unplaced.begin(), share.unplaced.end());
  }

  std::int64_t boundRevision() const override { return arranger_.boundRevision(); }
  MaterialBound bound() const override { return arranger_.bound(); }

  double worthOfGap() const override {
    const Tally& tally = arranger_.best()->tally;
    if (gapOf_ != revisions()) {
      gapOf_ = revisions();
      gap_ = tally.cost.toDouble() - (tally.unplacedArea == Cost() ? bound().cost.toDouble() : 0);
    }
    return gap_;
  }

  bool adopt(const Plan& plan) override {
    if (shared_->relaxation) arranger_.offer(arrange::arrangementOf(shared_->inventory, plan));
    // Its cuts are listed anew, and those of the plan may be better.
    return false;
  }

  void learn(const Tally& reached) override { arranger_.learn(reached); }
  void learn(const MaterialBound& proved) override { arranger_.raiseBound(proved); }

  std::unique_ptr<Engine> sibling(int lane) const override {
    return std::make_unique<ArrangingEngine>(shared_, lane);
  }

  void meetSiblings() override {
    if (!arranger_.best() || metAt_ == revisions() + shared_->revision) return;
    const std::lock_guard lock(shared_->mutex);
    if (shared_->best) arranger_.offer(shared_->best);
    arranger_.raiseBound(shared_->bound);
    if (!shared_->best || arranger_.best()->tally.betterThan(shared_->best->tally) ||
        bound() != shared_->bound) {
      shared_->best = arranger_.best();
      shared_->bound = bound();
      ++shared_->revision;
    }
    metAt_ = revisions() + shared_->revision;
  }

 private:
  std::int64_t revisions() const { return revision() + boundRevision(); }

  std::shared_ptr<SharedInventory> shared_;
  arrange::Arranger arranger_;
  std::optional<Effort> firstEffort_;
  std::int64_t metAt_ = -1;
  mutable std::int64_t gapOf_ = -1;  ///< It is asked for at every step, and slow to tell.
  mutable double gap_ = 0;
};

}  // namespace

std::unique_ptr<Engine> makeArrangingEngine(std::shared_ptr<const Job> job, const MaterialGroup& group,
                                            const SearchOptions& options) {
  if (options.algorithm == Algorithm::Rsra) {
    throw InputError(
        "The algorithm rsra packs only one strip, with no pins, defects or grain runs. Choose auto for this "
        "job.");
  }
  return std::make_unique<ArrangingEngine>(
      std::make_shared<SharedInventory>(std::move(job), group, options, nullptr), options.lane);
}

std::unique_ptr<Engine> makeCompletingEngine(std::shared_ptr<const Job> job, const MaterialGroup& group,
                                             const SearchOptions& options, const Plan& kept) {
  const SearchOptions automatic{.seed = options.seed, .parameters = options.parameters};
  return std::make_unique<ArrangingEngine>(
      std::make_shared<SharedInventory>(std::move(job), group, automatic, &kept), options.lane);
}

}  // namespace snugpack
