#pragma once

#include <span>
#include <vector>

#include "fill/guillotine/cut_tree.hpp"
#include "fill/guillotine/hardness.hpp"
#include "fill/guillotine/parameters.hpp"
#include "method/record.hpp"

namespace snugpack {

inline Sides roomOf(const SheetKind& kind) {
  return {static_cast<double>(kind.w), static_cast<double>(kind.h)};
}

/// The bins that pieces may go into.
struct Allowance {
  std::vector<SheetKind> kinds;
  std::int64_t budget = 0;  ///< The most that the bins in use may cost.
  Cutting cutting;
};

/// Goal-driven ruin and recreate (Gardeyn and Wauters, EJOR 301, 2022): within an allowance, it drives the
/// area that is left out to zero. A step takes out a few subtrees, puts their pieces back where they keep the
/// leftovers largest, and is accepted by annealing.
class RuinRecreate {
 public:
  /// The instance gives the items, and must outlive the search.
  RuinRecreate(const Instance& instance, const RecreateParameters& parameters, std::uint64_t seed);

  /// Starts again with no pieces.
  void reset(Allowance allowance);

  /// Adds one bin of this kind with the layout's pieces, and leaves out what sticks out of it. False, and
  /// nothing is added, if the rules of cutting do not allow the layout.
  bool addBin(const Layout& layout, std::int32_t kind);

  /// The same, but the pieces of a layout that is not allowed are left out.
  void addBinOrPieces(const Layout& layout, std::int32_t kind);
  void leaveOut(std::int32_t item) { leftOut_.push_back(item); }

  /// To be called once all is added. What `others` take is no longer at hand. Empties the emptiest bins until
  /// the rest are within the budget.
  void begin(const Packing& others = {});

  /// Makes steps for about `budget`, or until less than `enough` area is left out. Returns the effort spent.
  Effort advance(Effort budget, double enough = 0);

  bool placedAll() const { return leftOut_.empty(); }
  std::span<const std::int32_t> leftOut() const { return leftOut_; }

  /// With `cheapest`, each bin is of the cheapest kind at hand that holds it.
  Packing packing(bool cheapest = true);

 private:
  static constexpr int kVisitsPerPiece = 8;

  struct Sheet {
    CutTree tree;
    std::int32_t kind = 0;
    bool touched = false;  ///< By the step at hand.
  };

  struct Ranked {
    double key;
    std::int32_t item;
    bool wasLeftOut;
  };

  double heat() const;
  void step();
  void ruin();
  std::size_t chooseBin();
  void changeKind(std::size_t bin, std::int32_t kind);
  void rank();
  bool recreate(double threshold);
  bool insert(const Ranked& piece);
  bool open(std::int32_t item, Probe& probe);
  bool isAtHand(std::int32_t kind, std::int64_t refund) const;
  void undo();
  bool agreesWithBins() const;

  /// Calls `change` on a bin, which is saved first, and keeps the totals right.
  template <typename Change>
  void edit(std::size_t bin, Change change);
  void count(const Sheet& sheet, int sign);
  double areaOf(std::int32_t item) const { return keys_[item][0]; }

  const Instance& instance_;
  RecreateParameters parameters_;
  Random random_;
  std::vector<std::array<double, 3>> keys_;  ///< By item: area, perimeter and longer side.
  std::vector<std::int64_t> failedAt_;       ///< By item: the last step in which it found no place.
  Hardness hardness_;

  Allowance allowance_;
  std::vector<Sheet> bins_;         ///< An empty one is not in use.
  std::vector<double> freeAreas_;   ///< By bin; 0 for an empty one.
  std::vector<std::int32_t> used_;  ///< By kind.
  std::int64_t spent_ = 0;
  std::vector<std::int32_t> leftOut_;
  double temperature_ = 0;
  double valueWeight_ = 0;
  std::int64_t steps_ = 0;
  std::int64_t firstStep_ = 0;  ///< Since `begin`.
  std::int64_t operations_ = 0;

  // Of the step at hand.
  std::vector<std::size_t> touched_;
  std::vector<Sheet> saved_;  ///< Beside `touched_`, and longer, to keep its memory.
  std::vector<std::int32_t> removed_;
  std::vector<Ranked> order_;
  std::size_t retried_ = 0;  ///< So many at the end of `leftOut_` are in `order_`.
  double valueGained_ = 0;
};

}  // namespace snugpack
