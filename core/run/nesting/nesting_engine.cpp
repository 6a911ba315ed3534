#include "run/nesting_engine.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <utility>

#include "nest/stock/stock_search.hpp"
#include "problem/error.hpp"
#include "run/nesting/boxing.hpp"
#include "run/nesting/gridding.hpp"

namespace snugpack::nesting {
namespace {

/// The first step gives the boxes so much, and then the first filling of the stock.
constexpr Effort kFirstEffortOfBoxes = 200'000;
constexpr Effort kFirstEffortOfFilling = 3'000'000;
constexpr Effort kEffortOfStep = 2'000;

/// Of the effort, while the boxes have the best layouts, and while they might still get them.
constexpr double kShareOfLeadingBoxes = 0.5;
constexpr double kShareOfTrailingBoxes = 0.08;

/// What it costs to turn a piece into a placement, and how many times as long a search goes on before it does
/// so again.
constexpr Effort kEffortToDraft = 8;
constexpr Effort kSearchToDrafting = 10;

/// A lane takes up better layouts from elsewhere only each time that its age has grown by this share, so that
/// lanes have time to differ.
constexpr Effort kAgesInRound = 6;
constexpr Effort kShortestRound = 4'000'000;

/// Once the cost is proved, the offcut is made larger until nothing is gained for so long, and for no more
/// than a few such spans.
constexpr Effort kTidyingForPiece = 1'000'000;
constexpr Effort kMostTidying = 60'000'000;
constexpr Effort kSpansOfTidying = 5;

/// What siblings have in common.
struct SharedOrder {
  SharedOrder(std::shared_ptr<const Job> job, const MaterialGroup& group, SearchOptions options,
              const Plan* kept)
      : order(std::move(job), group, kept),
        options(std::move(options)),
        boxing(order, this->options),
        quickBound(quickNestingBoundOf(*order.job, group)),
        keeps(kept != nullptr) {
    if (order.pieces > 0 && !order.grounds.empty()) gridding.emplace(order, this->options.parameters.nest);
  }

  const Order order;
  const SearchOptions options;
  const Boxing boxing;
  const MaterialBound quickBound;
  const bool keeps;
  std::optional<Gridding> gridding;

  std::mutex mutex;
  std::shared_ptr<const Result> best;
  std::atomic<std::int64_t> revision = 0;  ///< Of the last.
};

/// Runs the search for outlines beside that for their boxes, and holds the best that either or anyone else
/// has found.
class NestingEngine final : public Engine {
 public:
  NestingEngine(std::shared_ptr<SharedOrder> shared, int lane)
      : shared_(std::move(shared)),
        order_(shared_->order),
        lane_(lane),
        drafter_(order_),
        bound_(shared_->quickBound) {}

  void step() override {
    if (!firstEffort_) return start();
    ++spent_;
    if (!search_) return;
    if (boxesAreDue()) return stepBoxes(kEffortOfStep);
    if (best_ != searchKnows_ && (search_->effort() >= nextRound_ || search_->exhausted())) suggestBest();
    stepSearch(kEffortOfStep);
  }

  bool finished() const override {
    if (!firstEffort_) return false;
    if (!search_) return true;
    if (provedAt_) {
      const Effort span = std::min(kMostTidying, kTidyingForPiece * order_.pieces);
      if (isOneStrip() ||
          clock() > std::min(std::max(*provedAt_, lastGain_) + span, *provedAt_ + kSpansOfTidying * span))
        return true;
    }
    return search_->exhausted() && !searchHasNews_ && best_ == searchKnows_ && shareOfBoxes() == 0;
  }

  Effort effort() const override { return firstEffort_ ? clock() - *firstEffort_ : 0; }
  std::int64_t revision() const override { return revision_; }

  Totals totals() const override {
    const Tally& tally = best_->tally;
    std::int64_t unplaced = 0;
    for (const UnplacedPart& pieces : best_->share.unplaced) unplaced += pieces.quantity;
    return {tally.cost, tally.length, tally.sheets, unplaced, tally.unplacedArea, tally.stockArea};
  }

  void addTo(Plan& plan) const override {
    const Plan& share = best_->share;
    plan.layouts.insert(plan.layouts.end(), share.layouts.begin(), share.layouts.end());
    plan.unplaced.insert(plan.unplaced.end(), share.unplaced.begin(), share.unplaced.end());
  }

  std::int64_t boundRevision() const override { return boundRevision_; }
  MaterialBound bound() const override { return bound_; }
  double worthOfGap() const override { return gap_; }

  bool adopt(const Plan& plan) override {
    if (!shared_->keeps) offer(std::make_shared<const Result>(resultIn(order_, plan)));
    return true;
  }

  void learn(const Tally& reached) override {
    if (!provedAt_ && meetsBound(reached)) provedAt_ = clock();
  }

  void learn(const MaterialBound& proved) override {
    if (std::tie(proved.cost, proved.length) <= std::tie(bound_.cost, bound_.length)) return;
    bound_ = proved;
    ++boundRevision_;
    if (best_) learn(best_->tally);
  }

  std::unique_ptr<Engine> sibling(int lane) const override {
    return std::make_unique<NestingEngine>(shared_, lane);
  }

  void meetSiblings() override {
    if (!best_ || metAt_ == revision_ + shared_->revision) return;
    const std::lock_guard lock(shared_->mutex);
    if (shared_->best && shared_->best != best_) offer(shared_->best);
    if (!shared_->best || best_->tally.betterThan(shared_->best->tally)) {
      shared_->best = best_;
      ++shared_->revision;
    }
    metAt_ = revision_ + shared_->revision;
  }

 private:
  Effort effortOfBoxes() const { return boxes_ ? boxes_->effort() : 0; }
  Effort clock() const { return spent_ + effortOfBoxes() + (search_ ? search_->effort() : 0); }
  Effort effortToDraft() const { return kEffortToDraft * (order_.pieces + std::ssize(order_.job->parts)); }
  bool isOneStrip() const { return bound_.length > Decimal(); }

  bool meetsBound(const Tally& tally) const {
    return tally.unplacedArea == Cost() && tally.cost <= bound_.cost &&
           (!isOneStrip() || tally.length <= bound_.length);
  }

  void start() {
    boxes_ = shared_->boxing.engineFor(lane_);
    if (boxes_) {
      boxes_->step();
      stepBoxes(kFirstEffortOfBoxes);
    } else {
      offer(draft({}));
    }
    if (shared_->gridding) {
      const SearchOptions& options = shared_->options;
      search_.emplace(shared_->gridding->task(), options.parameters.nest,
                      scramble(options.seed) + static_cast<std::uint64_t>(lane_));
      while (!search_->best() && search_->effort() < kFirstEffortOfFilling) stepSearch(kEffortOfStep);
    }
    firstEffort_ = clock();
  }

  /// Their bound is none for outlines. It only tells that boxes can do no better.
  double shareOfBoxes() const {
    if (!boxes_ || boxes_->finished()) return boxes_ && boxesSeen_ != boxes_->revision() ? 1 : 0;
    if (!search_->best()) return kShareOfTrailingBoxes;
    if (best_ == ofBoxes_) return kShareOfLeadingBoxes;
    if (judgedBoxesAt_ != revision_ + boxes_->boundRevision()) {
      judgedBoxesAt_ = revision_ + boxes_->boundRevision();
      const Tally& tally = best_->tally;
      const MaterialBound least = boxes_->bound();
      boxesMayWin_ = tally.unplacedArea != Cost() || least.cost < tally.cost ||
                     (isOneStrip() && least.length < tally.length);
    }
    return boxesMayWin_ && !search_->exhausted() ? kShareOfTrailingBoxes : 0;
  }

  bool boxesAreDue() const {
    const double share = shareOfBoxes();
    return share > 0 && (search_->exhausted() || share == 1 ||
                         static_cast<double>(effortOfBoxes()) < share * static_cast<double>(clock()));
  }

  void stepBoxes(Effort effort) {
    for (const Effort end = clock() + effort; clock() < end && !boxes_->finished(); ++spent_) boxes_->step();
    if (boxesSeen_ == boxes_->revision() ||
        (firstEffort_ && clock() < nextDraftOfBoxes_ && !boxes_->finished()))
      return;
    boxesSeen_ = boxes_->revision();
    nextDraftOfBoxes_ = clock() + kSearchToDrafting * effortToDraft();
    ofBoxes_ = draft(shared_->boxing.draftsOf(*boxes_));
    offer(ofBoxes_);
  }

  void stepSearch(Effort effort) {
    for (const Effort end = search_->effort() + effort; search_->effort() < end;)
      searchHasNews_ = search_->step() || searchHasNews_;
    if (!searchHasNews_ || (clock() < nextDraftOfSearch_ && !search_->exhausted())) return;
    searchHasNews_ = false;
    nextDraftOfSearch_ = clock() + kSearchToDrafting * effortToDraft();
    auto drafts = shared_->gridding->draftsOf(*search_->best(), search_->shapes(), drafter_);
    if (!drafts) return;
    const std::shared_ptr<const Result> result = draft(std::move(*drafts));
    if (offer(result)) searchKnows_ = result;
  }

  void suggestBest() {
    if (!search_->best()) return;
    search_->suggest(shared_->gridding->nestingOf(best_->drafts, search_->shapes()));
    searchKnows_ = best_;
    spent_ += effortToDraft();
    nextRound_ = search_->effort() + std::max(kShortestRound, search_->effort() / kAgesInRound);
  }

  std::shared_ptr<const Result> draft(std::vector<Draft> drafts) {
    spent_ += effortToDraft();
    return std::make_shared<const Result>(drafter_.resultOf(std::move(drafts)));
  }

  bool offer(const std::shared_ptr<const Result>& result) {
    const Tally& tally = result->tally;
    if (best_ && !tally.betterThan(best_->tally)) return false;
    best_ = result;
    ++revision_;
    lastGain_ = clock();
    gap_ = std::max(0.0, tally.cost.toDouble() - (tally.unplacedArea == Cost() ? bound_.cost.toDouble() : 0));
    learn(tally);
    return true;
  }

  std::shared_ptr<SharedOrder> shared_;
  const Order& order_;
  int lane_;
  Drafter drafter_;
  MaterialBound bound_;
  std::int64_t boundRevision_ = 1;

  std::shared_ptr<const Result> best_;
  std::int64_t revision_ = 0;
  std::int64_t metAt_ = -1;
  double gap_ = 0;

  std::unique_ptr<Engine> boxes_;
  std::shared_ptr<const Result> ofBoxes_;
  std::int64_t boxesSeen_ = -1;
  Effort nextDraftOfBoxes_ = 0;
  mutable std::int64_t judgedBoxesAt_ = -1;  ///< Their bound is slow to tell.
  mutable bool boxesMayWin_ = true;

  std::optional<nest::StockSearch> search_;
  std::shared_ptr<const Result> searchKnows_;  ///< The last best that came from it or went to it.
  bool searchHasNews_ = false;
  Effort nextDraftOfSearch_ = 0;
  Effort nextRound_ = 0;

  Effort spent_ = 0;
  std::optional<Effort> firstEffort_;
  std::optional<Effort> provedAt_;
  Effort lastGain_ = 0;
};

}  // namespace
}  // namespace snugpack::nesting

namespace snugpack {

std::unique_ptr<Engine> makeNestingEngine(const std::shared_ptr<const Job>& job, const MaterialGroup& group,
                                          const SearchOptions& options, const Plan* kept) {
  if (options.algorithm == Algorithm::Rsra)
    throw InputError("The algorithm rsra packs only rectangles at right angles. Choose auto for this job.");
  return std::make_unique<nesting::NestingEngine>(
      std::make_shared<nesting::SharedOrder>(job, group, options, kept), options.lane);
}

}  // namespace snugpack
