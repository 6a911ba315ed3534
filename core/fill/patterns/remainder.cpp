#include "fill/patterns/remainder.hpp"

#include <algorithm>

#include "fill/patterns/pattern_filler.hpp"
#include "support/rebuild_check.hpp"

namespace snugpack {

std::int32_t Remainder::mostRepeats(const Layout& pattern) const {
  std::int32_t most = sheets_[pattern.sheet].count;
  for (const auto& [item, copies] : yieldsOf(pattern))
    most = std::min(most, items_[item].count / static_cast<std::int32_t>(copies));
  return most;
}

bool Remainder::cut(Layout pattern, std::int64_t repeat) {
  const std::int64_t before = pieces_;
  SheetKind& sheet = sheets_[pattern.sheet];
  while (repeat > 0 && sheet.count > 0) {
    std::vector<Position> kept;
    for (const Position& position : pattern.positions) {
      Item& item = items_[position.item];
      if (item.count == 0) continue;
      --item.count;
      kept.push_back(position);
    }
    if (kept.empty()) break;
    pattern.height = heightReached(kept, items_);
    pattern.positions = std::move(kept);
    --sheet.count;
    const auto more = static_cast<std::int32_t>(std::min<std::int64_t>(repeat - 1, mostRepeats(pattern)));
    for (const Position& position : pattern.positions) items_[position.item].count -= more;
    sheet.count -= more;
    pattern.repeat = 1 + more;
    repeat -= pattern.repeat;
    pieces_ -= std::int64_t{pattern.repeat} * std::ssize(pattern.positions);
    cost_ += sheet.cost * pattern.repeat;
    packing_.push_back(pattern);
  }
  SNUGPACK_CHECK_REBUILD(agreesWithPacking());
  return pieces_ < before;
}

/// For assertions: whether what is left, and the cost, are those that the packing gives.
bool Remainder::agreesWithPacking() const {
  Instance left = *instance_;
  std::int64_t cost = 0;
  for (const Layout& layout : packing_) {
    for (const Position& position : layout.positions) left.items[position.item].count -= layout.repeat;
    left.sheets[layout.sheet].count -= layout.repeat;
    cost += left.sheets[layout.sheet].cost * layout.repeat;
  }
  return left.items == items_ && left.sheets == sheets_ && left.pieceCount() == pieces_ && cost == cost_;
}

}  // namespace snugpack
