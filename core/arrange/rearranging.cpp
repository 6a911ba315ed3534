#include "arrange/rearranging.hpp"

#include <algorithm>
#include <cmath>

#include "arrange/parameters.hpp"
#include "support/rebuild_check.hpp"
#include "support/rough_log2.hpp"

namespace snugpack::arrange {
namespace {

constexpr RearrangingParameters kTuning;

}  // namespace

Rearranging::Rearranging(const Inventory& inventory, std::uint64_t seed)
    : inventory_(inventory), random_(seed), hardness_(inventory.blocks.size()) {}

void Rearranging::begin(Arrangement toBeat) {
  rest_ = std::move(toBeat);
  std::vector<std::int64_t> atHand = blanksAtHand(inventory_, rest_);
  placer_.emplace(inventory_, reopenSheets(), std::move(atHand), &random_);

  leftOut_.clear();
  areaToBeat_ = 0;
  for (std::size_t turn = 0, first = random_.below(rest_.left.size()); turn < rest_.left.size(); ++turn) {
    const std::size_t block = (first + turn) % rest_.left.size();
    for (int copy = 0;
         copy < kTuning.mostRetried && rest_.left[block] > 0 && std::ssize(leftOut_) < kTuning.mostBlocks;
         ++copy, --rest_.left[block]) {
      leftOut_.push_back(static_cast<std::int32_t>(block));
      areaToBeat_ += inventory_.blocks[block].area * (1 - 1e-12);
    }
  }
  budget_ = leftOut_.empty() ? placer_->price() * (1 - 1e-12) : Placer::kAnyPrice;

  double area = areaToBeat_;
  std::int64_t blocks = std::ssize(leftOut_);
  length_ = 0;
  for (const Bin& bin : placer_->bins()) {
    for (const Spot& spot : bin.sheet.spots) area += inventory_.blocks[spot.block].area;
    blocks += std::ssize(bin.sheet.spots);
    if (inventory_.blanks[bin.sheet.blank].isStrip()) length_ = std::max(length_, roughly(bin.top));
  }
  meanArea_ = area / static_cast<double>(std::max<std::int64_t>(blocks, 1));
  effortLeft_ = blocks > 0 && shedStock() ? kTuning.effortForBlock * blocks : 0;
  placer_->commit();
  values_.clear();
  for (std::size_t bin = 0; bin < placer_->bins().size(); ++bin) values_.push_back(valueOf(bin));
}

/// Moves sheets out of `rest_`, at random.
std::vector<Sheet> Rearranging::reopenSheets() {
  std::vector<Sheet*> order;
  order.reserve(rest_.sheets.size());
  for (Sheet& sheet : rest_.sheets) order.push_back(&sheet);
  random_.shuffle(order);
  // Kept layouts with no loose piece must not crowd out the sheets on which something can be saved.
  std::stable_partition(order.begin(), order.end(),
                        [&](const Sheet* sheet) { return !sheet->spots.empty(); });
  std::vector<Sheet> sheets;
  std::int64_t blocks = 0;
  for (int copy = 0; copy < kTuning.mostCopies; ++copy) {
    for (Sheet* sheet : order) {
      if (sheet->repeat == 0 || std::ssize(sheets) == kTuning.mostSheets ||
          blocks + std::ssize(sheet->spots) > kTuning.mostBlocks)
        continue;
      --sheet->repeat;
      blocks += std::ssize(sheet->spots);
      sheets.push_back({sheet->blank, 1, sheet->spots});
    }
  }
  dropEmptySheets(inventory_, rest_);
  return sheets;
}

/// Gives up empty sheets and the ends of strips until the rest is within the budget. False if it cannot be.
bool Rearranging::shedStock() {
  while (placer_->price() > budget_) {
    std::optional<std::size_t> chosen;
    double least = 0;
    for (std::size_t index = 0; index < placer_->bins().size(); ++index) {
      const Bin& bin = placer_->bins()[index];
      const Blank& blank = inventory_.blanks[bin.sheet.blank];
      if (bin.sheet.spots.empty() || (blank.isTaken() && !blank.isStrip())) continue;
      if (blank.isStrip() && bin.top == topOf(inventory_, {bin.sheet.blank})) continue;
      const double loss =
          (blank.isStrip() ? meanArea_ : areaOf(blank.usable) - bin.freeArea) * jitter(random_, 3);
      if (chosen && loss >= least) continue;
      chosen = index;
      least = loss;
    }
    if (!chosen) return false;
    const Bin& bin = placer_->bins()[*chosen];
    const Decimal ceiling = inventory_.blanks[bin.sheet.blank].isStrip() ? bin.top : Decimal();
    for (std::size_t index = bin.sheet.spots.size(); index-- > 0;) {
      const Spot& spot = bin.sheet.spots[index];
      if (spot.y + inventory_.blocks[spot.block].sizeIf(spot.turned)[1] >= ceiling)
        leftOut_.push_back(placer_->remove(*chosen, index));
    }
  }
  return true;
}

bool Rearranging::hasWon() const {
  if (!placer_ || placer_->price() > budget_) return false;
  double area = 0;
  for (const std::int32_t block : leftOut_) area += inventory_.blocks[block].area;
  return leftOut_.empty() || area < areaToBeat_;
}

Arrangement Rearranging::arrangement() const {
  Arrangement whole = rest_;
  for (Sheet& sheet : placer_->sheets()) whole.sheets.push_back(std::move(sheet));
  for (const std::int32_t block : leftOut_) ++whole.left[block];
  return whole;
}

Effort Rearranging::advance(Effort budget) {
  Effort spent = placer_->takeEffort();
  while (spent < budget && !isOver()) {
    step();
    spent += placer_->takeEffort() + std::ssize(loose_);
  }
  effortLeft_ -= spent;
  return spent;
}

/// A sheet is worth more with its waste in one piece, and a strip with its pieces low.
double Rearranging::valueOf(std::size_t bin) {
  const Bin& held = placer_->bins()[bin];
  if (held.boxes.empty()) return 0;
  const Blank& blank = inventory_.blanks[held.sheet.blank];
  double sum = 0;
  if (blank.isStrip()) {
    for (const Spot& spot : held.sheet.spots) sum += inventory_.blocks[spot.block].area * roughly(spot.y);
    return -kTuning.heightWeight * sum / std::max(length_, roughly(held.top));
  }
  for (const Panel& room : placer_->surveyed(bin).rooms) sum = std::max(sum, areaOf(room));
  return kTuning.leftoverWeight * (sum * sum + held.freeArea * held.freeArea) / areaOf(blank.usable);
}

void Rearranging::step() {
  const auto retried =
      static_cast<std::size_t>(std::min<std::ptrdiff_t>(std::ssize(leftOut_), kTuning.mostRetried));
  if (retried < leftOut_.size()) random_.shuffle(leftOut_);
  const std::span<const std::int32_t> again = std::span(leftOut_).last(retried);
  if (++steps_ % kTuning.stepsToHarden == 0) hardness_.update(again, kTuning.hardening, kTuning.softening);
  // What the step may still lose, by annealing.
  double slack = -kTuning.temperature * meanArea_ * roughLog2(1 - random_.unit());
  for (const std::int32_t block : again) slack += weightOf(block);

  loose_.assign(again.begin(), again.end());
  ruin();
  std::vector<std::pair<double, std::int32_t>> order;
  const std::size_t key = random_.below(3);
  for (const std::int32_t block : loose_) {
    const double size = key < 2 ? roughly(inventory_.blocks[block].size[key]) : weightOf(block);
    order.emplace_back(-size * jitter(random_, kTuning.orderNoise), block);
  }
  std::sort(order.begin(), order.end());
  std::vector<std::int32_t> failed;
  for (const auto& [rank, block] : order) {
    if (placer_->insert(block, std::max(budget_ - placer_->price(), 0.0))) continue;
    failed.push_back(block);
    slack -= weightOf(block);
    if (slack < -kTuning.hopeless * meanArea_) return placer_->undo();
  }

  values_.resize(placer_->bins().size());
  for (const std::size_t bin : placer_->touched()) slack += valueOf(bin) - values_[bin];
  if (placer_->price() > budget_ || (slack < 0 && !failed.empty())) return placer_->undo();
  for (const std::size_t bin : placer_->touched()) values_[bin] = valueOf(bin);
  placer_->commit();
  leftOut_.resize(leftOut_.size() - retried);
  leftOut_.insert(leftOut_.end(), failed.begin(), failed.end());
  SNUGPACK_CHECK_REBUILD(addsUp(inventory_, arrangement()));
}

void Rearranging::ruin() {
  const std::vector<Bin>& bins = placer_->bins();
  for (std::size_t left = 1 + random_.below(kTuning.mostPatches); left > 0 && !bins.empty(); --left) {
    std::size_t bin = random_.below(bins.size());
    if (const std::size_t other = random_.below(bins.size());
        bins[bin].sheet.spots.empty() || (bins[other].freeArea > bins[bin].freeArea && random_.chance(0.5)))
      bin = other;
    const std::vector<Spot>& spots = bins[bin].sheet.spots;
    if (spots.empty()) continue;
    std::size_t spot = random_.below(spots.size());
    if (inventory_.blanks[bins[bin].sheet.blank].isStrip() && random_.chance(0.3))
      spot = std::max_element(spots.begin(), spots.end()) - spots.begin();
    const std::size_t most = random_.chance(0.1) ? 3 * kTuning.mostInPatch : kTuning.mostInPatch;
    removeAround(bin, spot, 1 + random_.below(most));
  }
}

/// Takes out the blocks that are nearest to one, in a patch that is round, or a row, or a column.
void Rearranging::removeAround(std::size_t bin, std::size_t spot, std::size_t count) {
  const std::vector<Spot>& spots = placer_->bins()[bin].sheet.spots;
  const Spot centre = spots[spot];
  const double stretch = jitter(random_, 8);
  for (; count > 0 && !spots.empty(); --count) {
    std::size_t nearest = 0;
    double least = Placer::kAnyPrice;
    for (std::size_t index = 0; index < spots.size(); ++index) {
      const double distance = std::abs(roughly(spots[index].x - centre.x)) * stretch +
                              std::abs(roughly(spots[index].y - centre.y));
      if (distance >= least) continue;
      least = distance;
      nearest = index;
    }
    loose_.push_back(placer_->remove(bin, nearest));
  }
}

}  // namespace snugpack::arrange
