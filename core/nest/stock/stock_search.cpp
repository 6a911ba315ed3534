#include "nest/stock/stock_search.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "nest/stock/filling.hpp"
#include "nest/stock/proposals.hpp"
#include "nest/stock/squeezing.hpp"

namespace snugpack::nest {
namespace {

constexpr int kMostEmptyTurns = 1'000;
/// Times the cube of the pieces: the effort without a gain after which the search gives up.
constexpr double kPatience = 1e6;
/// A turn of squeezing takes this share of the effort so far, and at least the other.
constexpr Effort kTurnsInAge = 16;
constexpr Effort kShortestTurn = 300'000;
/// With more pieces that move, a step would be long and the gain slow.
constexpr std::size_t kMostMoving = 4'000;
constexpr std::size_t kMovingAboveLattice = 40;
constexpr std::size_t kMostInHelpingNest = 100;
constexpr double kNoiseOfRefilling = 1.4;
constexpr int kIdleRoundsOfSuggestion = 40;

}  // namespace

StockSearch::StockSearch(const Task& task, const Parameters& parameters, std::uint64_t seed)
    : yard_(task, parameters, seed),
      lattices_(yard_.shapes),
      attempt_(std::make_unique<Filling>(yard_, lattices_, Nesting{}, 1)) {
  for (const Figure& figure : task.figures) pieces_ += figure.count;
}

bool StockSearch::step() {
  ++yard_.spent;
  if (!attempt_) {
    beginTurn();
    return false;
  }
  std::optional<Nesting> found = attempt_->step();
  const bool isBest = found && consider(std::move(*found));
  if (attempt_->isOver() || (kind_ == kSqueezing && (effort() >= turnEnds_ || suggested_))) endTurn();
  return isBest;
}

void StockSearch::suggest(Nesting nesting) {
  suggested_ = std::move(nesting);
}

bool StockSearch::exhausted() const {
  const auto idle = static_cast<double>(effort() - lastGain_);
  return best_ && !suggested_ &&
         (emptyTurns_ > kMostEmptyTurns || idle > kPatience * pieces_ * pieces_ * pieces_);
}

std::array<double, StockSearch::kKinds> StockSearch::shares() const {
  const bool hasSheets = std::any_of(yard_.task.supplies.begin(), yard_.task.supplies.end(),
                                     [](const Supply& supply) { return !supply.isStrip; });
  const bool hasChoice = yard_.task.supplies.size() > 1;
  const bool isShort = spending_.unplaced > 0;
  const bool hasSeveral = present_.size() > 1 || (!present_.empty() && present_.front().repeat > 1);
  const bool trades = isShort || hasSeveral;
  return {isShort && hasSheets ? 0.1 : 1, trades ? 2.0 : 0, hasChoice && hasSheets ? 0.4 : 0,
          hasChoice || (trades && hasSheets) ? 0.2 : 0};
}

void StockSearch::beginTurn() {
  turnBegan_ = effort();
  yard_.spent += 10 + (posesIn(present_) + std::ssize(yard_.task.figures)) / 4;
  std::optional<Proposal> proposal;
  if (suggested_) {
    kind_ = kTrading;
    proposal = {std::move(*suggested_), {}, kIdleRoundsOfSuggestion, true};
    suggested_.reset();
    proposal->loose.resize(proposal->nesting.size());
    std::iota(proposal->loose.begin(), proposal->loose.end(), 0);
  } else {
    const std::array<double, kKinds> share = shares();
    kind_ = kSqueezing;
    for (const Kind kind : {kTrading, kCheapening, kRefilling}) {
      if (share[kind] > 0 && due_[kind] < due_[kind_]) kind_ = kind;
    }
    if (kind_ == kSqueezing) attempt_ = paused_ ? std::move(paused_) : newSqueezing();
    if (kind_ == kTrading) proposal = proposeTrade(yard_, present_);
    if (kind_ == kCheapening) proposal = proposeCheaperSheet(yard_, present_);
    if (kind_ == kRefilling) attempt_ = newRefilling();
  }
  if (proposal) attempt_ = std::make_unique<Settling>(yard_, std::move(*proposal));
  if (attempt_ && attempt_->isOver()) attempt_.reset();
  turnEnds_ = effort() + std::max(kShortestTurn, effort() / kTurnsInAge);
  emptyTurns_ = attempt_ ? 0 : emptyTurns_ + 1;
  if (!attempt_) endTurn();
}

void StockSearch::endTurn() {
  // A kind that has rested has no claim to the time that it missed, and one with nothing to try steps back.
  constexpr Effort kLeastCharge = 2'000;
  const std::array<double, kKinds> share = shares();
  if (share[kind_] > 0)
    due_[kind_] += static_cast<double>(std::max(effort() - turnBegan_, kLeastCharge)) / share[kind_];
  for (const Kind kind : {kTrading, kCheapening, kRefilling}) {
    if (share[kind] == 0) due_[kind] = due_[kSqueezing];
  }
  const bool isOnlyWay = present_.size() == 1 && !present_.front().hasLattice;
  if (kind_ == kSqueezing && attempt_ && !attempt_->isOver() && (isOnlyWay || yard_.random.chance(0.5)))
    paused_ = std::move(attempt_);
  attempt_.reset();
}

std::unique_ptr<Attempt> StockSearch::newSqueezing() {
  const std::optional<std::size_t> tail = pickTail(yard_, present_);
  if (!tail) return nullptr;
  std::vector<std::size_t> nests;
  for (std::size_t helpers = yard_.random.below(3); helpers > 0; --helpers) {
    const std::size_t index = yard_.random.below(present_.size());
    const Nest& nest = present_[index];
    const bool isNew = index != *tail && std::find(nests.begin(), nests.end(), index) == nests.end();
    if (isNew && nest.repeat == 1 && nest.poses.size() <= kMostInHelpingNest) nests.push_back(index);
  }
  nests.push_back(*tail);
  // Above a lattice, the pieces that move are few, twice as many, and so on up to all.
  std::size_t moving = kMostMoving;
  if (present_[*tail].hasLattice) {
    for (moving = kMovingAboveLattice; 2 * moving < kMostMoving && yard_.random.chance(0.6);) moving *= 2;
  }
  return std::make_unique<Squeezing>(yard_, present_, std::move(nests), moving);
}

/// Of the tail and a few other nests.
std::unique_ptr<Attempt> StockSearch::newRefilling() {
  Nesting start = present_;
  const bool takesAllCopies = yard_.random.chance(0.5);
  const auto takeOut = [&](Nest& nest) {
    nest.repeat = takesAllCopies ? 0 : std::max<std::int64_t>(nest.repeat - 1, 0);
  };
  if (const std::optional<std::size_t> tail = pickTail(yard_, start)) takeOut(start[*tail]);
  while (!start.empty() && yard_.random.chance(0.7)) takeOut(start[yard_.random.below(start.size())]);
  std::erase_if(start, [](const Nest& nest) { return nest.repeat == 0 || nest.poses.empty(); });
  return std::make_unique<Filling>(yard_, lattices_, std::move(start), kNoiseOfRefilling);
}

bool StockSearch::consider(Nesting nesting) {
  yard_.tidy(nesting);
  const Spending spending = yard_.spendingOf(nesting);
  yard_.spent += (posesIn(nesting) + std::ssize(yard_.task.figures)) / 4;
  if (best_ && (kind_ == kRefilling ? !spending.betterThan(spending_) : spending_.isLessThan(spending)))
    return false;
  present_ = std::move(nesting);
  spending_ = spending;
  paused_.reset();
  if (best_ && !spending.betterThan(leastSpending_)) return false;
  best_ = present_;
  leastSpending_ = spending;
  lastGain_ = effort();
  return true;
}

}  // namespace snugpack::nest
