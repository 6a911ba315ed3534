#pragma once

#include <cstdint>
#include <tuple>
#include <vector>

#include "problem/job.hpp"
#include "problem/layout.hpp"

namespace snugpack {

/// Of a sheet with its margins, in cells.
inline double stockAreaOf(const SheetKind& kind) {
  return kind.stockArea > 0 ? kind.stockArea : static_cast<double>(kind.area());
}

/// Of each layout once.
std::int64_t piecesShown(const Packing& packing);

/// True if the packing is sawn, and small enough that its work is worth telling.
bool isAppraised(const Instance& instance, const Packing& packing);

/// What guillotine layouts take at the saw, and what they leave.
struct Appraisal {
  std::int64_t work = 0;
  std::int64_t cuts = 0;
  double offcut = 0;  ///< The area of the largest, in cells. 0 on a strip.

  void add(const Appraisal& sheet, std::int64_t repeat) {
    work += sheet.work * repeat;
    cuts += sheet.cuts * repeat;
    offcut = std::max(offcut, sheet.offcut);
  }
};

/// Appraises layouts of an instance by the very cuts that a plan would list for them.
class Appraiser {
 public:
  static constexpr std::int64_t kEffortForPiece = 20;

  /// The instance must outlive it. An offcut's worth goes by its share of the largest sheet of `packing`.
  Appraiser(const Instance& instance, const Packing& packing);

  /// On a strip, the room ends where the layout does.
  Appraisal of(const Layout& layout, SheetKind room) const;
  Appraisal of(const Layout& layout) const { return of(layout, roomOf(layout)); }
  SheetKind roomOf(const Layout& layout) const;

  /// In cells.
  double largestSheet() const { return largestSheet_; }

  /// Lower is better: the offcut negated if it is preferred, the net work, and the cuts.
  std::tuple<double, double, std::int64_t> rankOf(const Appraisal& appraisal) const;

 private:
  const Instance& instance_;
  CuttingRules rules_;
  std::int64_t ticksX_ = 1;  ///< Of a cell. Only their ratio matters.
  std::int64_t ticksY_ = 1;
  double largestSheet_ = 1;
};

}  // namespace snugpack
