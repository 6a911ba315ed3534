#include "fill/patterns/set_patterns.hpp"

#include <algorithm>
#include <utility>

#include "fill/patterns/pattern_filler.hpp"

namespace snugpack {
namespace {

constexpr std::int64_t kMostPiecesToSheet = 9;
constexpr std::int64_t kMostMeanCopies = 3;
constexpr Effort kEffortOfSetSearch = 10'000;
constexpr Effort kEffortAfterFirstSet = 300;
constexpr std::size_t kSetsKept = 3;

Instance withGuillotineCuts(Instance instance) {
  instance.cutting.guillotine = true;
  return instance;
}

}  // namespace

bool SetPatterns::suits(const Instance& instance) {
  const std::int64_t pieces = instance.pieceCount();
  return instance.items.size() <= FitOracle::kMostItems && instance.sheets.size() <= FitOracle::kMostSheets &&
         pieces <= kMostMeanCopies * std::ssize(instance.items) &&
         Area{largestSheetArea(instance)} * pieces <= kMostPiecesToSheet * instance.area();
}

SetPatterns::SetPatterns(Instance instance)
    : instance_(withGuillotineCuts(std::move(instance))), oracle_(instance_) {}

std::vector<Layout> SetPatterns::find(std::span<const Item> wanted, std::span<const std::int64_t> prices,
                                      std::int32_t sheet, std::int64_t floor, Effort& budget) {
  std::vector<Item> items(wanted.size());
  std::vector<std::int64_t> worth(wanted.size());
  std::vector<std::int32_t> original(wanted.size());
  for (std::int32_t item = 0; item < std::ssize(wanted); ++item) {
    const std::size_t index = oracle_.indexOf(item);
    items[index] = wanted[item];
    worth[index] = prices[item];
    original[index] = item;
  }
  SetPricing pricing(oracle_, sheet, instance_.sheets[sheet], items, worth, floor);
  std::vector<std::vector<std::uint8_t>> sets;
  Effort spent = 2 * std::ssize(items);
  for (Effort limit = kEffortOfSetSearch; spent < limit;) {
    Effort left = limit - spent;
    const SetPricing::State state = pricing.advance(left);
    spent = limit - left;
    if (state != SetPricing::State::Found) break;
    if (pricing.set().size() > GuillotineFit::kMostPieces) continue;
    sets.push_back(pricing.set());
    if (sets.size() == 1) limit = std::min(limit, 2 * spent + kEffortAfterFirstSet);
  }

  std::vector<Layout> patterns;
  for (const std::vector<std::uint8_t>& set : std::span(sets).last(std::min(sets.size(), kSetsKept))) {
    std::vector<Item> pieces;
    pieces.reserve(set.size());
    for (const std::uint8_t index : set) pieces.push_back(items[index]);
    if (fit_.decide(pieces, instance_.sheets[sheet], instance_.cutting, spent) !=
        GuillotineFit::Verdict::Fits)
      continue;
    Layout& pattern = patterns.emplace_back(Layout{0, fit_.positions(), sheet, 1});
    for (Position& position : pattern.positions) position.item = original[set[position.item]];
  }
  budget -= spent;
  return patterns;
}

}  // namespace snugpack
