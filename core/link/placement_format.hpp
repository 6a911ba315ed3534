#pragma once

#include <array>
#include <span>
#include <utility>
#include <vector>

#include "link/contour.hpp"
#include "link/fields.hpp"

namespace snugpack::link {

/// The pieces of layouts, each predicted from those before it.
template <typename Coder>
class PlacementFormat {
 public:
  /// With `sideways`, x and y change places, which suits a layout that was filled from the stock's left edge.
  PlacementFormat(Fields<Coder>& fields, const Job& job, const std::vector<Stock>& stock, bool sideways)
      : fields_(fields), job_(job), stock_(stock), sideways_(sideways) {}

  /// Comes first: the step of all positions.
  void codeGrid(std::span<const StockLayout> layouts) {
    Integer grid = 0;
    for (const StockLayout& layout : layouts) {
      const Margins margins = marginsOf(job_, stock_[layout.stock]);
      for (const Placement& piece : layout.placements) {
        grid = greatestDivisor((piece.x - margins.left).ticks(),
                               greatestDivisor((piece.y - margins.bottom).ticks(), grid));
      }
    }
    grid_ = fields_.codeGrid(std::max<Integer>(grid, 1));
  }

  /// The layout has its size and the number of its pieces already.
  void code(StockLayout& layout) {
    const CuttingRules rules = rulesOf(job_, stock_[layout.stock]);
    const Margins& margins = rules.margins;
    left_ = (sideways_ ? margins.bottom : margins.left).ticks();
    const Integer floor = (sideways_ ? margins.left : margins.bottom).ticks();
    // Each piece counts with the spacing at its right and top.
    const Integer spacing = rules.spacing.ticks();
    const Integer end = sum((sideways_ ? layout.h : layout.w).ticks(), spacing);
    Contour contour(left_, end - (sideways_ ? margins.top : margins.right).ticks(), floor);
    Placement before{.part = 0, .x = {}, .y = Decimal::fromTicks(floor), .w = {}, .h = {}};
    for (Placement& piece : layout.placements) {
      codePiece(piece, before);
      if (sideways_) transpose(piece);
      const Integer across = sum(piece.w.ticks(), spacing);
      const Integer x = codeX(contour, piece.x.ticks(), across);
      const Integer right = sum(x, across);
      const Integer y = codeY(contour.restingHeight(x, right), piece.y.ticks(), before.y.ticks());
      contour.lay(x, right, sum(y, sum(piece.h.ticks(), spacing)));
      piece.x = Decimal::fromTicks(x);
      piece.y = Decimal::fromTicks(y);
      before = piece;
      if (sideways_) transpose(piece);
    }
  }

 private:
  static void transpose(Placement& piece) {
    std::swap(piece.x, piece.y);
    std::swap(piece.w, piece.h);
  }

  void codePiece(Placement& piece, const Placement& before) {
    const bool again = fields_.coder.code(samePart_, piece.part == before.part);
    piece.part = again ? before.part : fields_.codeIndex(parts_, piece.part, job_.parts.size());
    piece.rotated = fields_.coder.code(rotated_[again ? 1 + before.rotated : 0], piece.rotated);
    const auto [w, h] = cutSizeOf(job_, job_.parts[piece.part]);
    piece.w = piece.rotated ? h : w;
    piece.h = piece.rotated ? w : h;
  }

  /// Most pieces have their left or their right side on an edge of the contour.
  Integer codeX(const Contour& contour, Integer x, Integer across) {
    for (const int side : {0, 1}) {
      const auto steps = Coder::kReads ? std::nullopt : contour.stepsTo(x + side * across);
      if (!fields_.coder.code(onEdge_[side], steps.has_value())) continue;
      x = contour.edgeAt(steps_.codeSigned(fields_.coder, steps.value_or(0))) - side * across;
      if (x < left_) throwDamaged();
      return x;
    }
    return sum(left_, product(looseX_.code(fields_.coder, (x - left_) / grid_), grid_));
  }

  Integer codeY(Integer resting, Integer y, Integer before) {
    if (fields_.coder.code(rests_, y == resting)) return resting;
    return sum(before, product(looseY_.codeSigned(fields_.coder, (y - before) / grid_), grid_));
  }

  Fields<Coder>& fields_;
  const Job& job_;
  const std::vector<Stock>& stock_;
  bool sideways_;
  Integer left_ = 0;
  Integer grid_ = 1;

  Numbers parts_, steps_, looseX_, looseY_;
  Odds samePart_, rests_;
  std::array<Odds, 2> onEdge_{};
  std::array<Odds, 3> rotated_{};
};

}  // namespace snugpack::link
