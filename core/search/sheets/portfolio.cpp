#include "search/sheets/portfolio.hpp"

#include <algorithm>
#include <utility>

#include "bounds/sheets/bin_completion.hpp"
#include "bounds/sheets/scale_bound.hpp"
#include "bounds/sheets/set_covering.hpp"
#include "fill/guillotine/shelves.hpp"
#include "fill/patterns/diving.hpp"
#include "fill/patterns/pattern_bound.hpp"
#include "fill/patterns/set_patterns.hpp"
#include "fill/patterns/value_correction.hpp"
#include "search/schedule.hpp"
#include "search/sheets/kit.hpp"
#include "search/sheets/spend_less.hpp"
#include "support/random.hpp"

namespace snugpack {
namespace {

constexpr Effort kProverPatience = 20'000'000;

/// Of the methods that work with whole patterns, where ruin and recreate has 1.
struct PatternShares {
  double diving;
  double correction;
  double bound;
};

/// True if every piece is as wide as every sheet, so that only lengths are to be chosen.
bool isOneRow(const Instance& instance) {
  const auto isFullWidth = [&](const auto& one) { return one.w == instance.width; };
  return std::all_of(instance.items.begin(), instance.items.end(), isFullWidth) &&
         std::all_of(instance.sheets.begin(), instance.sheets.end(), isFullWidth);
}

/// Begins diving anew whenever it is exhausted. Its dives all start from the same solution of the programme,
/// and another may round better.
class RepeatedDiving final : public Method {
 public:
  RepeatedDiving(const Instance& instance, const PatternParameters& parameters, std::uint64_t seed)
      : instance_(instance), parameters_(parameters), seeds_(seed) {}

  void step(Record& record) override {
    if (!diving_ || diving_->exhausted()) diving_ = makeDiving(instance_, parameters_, seeds_.next());
    diving_->step(record);
  }

 private:
  const Instance& instance_;
  const PatternParameters& parameters_;
  Random seeds_;
  std::unique_ptr<Method> diving_;
};

/// The more sheets a size fills, the more patterns repeat, and the less moving single pieces can do.
PatternShares patternShares(const Instance& instance, const Packing& first) {
  std::int64_t sheets = 0;
  for (const Layout& layout : first) sheets += layout.repeat;
  const std::int64_t sizes = std::ssize(instance.items);
  const bool repeated = instance.pieceCount() >= 3 * sizes;
  if (sizes > 150) return {sheets >= 10 * sizes ? 2.0 : 0, repeated ? 3 : 0.3, 0.1};
  if (sheets >= 3 * sizes) return {3, 0.3, 4};
  if (isOneRow(instance)) return {3, 0.25, 0.5};
  if (repeated) return {0.5, 0.25, 0.5};
  // With several kinds of sheet, the programme chooses among them better than single moves do.
  const double diving = instance.sheets.size() > 1 && SetPatterns::suits(instance) ? 1 : 0;
  if (instance.cutting.stages == 2) return {std::max(diving, 0.2), 0.5, 0.1};
  return {diving, 0.05, 0.05};
}

class SheetPortfolio final : public Method {
 public:
  SheetPortfolio(const Instance& instance, const SearchOptions& options)
      : instance_(instance),
        options_(options),
        seeds_(scramble(options.seed) + static_cast<std::uint64_t>(options.lane)),
        schedule_(options.parameters.schedule, options.uses("adapting")) {
    for (const bool upright : {true, false}) {
      if (allowsShelves(instance.cutting, upright)) shelvings_.push_back(upright);
    }
  }

  void step(Record& record) override {
    if (!shelvings_.empty()) return shelve(record);
    if (!std::exchange(enlisted_, true)) return enlist(record);
    schedule_.step(record);
  }

 private:
  void shelve(Record& record) {
    record.offer(packInShelves(instance_, shelvings_.back()));
    record.spend(kEffortToShelvePiece * instance_.pieceCount());
    shelvings_.pop_back();
  }

  void enlist(Record& record) {
    const SheetParameters& parameters = options_.parameters.sheets;
    const auto add = [&](const char* name, bool suits, double share, const auto& make) {
      const std::uint64_t seed = seeds_.next();
      if (suits && options_.uses(name)) schedule_.add(make(seed), share);
    };
    add("kit", kitsIn(instance_) > 1, parameters.kitShare,
        [&](std::uint64_t) { return makeKitSearch(instance_, options_); });
    add("recreate", true, 1, [&](std::uint64_t seed) { return makeSpendLess(instance_, options_, seed); });
    const PatternParameters& patterns = parameters.patterns;
    const PatternShares shares = patternShares(instance_, record.packing());
    add("diving", shares.diving > 0 && suitsDiving(instance_), shares.diving,
        [&](std::uint64_t seed) -> std::unique_ptr<Method> {
          if (isOneRow(instance_)) return std::make_unique<RepeatedDiving>(instance_, patterns, seed);
          return makeDiving(instance_, patterns, seed);
        });
    add("correction", suitsValueCorrection(instance_), shares.correction,
        [&](std::uint64_t seed) { return makeValueCorrection(instance_, patterns, seed); });
    add("pattern-bound", suitsPatternBound(instance_), shares.bound,
        [&](std::uint64_t) { return makePatternBound(instance_, patterns); });
    const double proving = parameters.proverShare;
    add("scales", suitsScaleBound(instance_), 3 * proving,
        [&](std::uint64_t) { return makeScaleBound(instance_); });
    add("set-covering", suitsSetCovering(instance_), proving,
        [&](std::uint64_t) { return makeSetCovering(instance_, kProverPatience); });
    add("bin-completion", suitsBinCompletion(instance_), proving,
        [&](std::uint64_t) { return makeBinCompletion(instance_, 10 * kProverPatience); });
    record.spend(1 + static_cast<Effort>(instance_.items.size()));
  }

  const Instance& instance_;
  SearchOptions options_;
  Random seeds_;
  std::vector<bool> shelvings_;  ///< Those still to try: whether each is upright.
  Schedule schedule_;
  bool enlisted_ = false;
};

}  // namespace

std::unique_ptr<Method> makeSheetPortfolio(const Instance& instance, const SearchOptions& options) {
  return std::make_unique<SheetPortfolio>(instance, options);
}

}  // namespace snugpack
