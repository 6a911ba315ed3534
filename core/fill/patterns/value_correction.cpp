#include "fill/patterns/value_correction.hpp"

#include <algorithm>
#include <cmath>

#include "fill/patterns/pattern_filler.hpp"
#include "fill/patterns/remainder.hpp"
#include "support/random.hpp"

namespace snugpack {
namespace {

constexpr std::size_t kMostSizesToCorrect = 3000;

class ValueCorrection : public Method {
 public:
  ValueCorrection(const Instance& instance, const PatternParameters& parameters, std::uint64_t seed)
      : instance_(instance),
        parameters_(parameters),
        random_(seed),
        largestArea_(largestSheetArea(instance)),
        left_(instance),
        whole_({}, {}, 1) {
    for (const Item& item : instance.items) {
      // The area to the power of 1 + 1/32, which takes large pieces first. Square roots are the same
      // everywhere.
      double bonus = static_cast<double>(item.w * item.h) / static_cast<double>(largestArea_);
      for (int root = 0; root < 5; ++root) bonus = std::sqrt(bonus);
      fair_.push_back(static_cast<double>(item.w * item.h) * bonus);
    }
    prices_ = fair_;
    beginSheet();
  }

  void step(Record& record) override {
    Effort budget = kEffortInStep;
    while (budget > 0) {
      if (room_ == rooms_.size()) {
        cutBest(record, budget);
        beginSheet();
      } else if (filler_.advance(budget)) {
        compare(filler_.layout(rooms_[room_].sheet));
        if (++room_ < rooms_.size()) startRoom();
      }
    }
    record.spend(kEffortInStep - budget);
  }

 private:
  void beginSheet() {
    whole_ = WholePrices(instance_.items, prices_, largestArea_);
    rooms_ = roomsOf(instance_.cutting, left_.sheets());
    room_ = 0;
    best_ = {};
    if (!rooms_.empty()) startRoom();
  }

  void startRoom() {
    filler_.start(left_.items(), whole_.of, rooms_[room_].staged(instance_, parameters_.correctionStages),
                  parameters_.correctionPrecision);
  }

  void compare(Layout pattern) {
    double value = 0;
    for (const Position& position : pattern.positions) value += prices_[position.item];
    // Among sheets that cost nothing, the fullest wins.
    const SheetKind& sheet = instance_.sheets[pattern.sheet];
    value /= static_cast<double>(sheet.cost) +
             1e-3 * static_cast<double>(sheet.w * sheet.h) / static_cast<double>(largestArea_);
    if (!best_.positions.empty() && value <= bestValue_) return;
    best_ = std::move(pattern);
    bestValue_ = value;
  }

  void cutBest(Record& record, Effort& budget) {
    budget -= 20 + 2 * std::ssize(best_.positions) + std::ssize(prices_) / 4;
    const std::int32_t repeat = left_.mostRepeats(best_);
    const bool any = left_.cut(best_, repeat);
    if (any) correctPrices(repeat);
    if (any && left_.pieces() > 0) return;
    record.offer(left_.packing());
    for (const Layout& layout : left_.packing()) budget -= 2 * std::ssize(layout.positions);
    for (std::size_t item = 0; item < prices_.size(); ++item) {
      if (left_.items()[item].count > 0) prices_[item] = std::min(prices_[item] * 1.1, 4 * fair_[item]);
    }
    left_ = Remainder(instance_);
  }

  void correctPrices(std::int32_t repeat) {
    double used = 0;
    for (const Position& position : best_.positions)
      used += static_cast<double>(instance_.items[position.item].area());
    const double waste = std::min(2.0, static_cast<double>(instance_.sheets[best_.sheet].area()) / used);
    for (const auto& [item, copies] : yieldsOf(best_)) {
      const double share = copies * repeat / instance_.items[item].count;
      const double pull = parameters_.correction * share * (0.5 + random_.unit());
      prices_[item] += std::min(pull, 1.0) * (fair_[item] * waste - prices_[item]);
    }
  }

  const Instance& instance_;
  PatternParameters parameters_;
  Random random_;
  Length largestArea_;
  std::vector<double> fair_;  ///< What a piece is worth on a sheet with no waste.
  std::vector<double> prices_;
  Remainder left_;
  WholePrices whole_;
  PatternFiller filler_;
  std::vector<PricedRoom> rooms_;
  std::size_t room_ = 0;
  Layout best_;
  double bestValue_ = 0;
};

}  // namespace

bool suitsValueCorrection(const Instance& instance) {
  return suitsPatterns(instance) && instance.items.size() <= kMostSizesToCorrect;
}

std::unique_ptr<Method> makeValueCorrection(const Instance& instance, const PatternParameters& parameters,
                                            std::uint64_t seed) {
  return std::make_unique<ValueCorrection>(instance, parameters, seed);
}

}  // namespace snugpack
