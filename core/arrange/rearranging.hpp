#pragma once

#include <optional>
#include <vector>

#include "arrange/placer.hpp"
#include "fill/guillotine/hardness.hpp"

namespace snugpack::arrange {

/// Goal-driven ruin and recreate with a Placer: for less than an arrangement's price, it drives the area that
/// is left out to zero. It is slow beside the search on cut trees, but knows every rule.
class Rearranging {
 public:
  /// The inventory must outlive it.
  Rearranging(const Inventory& inventory, std::uint64_t seed);

  /// Starts a round that is to beat this arrangement, on some of its sheets if it has many.
  void begin(Arrangement toBeat);

  Effort advance(Effort budget);

  /// True if it has beaten the arrangement, has tried long enough, or has not begun.
  bool isOver() const { return effortLeft_ <= 0 || hasWon(); }
  bool hasWon() const;

  /// As it stands, once it has begun.
  Arrangement arrangement() const;

 private:
  std::vector<Sheet> reopenSheets();
  bool shedStock();
  void step();
  void ruin();
  void removeAround(std::size_t bin, std::size_t spot, std::size_t count);
  double valueOf(std::size_t bin);
  double weightOf(std::int32_t block) const { return hardness_.of(block) * inventory_.blocks[block].area; }

  const Inventory& inventory_;
  Random random_;
  Hardness hardness_;
  Arrangement rest_;  ///< What this round does not touch.
  std::optional<Placer> placer_;
  std::vector<double> values_;  ///< By bin.
  std::vector<std::int32_t> leftOut_;
  std::vector<std::int32_t> loose_;  ///< Of the step at hand.
  double budget_ = 0;
  double areaToBeat_ = 0;  ///< Left out, where not everything has a place yet.
  double meanArea_ = 0;
  double length_ = 0;  ///< Of the longest strip.
  Effort effortLeft_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace snugpack::arrange
