#include "bounds/exact/destructive_bound.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <limits>
#include <numeric>
#include <tuple>

#include "bounds/subset_sums.hpp"
#include "support/random.hpp"

namespace snugpack {
namespace {

/// The number of different pieces that would be about as hard to search.
std::int64_t sizeOf(const Box& box) {
  std::int64_t bits = 0;
  for (const Kind& kind : box.kinds) bits += std::bit_width(static_cast<std::uint32_t>(kind.count));
  return (box.pieceCount() + 3 * bits) / 4;
}

/// What a destructive bound may have spent in all and still work on a question of this size.
Effort patienceFor(std::int64_t size, const ProverParameters& parameters) {
  if (size <= parameters.smallSize) return std::numeric_limits<Effort>::max();
  if (size <= parameters.mediumSize) return parameters.mediumPatience;
  return size <= parameters.largeSize ? parameters.largePatience : parameters.hugePatience;
}

std::vector<std::size_t> ranksOfItems(const Instance& instance, DestructiveBound::Subsets subsets) {
  const auto rank = [&](std::size_t index) {
    const Item& item = instance.items[index];
    const Length w = item.width(item.mayTurn);
    const bool byWidth = subsets == DestructiveBound::Subsets::WidestFirst || 2 * w > instance.width;
    return std::tuple(byWidth ? w : 0, item.w * item.h, index);
  };
  std::vector<std::size_t> order(instance.items.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return rank(a) > rank(b); });
  std::vector<std::size_t> rankOf(order.size());
  for (std::size_t place = 0; place < order.size(); ++place) rankOf[order[place]] = place + 1;
  return rankOf;
}

/// Along the strip the widest first, across it the largest. The whole job goes by areas that the seed blurs,
/// so that it is searched in another order than as the last subset of other strategies, or by other threads.
std::vector<Kind> inSearchOrder(const Instance& instance, DestructiveBound::Strategy strategy,
                                std::uint64_t seed) {
  const bool whole = strategy.subsets == DestructiveBound::Subsets::WholeJob;
  std::vector<Kind> kinds = boxOf(instance, 0).kinds;
  const auto rank = [&](const Kind& kind) {
    const Length area = kind.shape[0].w * kind.shape[0].h;
    const Length blur = whole ? static_cast<Length>(scramble(seed + kind.item) % 16) * (area / 64) : 0;
    const bool byWidth = !whole && strategy.sweep == FitTest::Sweep::Along;
    return std::tuple(byWidth ? kind.leastWidth() : 0, area + blur, kind.item);
  };
  std::sort(kinds.begin(), kinds.end(), [&](const Kind& a, const Kind& b) { return rank(a) > rank(b); });
  return kinds;
}

Layout layoutOf(const Instance& instance, std::vector<Position> positions) {
  sortFromBelow(positions);
  const Length height = heightReached(positions, instance.items);
  return {height, std::move(positions)};
}

}  // namespace

DestructiveBound::DestructiveBound(const Instance& instance, Strategy strategy,
                                   const ProverParameters& parameters, std::uint64_t seed)
    : instance_(instance),
      strategy_(strategy),
      parameters_(parameters),
      kinds_(inSearchOrder(instance, strategy, scramble(seed))),
      rankOf_(ranksOfItems(instance, strategy.subsets)) {
  for (const Item& item : instance.items) {
    ceiling_ += item.h * item.count;
    if (strategy.subsets == Subsets::WholeJob || 2 * item.width(item.mayTurn) > instance.width) ++subsetSize_;
  }
  leastSubsetSize_ = subsetSize_ = std::max<std::size_t>(subsetSize_, 1);
}

Length DestructiveBound::wantedHeight(const Record& record) const {
  const Length top = std::min(record.height(), ceiling_) - 1;
  return low_ ? std::min(record.lowerBound() + stride_ - 1, top) : top;
}

bool DestructiveBound::prepare(Record& record) {
  const Effort slow = parameters_.slowQuestion;
  if (low_ && test_ && spent_ - spentBeforeTest_ > (strategy_.staysLow ? slow + spentBeforeTest_ : slow)) {
    if (stride_ > 1) {
      stride_ = (stride_ + 3) / 4;
    } else if (!strategy_.staysLow) {
      low_ = false;
    }
  }
  const Length wanted = wantedHeight(record);
  // A question that is being answered stays, as long as its answer would raise the bound.
  const bool keep = low_ && test_ && height_ >= record.lowerBound() && height_ <= wanted;
  if (!keep && wanted != height_) {
    test_.reset();
    subsetSize_ = leastSubsetSize_;
    height_ = wanted;
    size_ = 0;
  }
  const bool othersAsk = strategy_.staysLow && record.lowerBound() + 1 >= record.height();
  if (othersAsk || height_ < record.lowerBound() || subsetSize_ > kinds_.size() ||
      spent_ > patienceFor(size_, parameters_)) {
    test_.reset();
    return false;
  }
  if (!test_) ask(height_, record);
  return true;
}

void DestructiveBound::ask(Length height, Record& record) {
  Box box{instance_.width, height, {}};
  question_ = scramble(height * 4 + (strategy_.sweep == FitTest::Sweep::Along ? 2 : 0) +
                       (strategy_.subsets == Subsets::WholeJob ? 1 : 0));
  for (const Kind& kind : kinds_) {
    if (rankOf_[kind.item] > subsetSize_) continue;
    box.kinds.push_back(kind);
    question_ = scramble(question_ + kind.item);
  }
  test_.emplace(std::move(box), strategy_.sweep,
                subsetSize_ == kinds_.size() ? FitTest::Depth::Layout : FitTest::Depth::Relaxation,
                parameters_);
  size_ = sizeOf(test_->reduced().box());
  spentBeforeTest_ = spent_;
  charge(record, 1 + static_cast<Effort>(kinds_.size()) / 4 + test_->reduced().effort());
}

void DestructiveBound::advance(Record& record, Effort budget) {
  Effort left = budget;
  const FitTest::Verdict verdict = test_->advance(left);
  charge(record, budget - left);
  if (verdict != FitTest::Verdict::Open) conclude(verdict, record);
}

void DestructiveBound::conclude(FitTest::Verdict verdict, Record& record) {
  const bool atBound = height_ == record.lowerBound();
  if (verdict == FitTest::Verdict::DoesNotFit) {
    const StackHeight next = nextStackHeight(instance_, height_ + 1);
    record.raiseBound(next.height);
    assert(record.lowerBound() <= record.height());
    charge(record, next.effort);
    if (spent_ - spentBeforeTest_ < parameters_.slowQuestion + spentBeforeTest_ / 4)
      stride_ = std::min(2 * stride_, ceiling_);
  } else if (verdict == FitTest::Verdict::Fits) {
    record.offer(layoutOf(instance_, test_->positions()));
    charge(record, 2 * instance_.pieceCount());
    stride_ = (stride_ + 1) / 2;
  } else if (low_ && !atBound) {
    stride_ = (height_ - record.lowerBound() + 2) / 2;
  } else {
    // Large subsets differ little from their neighbours, and each costs a linear programme.
    const std::size_t more = size_ <= parameters_.mediumSize ? 1 : 1 + subsetSize_ / 8;
    subsetSize_ =
        subsetSize_ == kinds_.size() ? subsetSize_ + 1 : std::min(subsetSize_ + more, kinds_.size());
    if (atBound) leastSubsetSize_ = subsetSize_;
  }
  test_.reset();
}

void DestructiveBound::charge(Record& record, Effort effort) {
  spent_ += effort;
  record.spend(effort);
}

}  // namespace snugpack
