#include "nest/overlap/separator.hpp"

namespace snugpack::nest {
namespace {

/// A loss counts as progress below this share of the least so far.
constexpr double kProgress = 0.98;

}  // namespace

void Separator::start(const std::vector<Bin>& bins, const std::vector<Pose>& poses, int idleRounds,
                      int strikes) {
  arrangement_.reset(bins, poses);
  best_ = poses;
  bestLoss_ = lossBeforeStrike_ = arrangement_.loss();
  idleRounds_ = strikes_ = 0;
  mostIdleRounds_ = idleRounds;
  mostStrikes_ = strikes;
  startRound();
}

Separator::State Separator::step() {
  if (waiting_.empty()) return endRound();
  if (arrangement_.overlaps(waiting_.back())) mover_.move(waiting_.back());
  waiting_.pop_back();
  return State::Searching;
}

void Separator::startRound() {
  waiting_.clear();
  for (std::int32_t piece = 0; piece < std::ssize(best_); ++piece) {
    if (arrangement_.overlaps(piece)) waiting_.push_back(piece);
  }
  random_.shuffle(waiting_);
}

Separator::State Separator::endRound() {
  const double loss = arrangement_.loss();
  idleRounds_ = loss < kProgress * bestLoss_ ? 0 : idleRounds_ + 1;
  if (loss < bestLoss_) {
    bestLoss_ = loss;
    best_ = arrangement_.poses();
  }
  if (loss == 0) return State::Separated;
  arrangement_.adjustWeights();
  if (idleRounds_ >= mostIdleRounds_) {
    strikes_ = bestLoss_ < kProgress * lossBeforeStrike_ ? 0 : strikes_ + 1;
    if (strikes_ >= mostStrikes_) return State::Failed;
    lossBeforeStrike_ = bestLoss_;
    idleRounds_ = 0;
    for (std::int32_t piece = 0; piece < std::ssize(best_); ++piece) {
      arrangement_.lift(piece);
      arrangement_.put(best_[piece]);
    }
  }
  startRound();
  return State::Searching;
}

}  // namespace snugpack::nest
