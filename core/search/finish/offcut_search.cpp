#include "search/finish/offcut_search.hpp"

#include <algorithm>

#include "method/packings.hpp"

namespace snugpack {
namespace {

/// A round that fails takes this share of the whole effort, or a tenth of that after a long stride.
constexpr Effort kRoundsInEffort = 6;

/// With free cutting, the chance that a step is the beam's.
constexpr double kBeamChance = 0.3;

}  // namespace

OffcutSearch::OffcutSearch(const Instance& instance, const SearchParameters& parameters, std::uint64_t seed)
    : instance_(instance),
      parameters_(parameters),
      random_(seed),
      search_(instance, parameters.sheets.recreate, random_.next()) {}

void OffcutSearch::step(Record& record) {
  if (!isCurrent(record)) {
    const FinishParameters& limits = parameters_.finish;
    cost_ = record.score().cost;
    stockArea_ = record.score().stockArea;
    effortLeft_ = std::min<Effort>(limits.offcutEffort * instance_.pieceCount(), limits.mostOffcutEffort);
    patience_ = effortLeft_ / kRoundsInEffort;
    roundLeft_ = 0;
  }
  const Effort before = record.effort();
  record.spend(1);
  if (!instance_.cutting.guillotine && random_.chance(kBeamChance)) {
    stepBeam(record);
  } else if ((roundLeft_ > 0 && roundRevision_ == record.revision()) || startRound(record)) {
    stepRound(record);
  } else {
    effortLeft_ = 0;
  }
  effortLeft_ -= record.effort() - before;
}

std::size_t OffcutSearch::roomiest(const Packing& packing) const {
  std::pair<double, std::size_t> best;
  for (std::size_t index = 0; index < packing.size(); ++index)
    best = std::max(best, {freeArea(instance_, packing[index]), index});
  return best.second;
}

/// False if the free area allows no larger offcut on either axis.
bool OffcutSearch::startRound(Record& record) {
  Packing packing = record.packing();
  record.spend(instance_.pieceCount() / 2);
  double free = 0;
  for (const Layout& layout : packing) free += freeArea(instance_, layout) * layout.repeat;
  Layout& target = packing[roomiest(packing)];
  if (std::ssize(target.positions) > parameters_.sheets.mostPieces) return false;
  SheetKind shorter = instance_.sheets[target.sheet];
  const auto shortens = [&](int axis) {
    Length& side = axis == 0 ? shorter.w : shorter.h;
    const double breadth = real(axis == 0 ? shorter.h : shorter.w);
    const auto needed = static_cast<Length>(record.score().offcut / breadth) + 1;
    const Length most = std::min(side - 1, static_cast<Length>(std::min(free / breadth + 1e-6, 0x1p31)));
    if (!mayLeaveOffcutOn(instance_.cutting, axis) || needed > most) return false;
    side -= std::min(needed + stride_ - 1, (needed + most) / 2);
    axis_ = axis;
    return true;
  };
  if (!shortens(axis_) && !shortens(1 - axis_)) return false;

  Allowance allowance{instance_.sheets, cost_, instance_.cutting};
  shortened_ = target.sheet;
  shorter.count = 1;
  allowance.kinds.push_back(shorter);
  // A whole sheet of the same cost must not take the shorter one's place.
  std::int32_t inUse = -1;
  for (const Layout& layout : packing) inUse += layout.sheet == shortened_ ? layout.repeat : 0;
  allowance.kinds[shortened_].count = inUse;
  search_.reset(std::move(allowance));
  search_.addBinOrPieces(target, static_cast<std::int32_t>(instance_.sheets.size()));
  --target.repeat;
  reopening_ = reopen(instance_, std::move(packing), parameters_.sheets, random_,
                      [this](const Layout& layout) { return search_.addBin(layout, layout.sheet); });
  search_.begin(reopening_.untouched);
  roundLeft_ = 1 + (stride_ > 1 ? patience_ / 10 : patience_);
  roundRevision_ = record.revision();
  return true;
}

void OffcutSearch::stepRound(Record& record) {
  const Effort effort = search_.advance(kEffortInStep);
  record.spend(effort);
  roundLeft_ -= effort;
  if (search_.placedAll()) {
    Packing packing = search_.packing();
    for (Layout& layout : packing) {
      if (static_cast<std::size_t>(layout.sheet) == instance_.sheets.size()) layout.sheet = shortened_;
    }
    record.offer(reopening_.joinedWith(std::move(packing)));
    stride_ = std::min(2 * stride_, kMaxSide);
    roundLeft_ = 0;
  } else if (roundLeft_ <= 0) {
    if (stride_ == 1) axis_ = 1 - axis_;
    stride_ = std::max<Length>(1, stride_ / 8);
  }
}

void OffcutSearch::stepBeam(Record& record) {
  if (descentRevision_ != record.revision()) {
    descentLayout_ = roomiest(record.packing());
    const Layout& target = record.packing()[descentLayout_];
    record.spend(instance_.pieceCount() / 8);
    Counts counts(instance_.items.size());
    for (const Position& position : target.positions) ++counts[position.item];
    Load load = loadOf(instance_, counts);
    load.bin.width = instance_.sheets[target.sheet].w;
    descent_.emplace(std::move(load), Growth::Upwards, parameters_.beam, random_.next());
    lastSheet_ = {};
    lastSheet_.learnHeight(target.height);
    descentRevision_ = record.revision();
  }
  if (descent_->least() >= lastSheet_.height()) return;
  const Effort before = lastSheet_.effort();
  std::optional<Layout> lower = descent_->step(lastSheet_);
  record.spend(lastSheet_.effort() - before);
  if (!lower) return;
  lastSheet_.learnHeight(lower->height);
  Packing packing = record.packing();
  lower->sheet = packing[descentLayout_].sheet;
  lower->repeat = packing[descentLayout_].repeat;
  packing[descentLayout_] = std::move(*lower);
  record.offer(packing);
  if (roomiest(record.packing()) == descentLayout_) descentRevision_ = record.revision();
}

}  // namespace snugpack
