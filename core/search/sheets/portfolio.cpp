#include "search/sheets/portfolio.hpp"

#include "bounds/sheets/bin_completion.hpp"
#include "bounds/sheets/scale_bound.hpp"
#include "bounds/sheets/set_covering.hpp"
#include "fill/guillotine/shelves.hpp"
#include "fill/patterns/diving.hpp"
#include "fill/patterns/pattern_bound.hpp"
#include "fill/patterns/set_patterns.hpp"
#include "fill/patterns/value_correction.hpp"
#include "search/schedule.hpp"
#include "search/sheets/offcut_search.hpp"
#include "search/sheets/spend_less.hpp"

namespace snugpack {
namespace {

constexpr Effort kProverPatience = 20'000'000;

/// Of the methods that work with whole patterns, where ruin and recreate has 1.
struct PatternShares {
  double diving;
  double correction;
  double bound;
};

/// The more sheets a size fills, the more patterns repeat, and the less moving single pieces can do.
PatternShares patternShares(const Instance& instance, const Packing& first) {
  std::int64_t sheets = 0;
  for (const Layout& layout : first) sheets += layout.repeat;
  const std::int64_t sizes = std::ssize(instance.items);
  const bool repeated = instance.pieceCount() >= 3 * sizes;
  if (sizes > 150) return {sheets >= 10 * sizes ? 2.0 : 0, repeated ? 3 : 0.3, 0.1};
  if (sheets >= 3 * sizes) return {3, 0.3, 4};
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
    for (const Item& item : instance.items) smallest_ = std::min(smallest_, instance.netArea(item));
  }

  void step(Record& record) override {
    if (!shelvings_.empty()) return shelve(record);
    if (!offcutSearch_) return enlist(record);
    const bool settled = isSettled(record);
    const bool mayEnlargeOffcut = options_.uses("gathering") && offcutSearch_->hasWork(record);
    const Effort before = record.effort();
    if (mayEnlargeOffcut && (settled || real(spentOnOffcut_) < options_.parameters.sheets.offcutShare *
                                                                   real(before - costSince_))) {
      offcutSearch_->step(record);
      spentOnOffcut_ += record.effort() - before;
      return;
    }
    done_ = settled;
    const std::int64_t cost = record.cost();
    schedule_.step(record);
    if (record.cost() == cost) return;
    costSince_ = record.effort();
    spentOnOffcut_ = 0;
  }

  bool exhausted() const override { return done_; }

 private:
  /// Where the stock cannot hold everything, nothing is better than to leave out one smallest piece.
  bool isSettled(const Record& record) const {
    return record.proved() ||
           (record.lowerBound() == Record::kNoHeight && record.score().unplaced <= smallest_);
  }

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
    offcutSearch_.emplace(instance_, options_.parameters, seeds_.next());
    add("recreate", true, 1, [&](std::uint64_t seed) { return makeSpendLess(instance_, options_, seed); });
    const PatternParameters& patterns = parameters.patterns;
    const PatternShares shares = patternShares(instance_, record.packing());
    add("diving", shares.diving > 0 && suitsDiving(instance_), shares.diving,
        [&](std::uint64_t seed) { return makeDiving(instance_, patterns, seed); });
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
  std::optional<OffcutSearch> offcutSearch_;
  Effort costSince_ = 0;      ///< When the cost last fell.
  Effort spentOnOffcut_ = 0;  ///< Since then.
  double smallest_ = std::numeric_limits<double>::max();
  bool done_ = false;
};

}  // namespace

std::unique_ptr<Method> makeSheetPortfolio(const Instance& instance, const SearchOptions& options) {
  return std::make_unique<SheetPortfolio>(instance, options);
}

}  // namespace snugpack
