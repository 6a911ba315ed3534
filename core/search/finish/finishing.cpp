#include "search/finish/finishing.hpp"

#include <limits>
#include <optional>

#include "search/finish/less_stock.hpp"
#include "search/finish/less_work.hpp"
#include "search/finish/offcut_search.hpp"

namespace snugpack {
namespace {

/// A search for cost makes its first packings in so many steps.
constexpr int kOpeningSteps = 2;

class Finishing final : public Method {
 public:
  Finishing(const Instance& instance, const SearchOptions& options, std::unique_ptr<Method> forCost)
      : instance_(instance), options_(options), forCost_(std::move(forCost)) {
    for (const Item& item : instance.items) smallest_ = std::min(smallest_, instance.netArea(item));
  }

  void step(Record& record) override {
    if (steps_ < kOpeningSteps) {
      forCost_->step(record);
      if (++steps_ == kOpeningSteps) enlist();
      return;
    }
    const bool settled = isSettled(record);
    const Effort before = record.effort();
    const double allowed = options_.parameters.finish.share * real(before - costSince_);
    if ((settled || real(spent_) < allowed) && finish(record)) {
      spent_ += record.effort() - before;
      done_ = false;
      return;
    }
    done_ = settled;
    if (settled) return record.spend(1);
    const std::int64_t cost = record.cost();
    forCost_->step(record);
    if (record.cost() == cost) return;
    costSince_ = record.effort();
    spent_ = 0;
  }

  bool exhausted() const override { return done_; }

 private:
  void enlist() {
    const SearchParameters& parameters = options_.parameters;
    Random seeds(scramble(options_.seed) + static_cast<std::uint64_t>(options_.lane));
    const std::uint64_t seed = seeds.next();
    const bool isSawn = instance_.cutting.guillotine && options_.uses("less-work");
    if (isSawn) lessWork_.emplace(instance_, parameters.finish, seed + 1);
    if (instance_.isStrip()) return;
    if (options_.uses("less-stock")) lessStock_.emplace(instance_, parameters, seed + 2);
    // An earlier release had the second name.
    if (options_.uses("larger-offcut") && options_.uses("gathering") &&
        (!isSawn || instance_.finish.prefersOffcut))
      largerOffcut_.emplace(instance_, parameters, seed);
  }

  /// Steps the first that has work, in the order of a plan's aims. False if none has.
  bool finish(Record& record) {
    const auto steps = [&](auto& search) {
      const bool hasWork = search && search->hasWork(record);
      if (hasWork) search->step(record);
      return hasWork;
    };
    const bool isOutdone = instance_.isStrip() && record.cost() < record.score().cost;
    return !isOutdone && (steps(lessStock_) || steps(largerOffcut_) || steps(lessWork_));
  }

  /// Where the stock cannot hold everything, nothing is better than to leave out one smallest piece.
  bool isSettled(const Record& record) const {
    return record.proved() ||
           (record.lowerBound() == Record::kNoHeight && record.score().unplaced <= smallest_);
  }

  const Instance& instance_;
  SearchOptions options_;
  std::unique_ptr<Method> forCost_;
  std::optional<LessStock> lessStock_;
  std::optional<OffcutSearch> largerOffcut_;
  std::optional<LessWork> lessWork_;
  int steps_ = 0;
  Effort costSince_ = 0;  ///< When the cost last fell.
  Effort spent_ = 0;      ///< On finishing, since then.
  double smallest_ = std::numeric_limits<double>::max();
  bool done_ = false;
};

}  // namespace

std::unique_ptr<Method> withFinishing(const Instance& instance, const SearchOptions& options,
                                      std::unique_ptr<Method> forCost) {
  return std::make_unique<Finishing>(instance, options, std::move(forCost));
}

}  // namespace snugpack
