#include "run/keeping_engine.hpp"

#include <tuple>
#include <utility>

namespace snugpack {
namespace {

/// After the free engine has finished, the other gets so much to draw level.
constexpr Effort kEffortToDrawLevel = 10'000'000;

auto outlayIn(const Totals& totals) {
  return std::tie(totals.unplacedArea, totals.cost, totals.stockArea);
}

class KeepingEngine final : public Engine {
 public:
  KeepingEngine(std::unique_ptr<Engine> completing, std::unique_ptr<Engine> free)
      : completing_(std::move(completing)), free_(std::move(free)) {
    completing_->step();
    completed_ = completing_->totals();
  }

  /// The first plan is the completed one, whatever the free engine's first step would give.
  void step() override {
    if (!std::exchange(started_, true)) return startFree();
    if (!completing_->finished() &&
        (free_->finished() || isCompletedAtBound() || completing_->effort() < free_->effort())) {
      completing_->step();
    } else {
      free_->step();
    }
    if (!free_->finished()) freeFinishedAt_ = completing_->effort();
    compares_ = true;
    compare();
  }

  bool finished() const override {
    if (isCompletedAtBound() && !freeWins_) return completing_->finished();
    return free_->finished() &&
           (completing_->finished() || completing_->effort() > freeFinishedAt_ + kEffortToDrawLevel);
  }

  Effort effort() const override { return completing_->effort() + free_->effort(); }
  std::int64_t revision() const override { return revision_; }
  Totals totals() const override { return freeWins_ ? free_->totals() : completed_; }
  void addTo(Plan& plan) const override { (freeWins_ ? free_ : completing_)->addTo(plan); }
  std::int64_t boundRevision() const override { return free_->boundRevision(); }
  MaterialBound bound() const override { return free_->bound(); }
  double worthOfGap() const override { return free_->worthOfGap(); }

  bool adopt(const Plan& plan) override {
    free_->adopt(plan);
    compare();
    return true;
  }

  void learn(const Tally& reached) override { free_->learn(reached); }

  void learn(const MaterialBound& proved) override {
    free_->learn(proved);
    compare();
  }

  std::unique_ptr<Engine> sibling(int lane) const override {
    return std::make_unique<KeepingEngine>(completing_->sibling(lane), free_->sibling(lane));
  }

  void meetSiblings() override {
    completing_->meetSiblings();
    free_->meetSiblings();
    compare();
  }

 private:
  void startFree() {
    Plan plan;
    completing_->addTo(plan);
    free_->adopt(plan);
    free_->step();
    compare();
  }

  bool isCompletedAtBound() const {
    return completed_.unplaced == 0 && completed_.cost <= bound_.cost &&
           (bound_.length == Decimal() || completed_.length <= bound_.length);
  }

  void compare() {
    if (std::exchange(boundSeen_, free_->boundRevision()) != free_->boundRevision()) {
      bound_ = free_->bound();
      completing_->learn(bound_);
    }
    const std::pair now(completing_->revision(), compares_ ? free_->revision() : -1);
    const auto before = std::exchange(seen_, now);
    if (now == before) return;
    completed_ = completing_->totals();
    const bool won = freeWins_;
    freeWins_ = compares_ && outlayIn(free_->totals()) < outlayIn(completed_);
    if (won != freeWins_ || (freeWins_ ? now.second != before.second : now.first != before.first))
      ++revision_;
  }

  std::unique_ptr<Engine> completing_;
  std::unique_ptr<Engine> free_;
  Totals completed_;
  MaterialBound bound_;
  std::int64_t boundSeen_ = -1;
  std::pair<std::int64_t, std::int64_t> seen_;  ///< The revisions of the two.
  std::int64_t revision_ = 1;
  Effort freeFinishedAt_ = 0;  ///< On the clock of `completing_`.
  bool started_ = false;
  bool compares_ = false;
  bool freeWins_ = false;
};

}  // namespace

std::unique_ptr<Engine> makeKeepingEngine(std::unique_ptr<Engine> completing, std::unique_ptr<Engine> free) {
  return std::make_unique<KeepingEngine>(std::move(completing), std::move(free));
}

}  // namespace snugpack
