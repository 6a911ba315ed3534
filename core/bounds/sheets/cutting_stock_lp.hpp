#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "bounds/covering_simplex.hpp"
#include "method/record.hpp"

namespace snugpack {

/// How many pieces of an item one sheet yields.
struct Yield {
  std::int32_t item = 0;
  double copies = 0;

  bool operator==(const Yield&) const = default;
};

/// Gilmore and Gomory's linear programme (doi:10.1287/opre.9.6.849) over the patterns that the caller brings:
/// the cheapest sheets, in fractions and within the stock, that yield what is wanted of each item. A piece
/// may also be left out, at a high price. It works in floating point, so it only suggests.
class CuttingStockLp {
 public:
  struct Use {
    std::size_t pattern;  ///< In the order of adding.
    double sheets;
  };

  /// Some item must be wanted. Memory and the cost of a pivot grow with the square of the number that are.
  CuttingStockLp(std::span<const Item> wanted, std::span<const SheetKind> sheets);

  /// Yields of items that are not wanted are ignored. True if the pattern would lower the cost.
  bool add(std::size_t sheet, std::span<const Yield> yields);

  /// Pivots until `budget`, which it lowers by what it spends, runs out. True once no pattern lowers the
  /// cost.
  bool solve(Effort& budget);

  /// The dual values, by item, in units of the dearest sheet's cost.
  std::vector<double> prices() const;

  /// What a pattern on this kind of sheet must be worth to lower the cost.
  double breakEven(std::size_t sheet) const;

  /// In the sheets' own units, and a little low, so that no bound from these patterns rounds up to more.
  std::int64_t cost() const;
  double fractionalCost() const { return simplex_.cost() * unitOfCost_; }

  std::vector<Use> solution() const;

 private:
  struct Pattern {
    CoveringSimplex::Column column;
    double cost;
  };

  static constexpr std::size_t kNone = ~std::size_t{0};

  CoveringSimplex startingBasis(std::span<const Item> wanted, std::span<const SheetKind> sheets);
  double gainOf(const Pattern& pattern) const;
  bool pivot();

  std::vector<std::size_t> itemRows_;
  std::vector<std::size_t> sheetRows_;  ///< Only for stock that can run out.
  std::vector<double> sheetCosts_;
  double unitOfCost_ = 1;
  CoveringSimplex simplex_;
  std::vector<std::size_t> basis_;  ///< The pattern at each place.
  std::vector<Pattern> patterns_;
  std::vector<std::size_t> promising_;  ///< The patterns that gained most when all were last priced.
  std::size_t pivotsLeft_ = 0;
  std::size_t entriesRead_ = 0;
};

}  // namespace snugpack
