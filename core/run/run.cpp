#include "run/run.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "arrange/relaxation.hpp"
#include "problem/error.hpp"
#include "problem/outline.hpp"
#include "problem/top_up.hpp"
#include "problem/verify.hpp"
#include "run/arranging_engine.hpp"
#include "run/keeping_engine.hpp"
#include "run/nesting_engine.hpp"
#include "run/rectangle_engine.hpp"

namespace snugpack {
namespace {

MaterialBound quickBoundOfGroup(const std::shared_ptr<const Job>& job, const MaterialGroup& group) {
  if (isNested(*job, group.material)) return quickNestingBoundOf(*job, group);
  if (arrange::needsArranging(*job, group)) return arrange::Relaxation({job, group}).quickBound();
  return quickBoundOf({job, group});
}

std::unique_ptr<Engine> makeEngine(const std::shared_ptr<const Job>& job, const MaterialGroup& group,
                                   const SearchOptions& options) {
  if (isNested(*job, group.material)) return makeNestingEngine(job, group, options);
  if (arrange::needsArranging(*job, group)) return makeArrangingEngine(job, group, options);
  return makeRectangleEngine({job, group}, options);
}

}  // namespace

std::vector<MaterialBound> quickBounds(const Job& job) {
  validate(job);
  const auto shared = std::make_shared<const Job>(job);
  std::vector<MaterialBound> bounds;
  for (const MaterialGroup& group : groupByMaterial(job)) bounds.push_back(quickBoundOfGroup(shared, group));
  return bounds;
}

void refuseStart(const std::string& fault) {
  throw InputError("The layout to go on from is not valid for this job: " + fault + ".", "invalid-solution");
}

Algorithm algorithmNamed(std::string_view name) {
  if (name == "auto") return Algorithm::Auto;
  if (name == "rsra") return Algorithm::Rsra;
  throw InputError("There is no algorithm \"" + std::string(name) + "\". Choose auto or rsra.");
}

bool Run::Material::finished() const {
  const bool startedFromShortestStrip = start && start->cuts == 0 && start->length > Decimal() &&
                                        unplacedAtStart == 0 &&
                                        MaterialBound{start->cost, start->length} == engine->bound();
  return engine->finished() || startedFromShortestStrip;
}

Run::Run(Job job, const SearchOptions& options)
    : job_(std::make_shared<const Job>(std::move(job))), options_(options) {
  validate(*job_);
  for (const MaterialGroup& group : groupByMaterial(*job_)) {
    std::int64_t pieces = 0;
    for (const std::int32_t part : group.parts) pieces += job_->parts[part].quantity;
    materials_.push_back({makeEngine(job_, group, options), pieces});
    pieces_ += pieces;
  }
}

Run::Run(const Run& other, int lane)
    : job_(other.job_), options_(other.options_), pieces_(other.pieces_), keeps_(other.keeps_) {
  options_.lane = lane;
  for (const Material& material : other.materials_)
    materials_.push_back({material.engine->sibling(lane), material.pieces});
}

void Run::meetSiblings() {
  for (Material& material : materials_) material.engine->meetSiblings();
}

void Run::resume(const Plan& start) {
  if (const auto fault = findPlanFault(job(), start)) refuseStart(*fault);
  const std::vector<Stock> stock = stockOf(job());
  std::set<std::pair<std::int32_t, std::string>> strips;
  for (const StockLayout& layout : start.layouts) {
    if (!stock[layout.stock].h &&
        (layout.repeat > 1 || !strips.emplace(layout.stock, layout.material).second))
      refuseStart("it takes several lengths of one strip");
  }
  if (!started_ && revision() == 0 && !start.unplaced.empty()) return keep(start);

  bool adopted = true;
  for (Material& material : materials_) adopted = material.engine->adopt(start) && adopted;
  if (adopted || keeps_) return;

  start_ = start_ ? bestOfEach(job(), std::move(*start_), start) : start;
  const std::vector<Tally> tallies = talliesOf(job(), *start_);
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    Material& material = materials_[index];
    if (!material.start || tallies[index].betterThan(*material.start)) ++starts_;
    material.start = tallies[index];
    material.unplacedAtStart = 0;
    for (const auto& [part, quantity] : start_->unplaced) {
      if (job().parts[part].material == tallies[index].material) material.unplacedAtStart += quantity;
    }
  }
}

void Run::keep(const Plan& start) {
  keeps_ = true;
  for (std::size_t index = 0; const MaterialGroup& group : groupByMaterial(job())) {
    std::unique_ptr<Engine>& engine = materials_[index++].engine;
    const auto isKept = [&](const StockLayout& layout) {
      return layout.material == group.material && (job().stock.empty() || !job().stock[layout.stock].cut);
    };
    if (std::any_of(start.layouts.begin(), start.layouts.end(), isKept)) {
      std::unique_ptr<Engine> completing = isNested(job(), group.material)
                                               ? makeNestingEngine(job_, group, options_, &start)
                                               : makeCompletingEngine(job_, group, options_, start);
      engine = makeKeepingEngine(std::move(completing), std::move(engine));
    } else {
      engine->step();
    }
  }
}

void Run::advance(std::int64_t totalWork, const std::function<bool()>& stop) {
  if (!std::exchange(started_, true)) {
    for (Material& material : materials_) material.engine->step();
  }
  while (work() < totalWork && !finished() && !(stop && stop())) step();
}

/// Half of the time goes by the size of a material's search, and half by the money that it might still save.
void Run::step() {
  if (materials_.size() == 1) return materials_.front().engine->step();
  const auto sizeOf = [](const Material& material) {
    return std::sqrt(static_cast<double>(material.pieces));
  };
  Material* next = &materials_.front();
  double sizes = 0;
  double gaps = 0;
  for (Material& material : materials_) {
    if (material.finished()) continue;
    if (sizes == 0 || material.due < next->due) next = &material;
    sizes += sizeOf(material);
    gaps += material.engine->worthOfGap();
  }
  const double need = sizeOf(*next) / sizes + (gaps > 0 ? next->engine->worthOfGap() / gaps : 0);
  const Effort before = next->engine->effort();
  next->engine->step();
  next->due += static_cast<double>(next->engine->effort() - before) / need;
}

bool Run::finished() const {
  return started_ && std::all_of(materials_.begin(), materials_.end(),
                                 [](const Material& material) { return material.finished(); });
}

std::int64_t Run::work() const {
  if (!started_) return 0;
  Effort effort = 0;
  for (const Material& material : materials_) effort += material.engine->effort();
  return 1 + effort / pieces_;
}

std::int64_t Run::revision() const {
  std::int64_t revision = starts_;
  for (const Material& material : materials_) revision += material.engine->revision();
  return revision;
}

std::uint64_t Run::boundRevision() const {
  std::uint64_t revision = 0;
  for (const Material& material : materials_) revision += material.engine->boundRevision();
  return revision;
}

std::vector<MaterialBound> Run::bounds() const {
  std::vector<MaterialBound> bounds;
  bounds.reserve(materials_.size());
  for (const Material& material : materials_) bounds.push_back(material.engine->bound());
  return bounds;
}

void Run::learn(const std::vector<Tally>& reached) {
  for (std::size_t index = 0; index < reached.size(); ++index)
    materials_.at(index).engine->learn(reached[index]);
}

void Run::learn(const std::vector<MaterialBound>& proved) {
  for (std::size_t index = 0; index < proved.size(); ++index)
    materials_.at(index).engine->learn(proved[index]);
}

Totals Run::totals() const {
  Totals sum;
  for (const Material& material : materials_) {
    Totals best = material.engine->totals();
    if (const auto& start = material.start;
        start && std::tie(material.unplacedAtStart, start->cost, start->length) <
                     std::tie(best.unplaced, best.cost, best.length)) {
      best = {start->cost, start->length, start->sheets, material.unplacedAtStart};
    }
    sum = {sum.cost + best.cost, sum.length + best.length, sum.sheets + best.sheets,
           sum.unplaced + best.unplaced};
  }
  return sum;
}

Plan Run::plan() const {
  Plan plan;
  for (const Material& material : materials_) material.engine->addTo(plan);
  topUp(job(), plan);
  std::vector<std::string> notes = std::move(plan.notes);
  if (start_) plan = bestOfEach(job(), *start_, std::move(plan));
  std::sort(plan.unplaced.begin(), plan.unplaced.end(),
            [](const UnplacedPart& a, const UnplacedPart& b) { return a.part < b.part; });

  const std::vector<Stock> stock = stockOf(job());
  for (const StockLayout& layout : plan.layouts)
    plan.cost = plan.cost + costOf(stock[layout.stock], layout.h) * layout.repeat;
  plan.bounds = bounds();
  for (const MaterialBound& bound : plan.bounds) plan.lowerBound = plan.lowerBound + bound.cost;
  plan.notes = std::move(notes);
  plan.stats = {options_.algorithm == Algorithm::Rsra ? "rsra" : "auto", options_.seed};
  plan.stats.work = work();
  if (const auto fault = findPlanFault(job(), plan)) {
    throw std::logic_error("snugpack withheld a faulty layout: " + *fault + ". Please report this job.");
  }
  return plan;
}

}  // namespace snugpack
