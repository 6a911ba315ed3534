#include "fill/guillotine/shelves.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <numeric>
#include <optional>
#include <tuple>

#include "method/packings.hpp"

namespace snugpack {
namespace {

constexpr Length kEndless = std::numeric_limits<Length>::max() / 4;
constexpr int kMostShelfLevels = 40;

/// For each sheet, so many of the kinds that cost least for their area are filled on trial.
constexpr int kKindsTried = 6;

/// Upright shelves on a strip need its length, which is found to one part in this many.
constexpr Length kLengthPrecision = 256;

/// The remaining pieces, with the tallest that fits a rectangle found in logarithmic time. For upright
/// shelves, x and y are exchanged inside.
class Shelver {
 public:
  Shelver(const Instance& instance, bool upright) : instance_(instance), upright_(upright) {
    const Cutting& cutting = instance.cutting;
    const bool startsRight = upright ? cutting.mayStartAlong : cutting.mayStartAcross;
    levels_ = std::min(cutting.stages - (startsRight ? 0 : 1), kMostShelfLevels);
    for (std::int32_t index = 0; const Item& item : instance.items) {
      left_.push_back(item.count);
      poses_.push_back({item.width(upright), item.height(upright), index, false});
      if (item.mayTurn) poses_.push_back({item.height(upright), item.width(upright), index, true});
      ++index;
    }
    std::sort(poses_.begin(), poses_.end(), [](const Stance& a, const Stance& b) {
      return std::tie(b.h, b.w, a.item) < std::tie(a.h, a.w, b.item);
    });
    leaves_ = std::bit_ceil(poses_.size());
    narrowest_.assign(2 * leaves_, kEndless);
    posesOf_.resize(left_.size());
    for (std::size_t pose = 0; pose < poses_.size(); ++pose) {
      narrowest_[leaves_ + pose] = poses_[pose].w;
      posesOf_[poses_[pose].item][poses_[pose].turned ? 1 : 0] = static_cast<std::int32_t>(pose);
    }
    for (std::size_t node = leaves_ - 1; node > 0; --node) update(node);
  }

  bool done() const { return narrowest_[1] == kEndless; }

  /// The item that would start a bin of this size, or nothing.
  std::optional<std::size_t> firstPose(Length w, Length h) const {
    return upright_ ? find(h, w) : find(w, h);
  }
  const Item& itemOf(std::size_t pose) const { return instance_.items[poses_[pose].item]; }

  Layout fill(Length w, Length h) {
    Layout layout;
    fillShelves(0, 0, upright_ ? h : w, upright_ ? w : h, levels_, layout);
    return layout;
  }

  void giveBack(const Layout& layout) {
    for (const Position& position : layout.positions) change(position.item, 1);
  }

  /// Takes the pieces of a layout that was given back, as often as they last and up to `most` times.
  std::int32_t takeRepeated(const Layout& layout, std::int32_t most) {
    uses_.resize(left_.size());
    for (const Position& position : layout.positions)
      most = std::min(most, left_[position.item] / ++uses_[position.item]);
    for (const Position& position : layout.positions) {
      change(position.item, -most);
      uses_[position.item] = 0;
    }
    return most;
  }

 private:
  struct Stance {
    Length w;
    Length h;
    std::int32_t item;
    bool turned;
  };

  void update(std::size_t node) {
    narrowest_[node] = std::min(narrowest_[2 * node], narrowest_[2 * node + 1]);
  }

  void change(std::int32_t item, std::int32_t pieces) {
    const bool had = left_[item] > 0;
    left_[item] += pieces;
    for (int turned = 0;
         had != (left_[item] > 0) && turned <= static_cast<int>(instance_.items[item].mayTurn); ++turned) {
      const std::size_t pose = posesOf_[item][turned];
      narrowest_[leaves_ + pose] = had ? kEndless : poses_[pose].w;
      for (std::size_t node = (leaves_ + pose) / 2; node > 0; node /= 2) update(node);
    }
  }

  std::optional<std::size_t> find(Length w, Length h) const {
    if (narrowest_[1] > w || h < poses_.back().h) return std::nullopt;
    const auto low =
        std::partition_point(poses_.begin(), poses_.end(), [h](const Stance& pose) { return pose.h > h; });
    std::size_t node = leaves_ + (low - poses_.begin());
    while (narrowest_[node] > w) {
      node = (node + 1) >> std::countr_one(node);
      if (node == 1) return std::nullopt;
    }
    while (node < leaves_) node = 2 * node + (narrowest_[2 * node] > w ? 1 : 0);
    return node - leaves_;
  }

  void fillShelves(Length x, Length y, Length w, Length h, int levels, Layout& layout) {
    for (const Length top = y + h; auto next = find(w, top - y);) {
      const Length shelf = poses_[*next].h;
      for (Length used = 0; next; next = levels > 1 ? find(w - used, shelf) : std::nullopt) {
        const Stance pose = poses_[*next];
        change(pose.item, -1);
        layout.positions.push_back(
            {upright_ ? y : x + used, upright_ ? x + used : y, pose.item, pose.turned});
        layout.height = std::max(layout.height, upright_ ? x + used + pose.w : y + pose.h);
        if (levels > 2) fillShelves(x + used, y + pose.h, pose.w, shelf - pose.h, levels - 2, layout);
        used += pose.w;
      }
      y += shelf;
    }
  }

  const Instance& instance_;
  bool upright_;
  int levels_ = 0;
  std::vector<Stance> poses_;  ///< Tallest first, and then widest.
  std::vector<std::array<std::int32_t, 2>> posesOf_;
  std::vector<std::int32_t> left_;
  std::vector<std::int32_t> uses_;
  std::size_t leaves_ = 1;
  std::vector<Length> narrowest_;  ///< A tournament over the widths of the poses that have pieces left.
};

Layout shelveStrip(const Instance& instance, bool upright) {
  Shelver shelver(instance, upright);
  Layout best = shelver.fill(instance.width, kEndless - 1);
  for (auto tooShort = static_cast<Length>((instance.area() - 1) / instance.width), enough = best.height;
       upright && enough - tooShort > 1 + tooShort / kLengthPrecision;) {
    shelver.giveBack(best);
    const Length length = tooShort + std::min((enough - tooShort) / 2, tooShort + 1);
    Layout layout = shelver.fill(instance.width, length);
    if (shelver.done()) {
      best = std::move(layout);
      enough = best.height;
    } else {
      shelver.giveBack(layout);
      shelver.takeRepeated(best, 1);
      tooShort = length;
    }
  }
  return best;
}

Packing shelveSheets(const Instance& instance, bool upright) {
  std::vector<SheetKind> kinds = instance.sheets;
  std::vector<std::int32_t> byPrice(kinds.size());
  std::iota(byPrice.begin(), byPrice.end(), 0);
  std::stable_sort(byPrice.begin(), byPrice.end(), [&](std::int32_t a, std::int32_t b) {
    return kinds[a].cost * kinds[b].area() < kinds[b].cost * kinds[a].area();
  });

  Shelver shelver(instance, upright);
  Packing packing;
  while (true) {
    // The tallest piece goes in first, since it has the fewest sheets to choose from.
    std::optional<std::size_t> tallest;
    for (const SheetKind& kind : kinds) {
      const auto first = kind.count > 0 ? shelver.firstPose(kind.w, kind.h) : std::nullopt;
      if (first && (!tallest || first < tallest)) tallest = first;
    }
    if (!tallest) return packing;

    Layout best;
    std::pair<double, double> bestPrice;
    for (int tried = 0; const std::int32_t index : byPrice) {
      const SheetKind& kind = kinds[index];
      if (kind.count == 0 || !kind.holds(shelver.itemOf(*tallest))) continue;
      Layout layout = shelver.fill(kind.w, kind.h);
      shelver.giveBack(layout);
      layout.sheet = index;
      const double covered = coveredArea(instance, layout);
      const std::pair price(static_cast<double>(kind.cost) / covered,
                            static_cast<double>(kind.area()) / covered);
      if (tried == 0 || price < bestPrice) std::tie(best, bestPrice) = std::pair(std::move(layout), price);
      if (++tried == kKindsTried) break;
    }
    best.repeat = shelver.takeRepeated(best, kinds[best.sheet].count);
    kinds[best.sheet].count -= best.repeat;
    packing.push_back(std::move(best));
  }
}

}  // namespace

Packing packInShelves(const Instance& instance, bool upright) {
  if (!instance.isStrip()) return shelveSheets(instance, upright);
  Packing packing;
  packing.push_back(shelveStrip(instance, upright));
  return packing;
}

}  // namespace snugpack
