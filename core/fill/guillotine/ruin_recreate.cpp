#include "fill/guillotine/ruin_recreate.hpp"

#include <utility>

#include "method/packings.hpp"

namespace snugpack {
namespace {

constexpr int kVisitsPerEffort = 8;

bool holdsTree(const SheetKind& kind, const CutTree& tree) {
  return tree.extent()[0] <= roomOf(kind)[0] && tree.extent()[1] <= roomOf(kind)[1];
}

}  // namespace

RuinRecreate::RuinRecreate(const Instance& instance, const RecreateParameters& parameters, std::uint64_t seed)
    : instance_(instance),
      parameters_(parameters),
      random_(seed),
      failedAt_(instance.items.size(), -1),
      hardness_(instance.items.size()) {
  keys_.reserve(instance.items.size());
  for (const Item& item : instance.items) {
    const auto [w, h] = sidesOf(item, false);
    keys_.push_back({w * h, w + h, std::max(w, h)});
  }
}

void RuinRecreate::reset(Allowance allowance) {
  allowance_ = std::move(allowance);
  bins_.clear();
  leftOut_.clear();
  used_.assign(allowance_.kinds.size(), 0);
  spent_ = 0;
}

bool RuinRecreate::addBin(const Layout& layout, std::int32_t kind) {
  const Sides room = roomOf(allowance_.kinds[kind]);
  Sheet sheet{CutTree(room, allowance_.cutting), kind};
  operations_ += 20 * kVisitsPerPiece * static_cast<std::int64_t>(layout.positions.size());
  if (!sheet.tree.assign(layout.positions, instance_.items)) return false;
  sheet.tree.resize(room, leftOut_);
  count(bins_.emplace_back(std::move(sheet)), 1);
  return true;
}

void RuinRecreate::addBinOrPieces(const Layout& layout, std::int32_t kind) {
  if (addBin(layout, kind)) return;
  for (const Position& position : layout.positions) leaveOut(position.item);
}

void RuinRecreate::begin(const Packing& others) {
  for (const Layout& layout : others) {
    allowance_.kinds[layout.sheet].count -= layout.repeat;
    allowance_.budget -= allowance_.kinds[layout.sheet].cost * layout.repeat;
  }
  const auto contentOf = [this](const Sheet& sheet) {
    const Sides room = roomOf(allowance_.kinds[sheet.kind]);
    return room[0] * room[1] - sheet.tree.freeArea();
  };
  double area = 0;
  auto pieces = static_cast<double>(leftOut_.size());
  for (const std::int32_t item : leftOut_) area += areaOf(item);
  for (const Sheet& sheet : bins_) {
    area += contentOf(sheet);
    pieces += static_cast<double>(sheet.tree.pieceCount());
  }
  double largest = 0;
  for (const SheetKind& kind : allowance_.kinds)
    largest = std::max(largest, roomOf(kind)[0] * roomOf(kind)[1]);
  temperature_ = parameters_.temperature * area / std::max(pieces, 1.0);
  firstStep_ = steps_;
  valueWeight_ = parameters_.leftoverWeight / largest;

  while (spent_ > std::max<std::int64_t>(allowance_.budget, 0)) {
    Sheet* emptiest = nullptr;
    for (Sheet& sheet : bins_) {
      if (sheet.tree.empty() || allowance_.kinds[sheet.kind].cost == 0) continue;
      if (emptiest == nullptr || contentOf(sheet) < contentOf(*emptiest)) emptiest = &sheet;
    }
    count(*emptiest, -1);
    emptiest->tree.remove(0, leftOut_);
  }
  freeAreas_.clear();
  for (const Sheet& sheet : bins_) freeAreas_.push_back(sheet.tree.empty() ? 0 : sheet.tree.freeArea());
}

Effort RuinRecreate::advance(Effort budget, double enough) {
  while (!placedAll() && operations_ < budget * kVisitsPerEffort) {
    step();
    if (enough > 0 && netArea(instance_, leftOut_) < enough) break;
  }
  return 1 + std::exchange(operations_, 0) / kVisitsPerEffort;
}

void RuinRecreate::count(const Sheet& sheet, int sign) {
  if (sheet.tree.empty()) return;
  used_[sheet.kind] += sign;
  spent_ += sign * allowance_.kinds[sheet.kind].cost;
}

Packing RuinRecreate::packing(bool cheapest) {
  Packing packing;
  std::vector<std::int32_t> used = used_;
  for (const Sheet& sheet : bins_) {
    if (sheet.tree.empty()) continue;
    Layout& layout = packing.emplace_back(sheet.tree.layout());
    layout.sheet = sheet.kind;
    for (std::int32_t kind = 0; cheapest && kind < std::ssize(used); ++kind) {
      const SheetKind& other = allowance_.kinds[kind];
      if (other.cost >= allowance_.kinds[layout.sheet].cost || used[kind] >= other.count ||
          !holdsTree(other, sheet.tree))
        continue;
      --used[layout.sheet];
      ++used[layout.sheet = kind];
    }
    operations_ += 4 * kVisitsPerPiece * static_cast<std::int64_t>(layout.positions.size());
  }
  return packing;
}

}  // namespace snugpack
