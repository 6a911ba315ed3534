#pragma once

#include <algorithm>
#include <bit>
#include <functional>
#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "bounds/known_jobs.hpp"
#include "bounds/sheets/stock_cover.hpp"

// Seeded jobs on sheets, and their least cost by trying every way to share out the pieces.

namespace snugpack::testing {

inline std::string describeSheets(const Instance& instance) {
  std::ostringstream text;
  text << describe(instance);
  for (const SheetKind& sheet : instance.sheets)
    text << "; " << sheet.count << " sheets " << sheet.w << "x" << sheet.h << " at " << sheet.cost;
  const Cutting& cutting = instance.cutting;
  if (cutting.guillotine)
    text << "; " << cutting.stages << " stages, across " << cutting.mayStartAcross << ", along "
         << cutting.mayStartAlong;
  return text.str();
}

/// Adds pieces that fit some sheet as given, in the form that Instance asks for.
inline void addSheetPieces(Instance& instance, Length w, Length h, std::int32_t count, bool turning) {
  const auto holdsTurned = [&](const SheetKind& sheet) { return h <= sheet.w && w <= sheet.h; };
  addPieces(instance, w, h, count,
            turning && std::any_of(instance.sheets.begin(), instance.sheets.end(), holdsTurned));
}

inline Cutting randomCutting(Random& random) {
  if (random.chance(0.3)) return {};
  const std::size_t start = random.below(3);
  return {true, random.chance(0.3) ? Cutting::kAnyStages : static_cast<int>(random.between(2, 4)), start != 1,
          start != 2};
}

/// Any mix of sizes, costs, counts, turning and cutting. A third have sides near 2^30, and some start from a
/// pinwheel, which fills a sheet and allows no guillotine cut.
inline Instance tinySheetJob(std::uint64_t seed, std::int32_t mostPieces = 6) {
  Random random(seed);
  const Length unit = random.chance(0.3) ? kMaxSide / 13 : 1;
  const auto side = [&](Length least, Length most) {
    return std::clamp<Length>(random.between(least, most) * unit + (unit > 1 ? random.between(-1, 1) : 0), 1,
                              kMaxSide);
  };
  Instance instance;
  instance.cutting = randomCutting(random);
  const bool byArea = unit == 1 && random.chance(0.5);
  for (std::int64_t kinds = random.chance(0.5) ? 1 : random.between(2, 3); kinds > 0; --kinds) {
    SheetKind sheet{side(3, 12), side(3, 12), mostPieces, 0};
    if (random.chance(0.3)) sheet.count = static_cast<std::int32_t>(random.between(1, 3));
    sheet.cost =
        byArea ? sheet.w * sheet.h : random.between(0, 8) * (random.chance(0.2) ? kMaxSheetCost / 8 : 1);
    instance.sheets.push_back(sheet);
    instance.width = std::max(instance.width, sheet.w);
  }

  const double turning = static_cast<double>(random.below(3)) / 2;
  Length left = random.between(mostPieces / 2, mostPieces);
  const auto add = [&](Length w, Length h, Length count) {
    addSheetPieces(instance, w, h, static_cast<std::int32_t>(count), random.chance(turning));
    left -= count;
  };
  if (const SheetKind sheet = instance.sheets[0]; random.chance(0.15)) {
    const Length x0 = random.between(1, sheet.w - 2);
    const Length x1 = random.between(x0 + 1, sheet.w - 1);
    const Length y0 = random.between(1, sheet.h - 2);
    const Length y1 = random.between(y0 + 1, sheet.h - 1);
    add(x1, y0, 1);
    add(sheet.w - x1, y1, 1);
    add(sheet.w - x0, sheet.h - y1, 1);
    add(x0, sheet.h - y0, 1);
    add(x1 - x0, y1 - y0, 1);
  }
  const Length mostCopies = random.chance(0.5) ? 1 : 4;
  const Length shrink = random.between(2, 3);
  while (left > 0) {
    const SheetKind sheet = instance.sheets[random.below(instance.sheets.size())];
    const auto within = [&](Length room) {
      return std::min(room, side(1, std::max<Length>(1, room / unit * 2 / shrink)));
    };
    const Length w = within(sheet.w);
    const Length h = within(sheet.h);
    add(w, h, random.between(1, std::min(left, mostCopies)));
  }
  return instance;
}

/// Whether sets of up to about eight pieces, given as bits, fit one of the instance's sheets.
class SubsetFits {
 public:
  explicit SubsetFits(const Instance& instance) : cutting_(instance.cutting) {
    for (const Item& item : instance.items)
      pieces_.insert(pieces_.end(), item.count, {item.w, item.h, 1, item.mayTurn});
    for (const SheetKind& sheet : instance.sheets)
      largest_ = {std::max(largest_.w, sheet.w), std::max(largest_.h, sheet.h)};
    known_.resize(2 * (pieces_.size() + 1) << pieces_.size());
  }

  unsigned all() const { return (1U << pieces_.size()) - 1; }

  bool operator()(unsigned set, const SheetKind& sheet) {
    Instance strip{sheet.w, {}};
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
      if ((set >> piece & 1U) != 0) strip.items.push_back(pieces_[piece]);
    }
    if (strip.area() > sheet.area()) return false;
    for (const bool across : {true, false}) {
      if (!(across ? cutting_.mayStartAcross : cutting_.mayStartAlong)) continue;
      for (const auto& [w, h] : sizes(set, std::min(cutting_.stages, std::popcount(all())), across)) {
        if (w <= sheet.w && h <= sheet.h) return true;
      }
    }
    // The pinwheel of four is the smallest layout that has no guillotine cut.
    return !cutting_.guillotine && strip.items.size() >= 4 && PairSearch::bestHeight(strip) <= sheet.h;
  }

 private:
  struct Size {
    Length w = 0;
    Length h = 0;
  };
  using Sizes = std::vector<Size>;

  /// Keeps only sizes that some sheet may hold, and that hold no other.
  void offer(Size size, Sizes& least) const {
    if (size.w > largest_.w || size.h > largest_.h) return;
    for (const Size& other : least) {
      if (other.w <= size.w && other.h <= size.h) return;
    }
    std::erase_if(least, [&](const Size& other) { return size.w <= other.w && size.h <= other.h; });
    least.push_back(size);
  }

  /// The least rectangles from which these stages cut the set.
  const Sizes& sizes(unsigned set, int stages, bool across) {
    std::optional<Sizes>& entry = known_[((2 * stages + (across ? 1U : 0U)) << pieces_.size()) + set];
    if (entry) return *entry;
    Sizes least;
    if (std::has_single_bit(set)) {
      const Item& piece = pieces_[std::countr_zero(set)];
      for (const bool turned : {false, piece.mayTurn})
        offer({piece.width(turned), piece.height(turned)}, least);
    } else if (stages > 0) {
      least = sizes(set, stages - 1, !across);
      for (unsigned first = (set - 1) & set; first > 0; first = (first - 1) & set) {
        for (const auto& [w, h] : sizes(first, stages - 1, !across)) {
          for (const auto& [restW, restH] : sizes(set ^ first, stages, across))
            offer(across ? Size{std::max(w, restW), h + restH} : Size{w + restW, std::max(h, restH)}, least);
        }
      }
    }
    return entry.emplace(std::move(least));
  }

  Cutting cutting_;
  std::vector<Item> pieces_;
  Size largest_;
  std::vector<std::optional<Sizes>> known_;  ///< By stages, direction and set.
};

/// kStockTooSmall if no sheets hold everything.
inline std::int64_t leastCost(const Instance& instance) {
  SubsetFits fits(instance);
  std::vector<std::int64_t> cost(fits.all() + 1, kStockTooSmall);
  cost[0] = 0;
  for (const SheetKind& sheet : instance.sheets) {
    std::vector<bool> holds(cost.size(), true);
    std::vector<unsigned> fitting;
    for (unsigned set = 1; set <= fits.all(); ++set) {
      holds[set] = holds[set & (set - 1)] && fits(set, sheet);
      if (holds[set]) fitting.push_back(set);
    }
    for (std::int32_t copy = 0; copy < sheet.count; ++copy) {
      // Downwards, so that each set takes this copy of the sheet only once.
      for (unsigned set = fits.all() + 1; set-- > 0;) {
        const std::int64_t before = cost[set];
        if (before == kStockTooSmall) continue;
        for (const unsigned taken : fitting) {
          if ((set & taken) == 0) cost[set | taken] = std::min(cost[set | taken], before + sheet.cost);
        }
      }
    }
  }
  return cost.back();
}

}  // namespace snugpack::testing
