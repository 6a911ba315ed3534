#include "paper/decoder/plain_decoder.hpp"

#include <algorithm>
#include <utility>

namespace snugpack {
namespace {

Length leastWidth(const Item& item) {
  return item.mayTurn ? std::min(item.w, item.h) : item.w;
}

Gap gapOf(const Skyline& skyline) {
  const std::size_t index = skyline.lowest();
  const auto [x, y] = skyline[index];
  return {x, y, skyline.width(index), index > 0 ? skyline[index - 1].y - y : Gap::kEdge,
          index + 1 < skyline.size() ? skyline[index + 1].y - y : Gap::kEdge};
}

}  // namespace

PlainDecoder::PlainDecoder(const Instance& instance, Sequence sequence, const Rules& rules)
    : instance_(&instance), rules_(rules), unplaced_(std::move(sequence)), skyline_(instance.width) {}

std::pair<Length, Length> PlainDecoder::twoNarrowest() const {
  Length first = kMaxSide;
  Length second = kMaxSide;
  for (const std::int32_t index : unplaced_) {
    const Length width = leastWidth(instance_->items[index]);
    second = std::min(second, std::max(first, width));
    first = std::min(first, width);
  }
  return {first, unplaced_.size() > 1 ? second : 0};
}

Situation PlainDecoder::situation() const {
  Situation situation{gapOf(skyline_)};
  for (const std::int32_t index : unplaced_) {
    const Item& item = instance_->items[index];
    situation.tallest = std::max({situation.tallest, item.h, item.height(item.mayTurn)});
    situation.widest = std::max({situation.widest, item.w, item.width(item.mayTurn)});
  }
  return situation;
}

template <typename Visit>
void PlainDecoder::forEachFitting(Visit visit) const {
  const Gap gap = gapOf(skyline_);
  const auto [narrowest, nextNarrowest] = twoNarrowest();
  std::vector<bool> seen(instance_->items.size());
  for (std::size_t index = 0; index < unplaced_.size(); ++index) {
    const bool repeat = seen[unplaced_[index]];
    seen[unplaced_[index]] = true;
    const Item& item = instance_->items[unplaced_[index]];
    const Length narrowestOther = leastWidth(item) == narrowest ? nextNarrowest : narrowest;
    for (const bool turned : {false, true}) {
      const Length w = item.width(turned);
      const Length h = item.height(turned);
      if ((turned && !item.mayTurn) || w > gap.width) continue;
      const int score = rules_.useScorerOne ? scorerOne(gap, w, h, narrowestOther, rules_.topWall) : 0;
      const Size size{static_cast<std::int32_t>(w), static_cast<std::int32_t>(h)};
      visit(Candidate{index, turned, size, unplaced_[index], score}, repeat);
    }
  }
}

std::vector<PlainDecoder::Candidate> PlainDecoder::candidates() const {
  std::vector<Candidate> candidates;
  forEachFitting([&](const Candidate& candidate, bool repeat) {
    if (!repeat) candidates.push_back(candidate);
  });
  return candidates;
}

std::vector<PlainDecoder::Candidate> PlainDecoder::ties() const {
  std::vector<Candidate> ties;
  int best = -1;
  bool open = true;
  forEachFitting([&](const Candidate& candidate, bool repeat) {
    if (candidate.score < best) return;
    if (candidate.score > best) {
      best = candidate.score;
      ties.clear();
      open = true;
    }
    if (repeat && rules_.stopAtRepeat) open = false;
    if (!repeat && open && ties.size() < rules_.tiesToKeep()) ties.push_back(candidate);
  });
  return ties;
}

std::vector<Gap> PlainDecoder::place(const Candidate& candidate) {
  const Gap gap = gapOf(skyline_);
  const auto [w, h] = candidate.size;
  const Length x = gap.xFor(w, h);
  layout_.positions.push_back({x, gap.y, unplaced_[candidate.index], candidate.turned});
  layout_.height = std::max(layout_.height, gap.y + h);
  skyline_.cover(x, w, gap.y + h);
  unplaced_.erase(unplaced_.begin() + static_cast<std::ptrdiff_t>(candidate.index));
  std::vector<Gap> givenUp;
  if (unplaced_.empty()) return givenUp;
  const Length narrowest = twoNarrowest().first;
  // A gap that nothing fits is given up as waste, to the height of its lower wall.
  for (Gap next = gapOf(skyline_); next.width < narrowest; next = gapOf(skyline_)) {
    skyline_.cover(next.x, next.width, next.y + next.lowerWall());
    givenUp.push_back(next);
  }
  return givenUp;
}

PlainDecoder::Candidate PlainDecoder::choice() const {
  const std::vector<Candidate> candidates = ties();
  std::vector<Size> sizes(candidates.size());
  std::transform(candidates.begin(), candidates.end(), sizes.begin(),
                 [](const auto& tie) { return tie.size; });
  return candidates[sizes.size() > 1 ? rules_.scorerTwo->choose(situation(), sizes, rules_.levels) : 0];
}

const Layout& PlainDecoder::finish() {
  while (!unplaced_.empty()) placeNext();
  return layout_;
}

}  // namespace snugpack
