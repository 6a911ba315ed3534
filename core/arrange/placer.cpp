// The part of Placer that keeps its bins. The choice of a place is in places.cpp.
#include "arrange/placer.hpp"

#include <algorithm>
#include <utility>

#include "support/rebuild_check.hpp"

namespace snugpack::arrange {
namespace {

constexpr std::int64_t kVisitsInEffort = 6;

/// Among more boxes than this, only the room above them all is looked at.
constexpr std::size_t kMostBoxesSurveyed = 20'000;

}  // namespace

Placer::Placer(const Inventory& inventory, std::vector<Sheet> sheets, std::vector<std::int64_t> atHand,
               Random* random)
    : inventory_(inventory), random_(random), blanks_(inventory.blanks.size()), atHand_(std::move(atHand)) {
  for (Sheet& sheet : sheets) bins_.push_back(binOf(std::move(sheet)));
}

Bin Placer::binOf(Sheet sheet) {
  Bin bin{std::move(sheet)};
  bin.boxes = boxesOf(inventory_, bin.sheet);
  measure(bin);
  return bin;
}

void Placer::measure(Bin& bin) {
  const Blank& blank = inventory_.blanks[bin.sheet.blank];
  bin.top = blank.usable.low[1];
  bin.freeArea = areaOf(blank.usable) * (1 + 1e-9);
  for (const Panel& box : bin.boxes) {
    bin.top = std::max(bin.top, box.high[1]);
    bin.freeArea -= areaOf(box);
  }
  bin.price = bin.boxes.empty() ? 0 : blank.price * (blank.isStrip() ? roughly(bin.top + blank.overhang) : 1);
  visits_ += 8 + 2 * std::ssize(bin.boxes);
}

Bin& Placer::surveyedBlank(std::size_t blank) {
  if (blanks_[blank]) return *blanks_[blank];
  Bin& bin = blanks_[blank].emplace(binOf({static_cast<std::int32_t>(blank)}));
  const Panel& usable = inventory_.blanks[blank].usable;
  const bool isCrowded = bin.boxes.size() > kMostBoxesSurveyed;
  bin.rooms = {isCrowded ? usable.between(1, bin.top, usable.high[1]) : usable};
  for (const Panel& box : bin.boxes) visits_ += takeOut(bin.rooms, box, inventory_.least);
  for (const Panel& defect : inventory_.blanks[blank].defects)
    visits_ += takeOut(bin.rooms, defect, inventory_.least);
  bin.isSurveyed = true;
  return bin;
}

void Placer::survey(Bin& bin) {
  if (std::exchange(bin.isSurveyed, true)) return;
  const Bin& blank = surveyedBlank(bin.sheet.blank);
  const Panel& usable = inventory_.blanks[bin.sheet.blank].usable;
  bin.rooms = blank.rooms;
  if (bin.boxes.size() > kMostBoxesSurveyed)
    takeOut(bin.rooms, usable.between(1, usable.low[1], bin.top), inventory_.least);
  for (const Panel& box : std::span(bin.boxes).subspan(blank.boxes.size()))
    visits_ += takeOut(bin.rooms, box, inventory_.least);
}

const Bin& Placer::surveyed(std::size_t bin) {
  survey(bins_[bin]);
  return bins_[bin];
}

void Placer::count(const Bin& bin, int sign) {
  if (!bin.boxes.empty()) atHand_[bin.sheet.blank] -= sign * bin.sheet.repeat;
}

Bin& Placer::touch(std::size_t bin) {
  if (std::find(touched_.begin(), touched_.end(), bin) == touched_.end()) {
    if (saved_.size() == touched_.size()) saved_.emplace_back();
    saved_[touched_.size()] = bins_[bin];
    touched_.push_back(bin);
    visits_ += 8 + std::ssize(bins_[bin].boxes) / 2;
  }
  return bins_[bin];
}

void Placer::undo() {
  for (std::size_t index = 0; index < touched_.size(); ++index) {
    Bin& bin = bins_[touched_[index]];
    count(bin, -1);
    std::swap(bin, saved_[index]);
    count(bin, 1);
  }
  touched_.clear();
}

/// A blank, or one of several equal sheets, becomes a bin of its own first.
void Placer::put(std::size_t index, const Spot& spot) {
  const bool isBlank = index >= bins_.size();
  if (isBlank || bins_[index].sheet.repeat > 1) {
    Bin single = isBlank ? surveyedBlank(index - bins_.size()) : bins_[index];
    single.sheet.repeat = 1;
    if (!isBlank) --touch(index).sheet.repeat;
    const auto isUnused = [](const Bin& bin) { return bin.boxes.empty(); };
    index = std::find_if(bins_.begin(), bins_.end(), isUnused) - bins_.begin();
    if (index == bins_.size()) bins_.emplace_back();
    touch(index) = std::move(single);
  }
  Bin& bin = touch(index);
  count(bin, -1);
  const std::size_t before = bin.boxes.size();
  bin.sheet.spots.push_back(spot);
  addBoxes(inventory_, spot, bin.boxes);
  for (const Panel& box : std::span(bin.boxes).subspan(before))
    visits_ += takeOut(bin.rooms, box, inventory_.least);
  measure(bin);
  count(bin, 1);
  assert(atHand_[bin.sheet.blank] >= 0);
  SNUGPACK_CHECK_REBUILD(isSound(bin));
}

bool Placer::isSound(const Bin& bin) const {
  std::vector<Panel> taken = boxesOf(inventory_, bin.sheet);
  const auto isSame = [](const Panel& a, const Panel& b) { return a.low == b.low && a.high == b.high; };
  if (!std::equal(taken.begin(), taken.end(), bin.boxes.begin(), bin.boxes.end(), isSame) ||
      !CutCheck().allows(inventory_.cutting, taken))
    return false;
  const std::vector<Panel>& defects = inventory_.blanks[bin.sheet.blank].defects;
  taken.insert(taken.end(), defects.begin(), defects.end());
  return std::all_of(bin.rooms.begin(), bin.rooms.end(), [&](const Panel& room) {
    return std::none_of(taken.begin(), taken.end(), [&](const Panel& box) { return overlap(room, box); });
  });
}

std::int32_t Placer::remove(std::size_t bin, std::size_t spot) {
  Bin& held = touch(bin);
  std::vector<Spot>& spots = held.sheet.spots;
  assert(held.sheet.repeat == 1);
  const std::int32_t block = spots[spot].block;
  count(held, -1);
  spots.erase(spots.begin() + static_cast<std::ptrdiff_t>(spot));
  held.boxes.resize(inventory_.blanks[held.sheet.blank].fixed.size());
  for (const Spot& other : spots) addBoxes(inventory_, other, held.boxes);
  held.isSurveyed = false;
  measure(held);
  count(held, 1);
  return block;
}

std::vector<Sheet> Placer::sheets() const {
  std::vector<Sheet> sheets;
  for (const Bin& bin : bins_) {
    if (!bin.boxes.empty()) sheets.push_back(bin.sheet);
  }
  return sheets;
}

double Placer::price() const {
  double sum = 0;
  for (const Bin& bin : bins_) sum += bin.price * static_cast<double>(bin.sheet.repeat);
  return sum;
}

Effort Placer::takeEffort() {
  return 1 + (std::exchange(visits_, 0) + std::exchange(check_.visits, 0)) / kVisitsInEffort;
}

}  // namespace snugpack::arrange
