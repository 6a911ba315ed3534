#include "method/appraisal.hpp"

#include <cmath>

#include "problem/saw_work.hpp"
#include "problem/sawing.hpp"

namespace snugpack {
namespace {

constexpr std::int64_t kMostPiecesAppraised = 20'000;

Decimal nearestTicks(double ticks) {
  return Decimal::fromTicks(static_cast<Decimal::Ticks>(std::min(ticks + 0.5, 1e30)));
}

}  // namespace

std::int64_t piecesShown(const Packing& packing) {
  std::int64_t pieces = 0;
  for (const Layout& layout : packing) pieces += std::ssize(layout.positions);
  return pieces;
}

bool isAppraised(const Instance& instance, const Packing& packing) {
  return instance.cutting.guillotine && piecesShown(packing) <= kMostPiecesAppraised;
}

Appraiser::Appraiser(const Instance& instance, const Packing& packing) : instance_(instance) {
  const Finish& finish = instance.finish;
  // A power of ten, so that decimal cells keep their exact ratio.
  double scale = 1e-9;
  while (std::min(finish.cellX, finish.cellY) * scale < 1e7 &&
         std::max(finish.cellX, finish.cellY) * scale < 1e14)
    scale *= 10;
  ticksX_ = std::max<std::int64_t>(1, std::llround(finish.cellX * scale));
  ticksY_ = std::max<std::int64_t>(1, std::llround(finish.cellY * scale));

  const Cutting& cutting = instance.cutting;
  rules_.spacing = nearestTicks(instance.spacingX * static_cast<double>(ticksX_));
  rules_.stages = cutting.stages;
  if (cutting.mayStartAcross != cutting.mayStartAlong)
    rules_.firstCut = cutting.mayStartAcross ? Direction::Across : Direction::Along;
  rules_.prefer = finish.prefersOffcut ? Preference::Offcut : Preference::Work;
  if (finish.longerOffcut > 0)
    rules_.minOffcut = {nearestTicks(finish.shorterOffcut * scale),
                        nearestTicks(finish.longerOffcut * scale)};
  for (const Layout& layout : packing) {
    if (!instance.isStrip())
      largestSheet_ = std::max(largestSheet_, stockAreaOf(instance.sheets[layout.sheet]));
  }
}

SheetKind Appraiser::roomOf(const Layout& layout) const {
  if (!instance_.isStrip()) return instance_.sheets[layout.sheet];
  return {.w = instance_.width, .h = layout.height, .spareW = instance_.finish.spareWidth};
}

Appraisal Appraiser::of(const Layout& layout, SheetKind room) const {
  if (layout.positions.empty()) return {};
  const auto panelOf = [&](Length x, Length y, Length w, Length h) {
    const Decimal cellX = Decimal::fromTicks(ticksX_);
    const Decimal cellY = Decimal::fromTicks(ticksY_);
    return Panel{{cellX * x, cellY * y},
                 {cellX * (x + w) - rules_.spacing, cellY * (y + h) - rules_.spacing}};
  };
  std::vector<Panel> pieces;
  pieces.reserve(layout.positions.size());
  for (const Position& at : layout.positions) {
    const Item& item = instance_.items[at.item];
    pieces.push_back(panelOf(at.x, at.y, item.width(at.turned), item.height(at.turned)));
  }
  if (instance_.isStrip()) room.h = layout.height;
  Panel usable = panelOf(0, 0, room.w, room.h);
  usable.high[0] = usable.high[0] + nearestTicks(std::max(room.spareW, 0.0) * static_cast<double>(ticksX_));
  usable.high[1] = usable.high[1] + nearestTicks(std::max(room.spareH, 0.0) * static_cast<double>(ticksY_));

  const Sawing sawing = sawUp(rules_, {usable, instance_.isStrip()}, pieces);
  const double offcut = sawing.leftovers.empty() || instance_.isStrip() ? 0 : sawing.leftovers.front().area();
  return {std::ssize(sawing.cuts) + sawing.settings, std::ssize(sawing.cuts),
          offcut / static_cast<double>(ticksX_) / static_cast<double>(ticksY_)};
}

std::tuple<double, double, std::int64_t> Appraiser::rankOf(const Appraisal& appraisal) const {
  return {instance_.finish.prefersOffcut ? -appraisal.offcut : 0,
          netWorkOf(static_cast<double>(appraisal.work), appraisal.offcut / largestSheet_), appraisal.cuts};
}

}  // namespace snugpack
