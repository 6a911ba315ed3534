#include "run/rectangle_engine.hpp"

#include <algorithm>
#include <utility>

#include "problem/plan_cuts.hpp"
#include "run/exchange.hpp"

namespace snugpack {
namespace {

/// What siblings have in common.
struct SharedMaterial {
  SharedMaterial(Scaling scaling, SearchOptions options)
      : scaling(std::move(scaling)), options(std::move(options)) {
    if (!this->scaling.exact()) boundOfTrueSizes = quickBoundOf(this->scaling);
  }

  SearchOptions optionsOf(int lane) const {
    SearchOptions ofLane = options;
    ofLane.lane = lane;
    return ofLane;
  }

  const Scaling scaling;
  const SearchOptions options;
  MaterialBound boundOfTrueSizes;  ///< Stands in for the search's where sizes were rounded.
  Exchange exchange;
};

class RectangleEngine final : public Engine {
 public:
  RectangleEngine(std::shared_ptr<SharedMaterial> shared, int lane)
      : shared_(std::move(shared)),
        scaling_(shared_->scaling),
        options_(shared_->optionsOf(lane)),
        search_(scaling_.instance(), options_) {}

  void step() override { search_.step(); }
  bool finished() const override { return search_.finished(); }
  Effort effort() const override { return search_.effortSinceStart(); }
  std::int64_t revision() const override { return record().revision(); }

  Totals totals() const override {
    const Tally tally = scaling_.tallyOf(record().packing());
    std::int64_t unplaced = scaling_.instance().pieceCount();
    for (const Layout& layout : record().packing()) unplaced -= layout.repeat * std::ssize(layout.positions);
    return {tally.cost, tally.length, tally.sheets, unplaced, tally.unplacedArea, tally.stockArea};
  }

  void addTo(Plan& plan) const override {
    const std::size_t first = plan.layouts.size();
    scaling_.addToPlan(record().packing(), plan);
    for (std::size_t index = first; index < plan.layouts.size(); ++index)
      planCuts(scaling_.job(), plan.layouts[index]);
    for (const std::string& note : scaling_.notes()) {
      if (std::count(plan.notes.begin(), plan.notes.end(), note) == 0) plan.notes.push_back(note);
    }
  }

  std::int64_t boundRevision() const override { return record().lowerBound(); }

  MaterialBound bound() const override {
    return scaling_.exact() ? scaling_.toJobBound(record().lowerBound()) : shared_->boundOfTrueSizes;
  }

  double worthOfGap() const override {
    const Score& score = record().score();
    const std::int64_t gap = score.unplaced > 0 ? score.cost : record().cost() - record().lowerBound();
    return scaling_.worthOfUnit() * static_cast<double>(std::max<std::int64_t>(gap, 0));
  }

  bool adopt(const Plan& plan) override {
    const std::optional<Packing> packing = scaling_.toPacking(plan);
    if (packing) search_.record().offer(*packing);
    // After rounding, as many cells may be more at the true sizes, and the search only estimates offcuts
    // and the work at the saw.
    const Instance& instance = scaling_.instance();
    return packing && scaling_.exact() && instance.isStrip() && !instance.cutting.guillotine;
  }

  void learn(const Tally& reached) override {
    if (reached.unplacedArea == Cost())
      search_.record().learnCost(scaling_.toInstanceCost(reached.cost, reached.length));
  }

  void learn(const MaterialBound& proved) override {
    if (scaling_.exact()) search_.record().raiseBound(scaling_.toInstanceCost(proved.cost, proved.length));
  }

  std::unique_ptr<Engine> sibling(int lane) const override {
    return std::make_unique<RectangleEngine>(shared_, lane);
  }

  void meetSiblings() override { shared_->exchange.meet(search_.record()); }

 private:
  const Record& record() const { return search_.record(); }

  std::shared_ptr<SharedMaterial> shared_;
  const Scaling& scaling_;
  SearchOptions options_;
  Search search_;
};

}  // namespace

MaterialBound quickBoundOf(const Scaling& scaling) {
  return scaling.toJobBound(quickBound(scaling.exact() ? scaling.instance() : scaling.relaxed()));
}

std::unique_ptr<Engine> makeRectangleEngine(Scaling scaling, const SearchOptions& options) {
  return std::make_unique<RectangleEngine>(std::make_shared<SharedMaterial>(std::move(scaling), options),
                                           options.lane);
}

}  // namespace snugpack
