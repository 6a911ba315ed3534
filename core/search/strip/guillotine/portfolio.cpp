#include "search/strip/guillotine/portfolio.hpp"

#include "bounds/exact/prover.hpp"
#include "fill/guillotine/cut_tree.hpp"
#include "fill/guillotine/shelves.hpp"
#include "search/schedule.hpp"
#include "search/strip/grids.hpp"
#include "search/strip/guillotine/lanes.hpp"
#include "search/strip/guillotine/lowering.hpp"
#include "search/strip/joining.hpp"

namespace snugpack {
namespace {

constexpr Effort kEffortToSlicePiece = 10;

/// Runs a method for free cutting on a record of its own. Its bounds hold here too, but its layouts count
/// only if they can be cut.
class IfCuttable final : public Method {
 public:
  IfCuttable(const Instance& instance, std::unique_ptr<Method> method)
      : instance_(instance), method_(std::move(method)) {}

  void step(Record& record) override {
    own_.learnHeight(record.height());
    own_.raiseBound(record.lowerBound());
    const Effort effort = own_.effort();
    const std::int64_t revision = own_.revision();
    method_->step(own_);
    record.spend(own_.effort() - effort);
    record.raiseBound(own_.lowerBound());
    if (own_.revision() == revision) return;
    record.spend(kEffortToSlicePiece * instance_.pieceCount());
    if (CutTree({}, instance_.cutting).assign(own_.best().positions, instance_.items))
      record.offer(own_.best());
  }

  bool exhausted() const override { return method_->exhausted() || own_.lowerBound() >= own_.height(); }

 private:
  const Instance& instance_;
  std::unique_ptr<Method> method_;
  Record own_;
};

class GuillotineStripPortfolio final : public Method {
 public:
  GuillotineStripPortfolio(const Instance& instance, const SearchOptions& options)
      : instance_(instance),
        options_(options),
        schedule_(options.parameters.schedule, options.uses("adapting")) {}

  void step(Record& record) override {
    if (++steps_ > 2) return schedule_.step(record);
    if (steps_ == 2) return enlist(record);
    record.offer(packInShelves(instance_, !allowsShelves(instance_.cutting, false)));
    record.spend(kEffortToShelvePiece * instance_.pieceCount());
  }

 private:
  void enlist(Record& record) {
    const SearchParameters& parameters = options_.parameters;
    Random seeds(scramble(options_.seed) + static_cast<std::uint64_t>(options_.lane));
    const auto addFree = [&](std::unique_ptr<Method> method, double share) {
      schedule_.add(std::make_unique<IfCuttable>(instance_, std::move(method)), share);
    };
    const auto sizes = static_cast<std::int64_t>(instance_.items.size());
    const bool first = options_.lane == 0;
    if (options_.uses("recreate")) schedule_.add(makeLowering(instance_, parameters.sheets, seeds.next()), 1);
    if (options_.uses("blocks") && first && sizes <= kMostSizesForGrids) addFree(makeGrids(instance_), 1);
    if (options_.uses("exact") && first) {
      addFree(makeProver(instance_, parameters.prover, seeds.next()), parameters.sheets.proverShare);
    }
    if (const JoiningParameters& joining = parameters.strip.joining;
        options_.uses("joining") && suitsJoining(instance_, record.lowerBound(), joining)) {
      addFree(makeJoining(instance_, joining, seeds.next()), parameters.strip.shares.joiningWithCuts);
    }
    if (options_.uses("lanes") && suitsLanes(instance_)) schedule_.add(makeLanes(instance_, seeds.next()), 1);
    record.spend(1 + sizes);
  }

  const Instance& instance_;
  SearchOptions options_;
  Schedule schedule_;
  std::int64_t steps_ = 0;
};

}  // namespace

std::unique_ptr<Method> makeGuillotineStripPortfolio(const Instance& instance, const SearchOptions& options) {
  return std::make_unique<GuillotineStripPortfolio>(instance, options);
}

}  // namespace snugpack
