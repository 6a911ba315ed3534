// The half of Scaling that turns packings into layouts of the job, and back.
#include <algorithm>
#include <limits>
#include <utility>

#include "problem/scaling.hpp"

namespace snugpack {

/// Deals the positions of each item out to its parts, in their order.
class Scaling::Dealer {
 public:
  explicit Dealer(const Scaling& scaling)
      : scaling_(scaling), next_(scaling.firstPart_), uses_(scaling.parts_.size()) {
    left_.reserve(scaling.parts_.size());
    for (const std::int32_t part : scaling.parts_) {
      left_.push_back(static_cast<std::int32_t>(scaling.job().parts[part].quantity));
    }
  }

  /// One sheet of the layout, repeated as often as its parts allow, up to `most` times.
  StockLayout deal(const Layout& layout, std::int32_t most) {
    const Stock& stock = scaling_.stock_.at(layout.sheet);
    const Margins& margins = scaling_.margins_[layout.sheet];
    StockLayout dealt{scaling_.group_.stock[layout.sheet], scaling_.material(), 1, stock.w};
    dealt.placements.reserve(layout.positions.size());
    used_.clear();
    for (const Position& position : layout.positions) {
      // Checked access: the layout has not been verified yet.
      const std::int32_t slot = next_.at(position.item);
      if (--left_.at(slot) == 0) ++next_[position.item];
      if (uses_[slot]++ == 0) used_.push_back(slot);
      const Placement& piece = dealt.placements.emplace_back(place(position, slot, margins));
      dealt.h = std::max(dealt.h, piece.y + piece.h + margins.top);
    }
    dealt.h = stock.h.value_or(dealt.h);

    std::int32_t more = most - 1;
    for (const std::int32_t slot : used_) more = std::min(more, left_[slot] / uses_[slot]);
    for (const std::int32_t slot : used_) left_[slot] -= more * std::exchange(uses_[slot], 0);
    for (std::size_t i = 0; more > 0 && i < layout.positions.size(); ++i) skipSpent(layout.positions[i].item);
    dealt.repeat += more;
    return dealt;
  }

  void addUnplaced(std::vector<UnplacedPart>& unplaced) const {
    for (std::size_t slot = 0; slot < left_.size(); ++slot) {
      if (left_[slot] > 0) unplaced.push_back({scaling_.parts_[slot], left_[slot]});
    }
  }

 private:
  Placement place(const Position& position, std::int32_t slot, const Margins& margins) const {
    const std::int32_t index = scaling_.parts_[slot];
    const CutSize size = cutSizeOf(scaling_.job(), scaling_.job().parts[index]);
    const bool rotated = position.turned != scaling_.rotated_[slot];
    return {index,
            margins.left + scaling_.grid_.x.length(position.x),
            margins.bottom + scaling_.grid_.y.length(position.y),
            rotated ? size.h : size.w,
            rotated ? size.w : size.h,
            rotated};
  }

  void skipSpent(std::size_t item) {
    const std::vector<std::int32_t>& first = scaling_.firstPart_;
    const auto end = item + 1 < first.size() ? first[item + 1] : static_cast<std::int32_t>(left_.size());
    if (next_[item] < end && left_[next_[item]] == 0) ++next_[item];
  }

  const Scaling& scaling_;
  std::vector<std::int32_t> next_;  ///< By item: the slot in `parts_` of the part that is due.
  std::vector<std::int32_t> left_;  ///< By slot.
  std::vector<std::int32_t> uses_;  ///< By slot, on the sheet at hand.
  std::vector<std::int32_t> used_;
};

void Scaling::addToPlan(const Packing& packing, Plan& plan) const {
  Dealer dealer(*this);
  for (const Layout& layout : packing) {
    for (std::int64_t left = layout.repeat; left > 0; left -= plan.layouts.back().repeat) {
      plan.layouts.push_back(dealer.deal(layout, static_cast<std::int32_t>(left)));
    }
  }
  dealer.addUnplaced(plan.unplaced);
}

Tally Scaling::tallyOf(const Packing& packing) const {
  Tally tally{material()};
  std::int64_t placed = 0;
  for (const Layout& layout : packing) {
    if (instance_.isStrip()) {
      // After rounding, the true sizes can take less than a whole number of cells.
      tally.length = exact() ? toJobHeight(layout.height) : Dealer(*this).deal(layout, 1).h;
    } else {
      tally.sheets += layout.repeat;
    }
    const Stock& stock = stock_[layout.sheet];
    tally.cost = tally.cost + costOf(stock, tally.length) * layout.repeat;
    tally.stockArea =
        tally.stockArea + Cost::product(stock.w, stock.h.value_or(tally.length)) * layout.repeat;
    placed += layout.repeat * std::ssize(layout.positions);
  }
  if (placed == instance_.pieceCount()) return tally;
  Plan plan;
  addToPlan(packing, plan);
  for (const auto& [part, quantity] : plan.unplaced) {
    const CutSize size = cutSizeOf(job(), job().parts[part]);
    tally.unplacedArea = tally.unplacedArea + Cost::product(size.w, size.h) * quantity;
  }
  return tally;
}

std::optional<Packing> Scaling::toPacking(const Plan& plan) const {
  Packing packing;
  std::int64_t pieces = 0;
  for (const StockLayout& given : plan.layouts) {
    if (given.material != material()) continue;
    std::optional<Layout> layout = toLayout(given);
    if (!layout) return std::nullopt;
    pieces += given.repeat * static_cast<std::int64_t>(given.placements.size());
    packing.push_back(std::move(*layout));
  }
  if (packing.empty() || (instance_.isStrip() && pieces < instance_.pieceCount())) return std::nullopt;
  return packing;
}

std::optional<Layout> Scaling::toLayout(const StockLayout& layout) const {
  const auto entry = std::find(group_.stock.begin(), group_.stock.end(), layout.stock);
  Layout scaled{.positions = {},
                .sheet = static_cast<std::int32_t>(entry - group_.stock.begin()),
                .repeat = static_cast<std::int32_t>(layout.repeat)};
  const Margins& margins = margins_.at(scaled.sheet);
  const SheetKind room = instance_.isStrip()
                             ? SheetKind{instance_.width, std::numeric_limits<Length>::max() / 128}
                             : instance_.sheets[scaled.sheet];
  scaled.positions.reserve(layout.placements.size());
  for (const Placement& piece : layout.placements) {
    const auto member = std::lower_bound(group_.parts.begin(), group_.parts.end(), piece.part);
    const Source source = sources_[member - group_.parts.begin()];
    const Item& item = instance_.items[source.item];
    const bool turned = piece.rotated != source.rotated && piece.w != piece.h;
    if (turned && !item.mayTurn && (item.w != item.h || item.w == room.w || item.h == room.h))
      return std::nullopt;

    // Moving every piece down to the grid keeps them apart, and every cut, if their sizes are whole cells.
    const Decimal::Ticks x = grid_.x.cellsDown(piece.x - margins.left);
    const Decimal::Ticks y = grid_.y.cellsDown(piece.y - margins.bottom);
    if (!grid_.x.exact && margins.left + grid_.x.length(x) != piece.x) return std::nullopt;
    if (!grid_.y.exact && margins.bottom + grid_.y.length(y) != piece.y) return std::nullopt;
    if (x + item.width(turned) > room.w || y + item.height(turned) > room.h) return std::nullopt;

    scaled.positions.push_back(
        {static_cast<Length>(x), static_cast<Length>(y), source.item, turned && item.mayTurn});
    scaled.height = std::max(scaled.height, static_cast<Length>(y) + item.height(turned));
  }
  return scaled;
}

}  // namespace snugpack
