#include "search/strip/guillotine/lanes.hpp"

#include <algorithm>
#include <tuple>

#include "fill/guillotine/shelves.hpp"
#include "support/random.hpp"

namespace snugpack {
namespace {

constexpr std::int64_t kMostSizesInLanes = 64;
constexpr std::int64_t kLeastCopiesInLanes = 3;  ///< Of a size, on average.
constexpr Length kMostLanes = 1000;

/// For each size: the tries without a gain after which a climb ends. The search ends after so many climbs.
constexpr std::int64_t kTriesInClimb = 30;
constexpr int kClimbs = 40;

class Lanes final : public Method {
 public:
  Lanes(const Instance& instance, std::uint64_t seed)
      : instance_(instance), random_(seed), turned_(instance.items.size()) {}

  void step(Record& record) override {
    const bool starts = triesLeft_ == 0;
    std::vector<std::int32_t> turned = turned_;
    if (starts) {
      for (std::size_t item = 0; item < turned.size(); ++item)
        turn(item, random_.chance(0.5) ? 1 : 0, turned);
      // A climb that starts far above the record is not worth its time.
      length_ = record.height() + record.height() / 2;
      triesLeft_ = anyMayTurn(instance_.items) ? kTriesInClimb * std::ssize(turned) : 1;
    }
    for (std::size_t changes = 1 + random_.below(3); changes > 0; --changes) {
      const std::size_t item = random_.below(turned.size());
      turn(item, random_.chance(0.5) ? random_.unit() : random_.chance(0.5) ? 1 : 0, turned);
    }
    tryOut(std::move(turned), record);
    if (--triesLeft_ == 0) climbsLeft_ = anyMayTurn(instance_.items) ? climbsLeft_ - 1 : 0;
    record.spend(10 + std::exchange(operations_, 0) / 3);
  }

  bool exhausted() const override { return climbsLeft_ == 0; }

 private:
  struct Batch {
    Length w;
    Length h;
    std::int32_t count;
    std::int32_t item;
    bool turned;
  };

  void turn(std::size_t index, double share, std::vector<std::int32_t>& turned) const {
    const Item& item = instance_.items[index];
    if (item.mayTurn) turned[index] = static_cast<std::int32_t>(share * item.count);
  }

  void tryOut(std::vector<std::int32_t> turned, Record& record) {
    batches_.clear();
    for (std::int32_t index = 0; const Item& item : instance_.items) {
      batches_.push_back({item.w, item.h, item.count - turned[index], index, false});
      if (turned[index] > 0) batches_.push_back({item.h, item.w, turned[index], index, true});
      ++index;
    }
    std::sort(batches_.begin(), batches_.end(), [](const Batch& a, const Batch& b) {
      return std::tie(b.w, b.h, a.item) < std::tie(a.w, a.h, b.item);
    });
    operations_ += 8 * std::ssize(batches_);
    if (!fill(length_, nullptr)) return;
    turned_ = std::move(turned);
    for (Length tooShort = record.lowerBound() - 1; length_ - tooShort > 1;) {
      const Length middle = tooShort + (length_ - tooShort) / 2;
      (fill(middle, nullptr) ? length_ : tooShort) = middle;
    }
    if (length_ >= record.height()) return;
    Layout layout;
    fill(length_, &layout);
    layout.height = heightReached(layout.positions, instance_.items);
    record.offer(layout);
    record.spend(instance_.pieceCount());
  }

  /// Whether lanes of this length hold everything. The layout, if given, gets the pieces.
  bool fill(Length length, Layout* layout) {
    left_ = batches_;
    Length x = 0;
    for (auto widest = left_.begin(); widest != left_.end(); ++widest) {
      for (; widest->count > 0; x += widest->w) {
        if (x + widest->w > instance_.width || widest->h > length) return false;
        operations_ += left_.end() - widest;
        Length y = 0;
        for (auto batch = widest; batch != left_.end(); ++batch) {
          const Length copies = std::min<Length>(batch->count, (length - y) / batch->h);
          for (Length copy = 0; layout != nullptr && copy < copies; ++copy)
            layout->positions.push_back({x, y + copy * batch->h, batch->item, batch->turned});
          batch->count -= static_cast<std::int32_t>(copies);
          y += copies * batch->h;
        }
      }
    }
    return true;
  }

  const Instance& instance_;
  Random random_;
  std::vector<std::int32_t> turned_;  ///< By item: how many of its pieces are.
  Length length_ = 0;                 ///< That they need.
  std::vector<Batch> batches_;        ///< Of the try at hand, the widest first.
  std::vector<Batch> left_;
  std::int64_t triesLeft_ = 0;
  int climbsLeft_ = kClimbs;
  std::int64_t operations_ = 0;
};

}  // namespace

bool suitsLanes(const Instance& instance) {
  const std::int64_t sizes = std::ssize(instance.items);
  const auto isWideEnough = [&](const Item& item) {
    return (item.mayTurn ? item.h : item.w) * kMostLanes >= instance.width;
  };
  return allowsShelves(instance.cutting, true) && sizes <= kMostSizesInLanes &&
         instance.pieceCount() >= kLeastCopiesInLanes * sizes &&
         std::all_of(instance.items.begin(), instance.items.end(), isWideEnough);
}

std::unique_ptr<Method> makeLanes(const Instance& instance, std::uint64_t seed) {
  return std::make_unique<Lanes>(instance, seed);
}

}  // namespace snugpack
