#include "search/strip/partial/bands.hpp"

#include "bounds/rounding.hpp"
#include "bounds/row_lp.hpp"
#include "search/strip/partial/partial_layout.hpp"
#include "support/random.hpp"

namespace snugpack {
namespace {

/// Of one size in a row. More would make the skyline slow.
constexpr std::int64_t kMostInRow = 2000;

/// The knapsack would round widths down to its cells. Here they are rounded up, so that every pattern fits.
Box coarseBox(const Instance& instance, const Load& load) {
  Box box = boxOf({instance.width, load.bin.items}, 0);
  const Length step = RowKnapsack(box).cell();
  box.width /= step;
  for (Kind& kind : box.kinds) {
    for (Shape& shape : kind.shapes()) shape.w = std::min(box.width, rowsFor(shape.w, step));
  }
  return box;
}

class Bands final : public PartialLayoutSource {
 public:
  Bands(const Instance& instance, const SearchParameters& parameters, std::uint64_t seed)
      : instance_(instance), parameters_(parameters.strip.bands), random_(seed), partial_(instance) {
    ask();
  }

  std::optional<PartialLayout> step(Record& record) override {
    if (lp_) {
      solve(record);
      return std::nullopt;
    }
    const std::size_t before = partial_.positions.size();
    if (before == 0) patterns_ = firstPatterns_;
    random_.shuffle(patterns_);
    double lossOnTop = parameters_.mostLossOnTop * random_.unit();
    lossOnTop *= random_.unit();
    for (const RowPattern& pattern : patterns_) lay(pattern, bestHeight(pattern, lossOnTop));

    const auto laid = static_cast<std::int64_t>(partial_.positions.size());
    record.spend(laid - static_cast<Effort>(before) +
                 parameters_.mostRowsShort * static_cast<Effort>(patterns_.size()));
    const bool stuck = partial_.positions.size() == before;
    if (stuck || instance_.pieceCount() - laid <= random_.between(0, parameters_.mostPiecesOnTop)) {
      return std::exchange(partial_, PartialLayout(instance_));
    }
    ask();
    return std::nullopt;
  }

 private:
  void ask() {
    load_ = loadOf(instance_, partial_.remaining);
    lp_.emplace(coarseBox(instance_, load_));
  }

  void solve(Record& record) {
    const Effort end = record.effort() + kEffortInStep;
    while (record.effort() < end && !lp_->finished()) record.spend(lp_->iterate());
    if (!lp_->finished()) return;
    patterns_ = lp_->patterns();
    for (RowPattern& pattern : patterns_) {
      for (RowPattern::Run& run : pattern.runs) run.kind = load_.items[run.kind];
    }
    if (partial_.positions.empty()) firstPatterns_ = patterns_;
    lp_.reset();
  }

  Length bestHeight(const RowPattern& pattern, double lossOnTop) const {
    const double lossOfRow = lossOnTop * static_cast<double>(instance_.width);
    Length best = 0;
    double leastLoss = lossOfRow * pattern.height;
    for (const RowPattern::Run& highest : pattern.runs) {
      const Length rowHeight = instance_.items[highest.kind].height(highest.turned);
      // The programme's heights carry rounding errors.
      const auto mostRows = static_cast<Length>(pattern.height / static_cast<double>(rowHeight) + 1e-6);
      for (Length rows = mostRows; rows > std::max<Length>(0, mostRows - parameters_.mostRowsShort); --rows) {
        const Length height = rows * rowHeight;
        double loss = lossOfRow * (pattern.height - static_cast<double>(height));
        for (const RowPattern::Run& run : pattern.runs) {
          const Item& item = instance_.items[run.kind];
          loss +=
              static_cast<double>(run.copies * item.width(run.turned) * (height % item.height(run.turned)));
        }
        if (loss < leastLoss) std::tie(leastLoss, best) = std::pair(loss, height);
      }
    }
    return best;
  }

  void lay(const RowPattern& pattern, Length height) {
    Length x = 0;
    for (const RowPattern::Run& run : pattern.runs) {
      const Length w = instance_.items[run.kind].width(run.turned);
      const Length h = instance_.items[run.kind].height(run.turned);
      for (int column = 0; column < run.copies && x + w <= instance_.width; ++column, x += w) {
        const Length rows = std::min<Length>(height / h, partial_.remaining[run.kind]);
        if (rows == 0) continue;
        const Length y = partial_.skyline.drop(x, w, rows * h);
        for (Length row = 0; row < rows; ++row) partial_.add({x, y + row * h, run.kind, run.turned});
      }
    }
  }

  const Instance& instance_;
  BandParameters parameters_;
  Random random_;
  PartialLayout partial_;
  Load load_;
  std::optional<RowLp> lp_;
  std::vector<RowPattern> patterns_;       ///< Their kinds are the instance's items.
  std::vector<RowPattern> firstPatterns_;  ///< Those of the whole job, which each layout starts with.
};

}  // namespace

bool suitsBands(const Instance& instance, const BandParameters& parameters) {
  const auto narrow = [&](const Item& item) {
    return std::min<Length>(item.count, instance.width / item.width(item.mayTurn)) > kMostInRow;
  };
  return instance.items.size() <= RowLp::kMostKinds &&
         instance.pieceCount() >=
             parameters.fewestCopies * static_cast<std::int64_t>(instance.items.size()) &&
         std::none_of(instance.items.begin(), instance.items.end(), narrow);
}

std::unique_ptr<Method> makeBands(const Instance& instance, const SearchParameters& parameters,
                                  std::uint64_t seed) {
  return makeCompletion(instance, std::make_unique<Bands>(instance, parameters, seed), parameters, seed + 1);
}

}  // namespace snugpack
