#include "method/record.hpp"

#include <cassert>
#include <map>

#include "method/appraisal.hpp"
#include "method/packings.hpp"

namespace snugpack {
namespace {

/// Layouts that hold the same pieces on the same kind of sheet.
struct Equals {
  const Layout* kept = nullptr;
  std::int32_t repeat = 0;
  double fill = 0;
  double offcut = 0;
  Appraisal appraisal{};
};

/// Of equals it keeps the best by the appraiser or, without one, that with the largest end offcut.
std::vector<Equals> groupEquals(const Instance& instance, const Packing& packing,
                                const std::optional<Appraiser>& appraiser) {
  std::vector<Equals> groups;
  std::map<std::pair<std::int32_t, std::vector<std::int32_t>>, std::size_t> indexOf;
  for (const Layout& layout : packing) {
    if (layout.positions.empty() || layout.repeat == 0) continue;
    std::vector<std::int32_t> items;
    items.reserve(layout.positions.size());
    for (const Position& position : layout.positions) items.push_back(position.item);
    std::sort(items.begin(), items.end());
    Equals one{&layout, layout.repeat,
               coveredArea(instance, layout) / static_cast<double>(instance.sheets[layout.sheet].area())};
    for (const int axis : {0, 1}) {
      if (mayLeaveOffcutOn(instance.cutting, axis))
        one.offcut = std::max(one.offcut, endOffcut(instance, layout, axis));
    }
    if (appraiser) one.appraisal = appraiser->of(layout);
    const auto [found, isNew] = indexOf.try_emplace({layout.sheet, std::move(items)}, groups.size());
    if (isNew) {
      groups.push_back(one);
      continue;
    }
    Equals& group = groups[found->second];
    one.repeat = group.repeat += layout.repeat;
    if (appraiser ? appraiser->rankOf(one.appraisal) < appraiser->rankOf(group.appraisal)
                  : one.offcut > group.offcut)
      group = one;
  }
  return groups;
}

/// Only the aims of `Score::spent`.
Score spentOn(const Instance& instance, const Packing& packing) {
  Score score;
  // By kind, so that the sum of the areas does not depend on the order of the layouts.
  std::map<std::int32_t, std::int64_t> used;
  for (const Layout& layout : packing) used[layout.sheet] += layout.positions.empty() ? 0 : layout.repeat;
  for (const auto& [kind, count] : used) {
    score.cost += instance.sheets[kind].cost * count;
    score.stockArea += stockAreaOf(instance.sheets[kind]) * static_cast<double>(count);
  }
  const std::vector<std::int32_t> unplaced = unplacedCounts(instance, packing);
  for (std::size_t item = 0; item < unplaced.size(); ++item) {
    assert(unplaced[item] >= 0);
    score.unplaced += instance.netArea(instance.items[item]) * unplaced[item];
  }
  return score;
}

auto rankAtSaw(const Instance& instance, const Packing& packing) {
  const Appraiser appraiser(instance, packing);
  Appraisal sum;
  for (const Layout& layout : packing) sum.add(appraiser.of(layout), layout.repeat);
  return appraiser.rankOf(sum);
}

}  // namespace

void Record::appraiseHeld() {
  if (!score_.sawing && isAppraised(*instance_, packing_)) score_.sawing = rankAtSaw(*instance_, packing_);
}

void Record::offerOnStrip(const Packing& packing) {
  const bool ties = hasLayout() && packing.front().height == score_.cost;
  if (!ties || instance_ == nullptr || !isAppraised(*instance_, packing)) return offer(packing.front());
  appraiseHeld();
  const Score score{.cost = score_.cost, .sawing = rankAtSaw(*instance_, packing)};
  if (score.betterThan(score_)) keep(packing, score);
}

void Record::offer(const Packing& packing) {
  if (instance_ == nullptr || instance_->isStrip()) return offerOnStrip(packing);
  const Instance& instance = *instance_;
  Score score = spentOn(instance, packing);
  if (hasLayout() && score_.spent() < score.spent()) return;
  std::optional<Appraiser> appraiser;
  if (hasLayout() && score_.spent() == score.spent()) {
    appraiseHeld();
    if (isAppraised(instance, packing)) appraiser.emplace(instance, packing);
  }
  std::vector<Equals> groups = groupEquals(instance, packing, appraiser);
  Appraisal sum;
  for (const Equals& group : groups) {
    score.offcut = std::max(score.offcut, group.offcut);
    sum.add(group.appraisal, group.repeat);
  }
  score.layouts = std::ssize(groups);
  if (appraiser) score.sawing = appraiser->rankOf(sum);
  if (groups.empty() || (hasLayout() && !score.betterThan(score_))) return;

  std::stable_sort(groups.begin(), groups.end(),
                   [](const Equals& a, const Equals& b) { return a.fill > b.fill; });
  Packing merged;
  merged.reserve(groups.size());
  for (const Equals& group : groups) merged.emplace_back(*group.kept).repeat = group.repeat;
  keep(std::move(merged), score);
}

}  // namespace snugpack
