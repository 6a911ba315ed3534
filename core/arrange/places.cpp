// The part of Placer that finds a block's best place.
#include <algorithm>
#include <tuple>

#include "arrange/placer.hpp"

namespace snugpack::arrange {
namespace {

/// When choices vary: the most rooms that are tried for a block, and the chance to begin at any corner.
constexpr int kMostRoomsTried = 10;
constexpr double kOtherCornerRate = 0.15;

/// The most places in a room that lie level with a neighbour.
constexpr int kMostLevelPlaces = 12;

/// How high a strip's boxes may reach if its price may grow by `allowance`.
Decimal ceilingOf(const Blank& blank, const Bin& bin, double allowance) {
  const double growth = allowance / blank.price;
  if (!blank.isStrip() || growth >= roughly(blank.usable.high[1])) return blank.usable.high[1];
  const Decimal paidUpTo = bin.boxes.empty() ? Decimal() - blank.overhang : bin.top;
  return paidUpTo + Decimal::fromTicks(static_cast<Decimal::Ticks>(growth * 1e20));
}

}  // namespace

bool Placer::insert(std::int32_t block, double allowance) {
  const Block& wanted = inventory_.blocks[block];
  offers_.clear();
  for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
    if (!bins_[bin].boxes.empty() && bins_[bin].freeArea >= wanted.area)
      addOffers(surveyed(bin), bin, wanted, allowance);
  }
  for (std::size_t index = 0; index < blanks_.size(); ++index) {
    const Blank& blank = inventory_.blanks[index];
    if (atHand_[index] > 0 && (blank.isStrip() || blank.price <= allowance) && wanted.fits(blank.usable))
      addOffers(surveyedBlank(index), bins_.size() + index, wanted, allowance);
  }
  visits_ += std::ssize(bins_) + std::ssize(blanks_);

  for (int tried = 0; !offers_.empty() && (random_ == nullptr || tried < kMostRoomsTried); ++tried) {
    const auto best = std::min_element(offers_.begin(), offers_.end(), [](const Offer& a, const Offer& b) {
      return std::tie(a.extra, a.misfit) < std::tie(b.extra, b.misfit);
    });
    const Offer offer = *best;
    offers_.erase(best);
    visits_ += std::ssize(offers_) / 2;
    Bin& bin = offer.bin < bins_.size() ? bins_[offer.bin] : surveyedBlank(offer.bin - bins_.size());
    if (const std::optional<Spot> spot = findSpot(bin, offer, block, allowance)) {
      put(offer.bin, *spot);
      return true;
    }
  }
  return false;
}

void Placer::addOffers(const Bin& bin, std::size_t index, const Block& block, double allowance) {
  const Blank& blank = inventory_.blanks[bin.sheet.blank];
  const Decimal ceiling = ceilingOf(blank, bin, allowance);
  visits_ += 2 + std::ssize(bin.rooms);
  for (std::size_t room = 0; room < bin.rooms.size(); ++room) {
    const Panel& free = bin.rooms[room];
    for (int turned = 0; turned <= static_cast<int>(block.mayTurn); ++turned) {
      const Sizes size = block.sizeIf(turned == 1);
      const Decimal top = free.low[1] + size[1];
      if (top > ceiling || !holds(free, size)) continue;
      visits_ += 6;
      const Decimal end = blank.isStrip() ? std::min(free.high[1], std::max(bin.top, top)) : free.high[1];
      const double beside = roughly(free.side(0) - size[0]);
      const double above = roughly(end - top);
      double misfit =
          (blank.isStrip() && end < free.high[1] ? beside : std::min(beside, above)) + (beside + above) / 8;
      double extra = bin.boxes.empty() ? blank.price : 0;
      if (blank.isStrip()) {
        extra = blank.price *
                roughly(bin.boxes.empty() ? top + blank.overhang : std::max(top - bin.top, Decimal()));
      }
      if (random_ != nullptr) {
        // Later blocks share what a new sheet or a longer strip costs, so at times it counts for little.
        const double draw = random_->unit();
        extra *= blank.isStrip() ? 0.2 + draw : draw * draw * draw;
        misfit = (misfit + roughly(size[0]) / 16) * jitter(*random_, 2);
      }
      offers_.push_back({extra, misfit, index, room, turned == 1});
    }
  }
}

/// Tries the room's corners and then, since cuts must run through, the places level with a neighbour.
std::optional<Spot> Placer::findSpot(Bin& bin, const Offer& offer, std::int32_t block, double allowance) {
  const Blank& blank = inventory_.blanks[bin.sheet.blank];
  const Panel& room = bin.rooms[offer.room];
  const Sizes size = inventory_.blocks[block].sizeIf(offer.turned);
  const Sizes last{room.high[0] - size[0],
                   std::min(room.high[1], ceilingOf(blank, bin, allowance)) - size[1]};
  const std::size_t others = bin.boxes.size();
  Spot spot{{}, {}, block, offer.turned};
  const auto allows = [&](const Sizes& corner) {
    spot.x = corner[0];
    spot.y = corner[1];
    addBoxes(inventory_, spot, bin.boxes);
    const bool allowed = check_.allows(inventory_.cutting, bin.boxes);
    bin.boxes.resize(others);
    return allowed;
  };

  const Decimal upper = blank.isStrip() ? std::clamp(bin.top - size[1], room.low[1], last[1]) : last[1];
  const std::size_t first = random_ != nullptr && random_->chance(kOtherCornerRate) ? random_->below(4) : 0;
  for (std::size_t turn = 0; turn < 4; ++turn) {
    if ((turn % 2 == 1 && last[0] == room.low[0]) || (turn / 2 == 1 && upper == room.low[1])) continue;
    const std::size_t corner = turn ^ first;
    if (allows({corner % 2 == 0 ? room.low[0] : last[0], corner / 2 == 0 ? room.low[1] : upper})) return spot;
  }
  visits_ += std::ssize(bin.boxes);
  int tried = 0;
  for (std::size_t other = others; other-- > 0 && tried < kMostLevelPlaces;) {
    const Panel neighbour = bin.boxes[other];
    for (const int axis : {0, 1}) {
      const bool isBefore = neighbour.high[axis] == room.low[axis];
      const Decimal level = neighbour.low[1 - axis];
      if (!isBefore && neighbour.low[axis] != room.high[axis]) continue;
      if (level <= room.low[1 - axis] || level > last[1 - axis]) continue;
      Sizes corner{level, level};
      corner[axis] = isBefore ? room.low[axis] : last[axis];
      ++tried;
      if (allows(corner)) return spot;
    }
  }
  return std::nullopt;
}

}  // namespace snugpack::arrange
