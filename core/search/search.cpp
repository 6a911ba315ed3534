#include "search/search.hpp"

#include "bounds/lower_bound.hpp"
#include "bounds/sheets/cost_bound.hpp"
#include "paper/rsra.hpp"
#include "problem/error.hpp"
#include "search/finish/finishing.hpp"
#include "search/sheets/portfolio.hpp"
#include "search/strip/guillotine/portfolio.hpp"
#include "search/strip/portfolio.hpp"

namespace snugpack {
namespace {

bool isFreeStrip(const Instance& instance) {
  return instance.isStrip() && !instance.cutting.guillotine;
}

bool isComponent(std::string_view name, Algorithm algorithm) {
  const auto isIn = [name](const auto& names) { return std::count(names.begin(), names.end(), name) > 0; };
  if (algorithm == Algorithm::Rsra) return name == "scorer2";
  // An earlier release had methods of these names.
  return name == "at-bound" || name == "gathering" || isIn(kPortfolioComponents) ||
         isIn(kGuillotineStripComponents) || isIn(kSheetComponents);
}

std::unique_ptr<Method> makeMethod(const Instance& instance, const SearchOptions& options) {
  for (const std::string& name : options.without) {
    if (isComponent(name, options.algorithm)) continue;
    throw InputError("The search has no component \"" + name + "\" to switch off.");
  }
  if (options.algorithm == Algorithm::Rsra) {
    if (isFreeStrip(instance)) return makeRsra(instance, options.forRsra());
    throw InputError("The algorithm rsra packs only strips that are cut freely. Choose auto for this job.");
  }
  if (isFreeStrip(instance)) return makePortfolio(instance, options);
  return withFinishing(instance, options,
                       instance.isStrip() ? makeGuillotineStripPortfolio(instance, options)
                                          : makeSheetPortfolio(instance, options));
}

}  // namespace

std::int64_t quickBound(const Instance& instance) {
  if (instance.items.empty()) return 0;
  return instance.isStrip() ? lowerBound(instance) : std::min(costBound(instance), Record::kNoHeight);
}

Search::Search(const Instance& instance, const SearchOptions& options)
    : instance_(instance),
      method_(makeMethod(instance, options)),
      record_(instance),
      pieces_(instance.pieceCount()) {}

void Search::step() {
  method_->step(record_);
  if (started_) return;
  record_.raiseBound(quickBound(instance_));
  firstEffort_ = record_.effort();
  started_ = true;
}

bool Search::finished() const {
  return started_ && (isFreeStrip(instance_) ? record_.proved() : method_->exhausted());
}

void Search::advanceTo(std::int64_t total) {
  while (!started_ || (work() < total && !finished())) step();
}

}  // namespace snugpack
