#pragma once

#include <optional>

#include "arrange/inventory.hpp"
#include "problem/scaling.hpp"

namespace snugpack::arrange {

/// An inventory with its defects gone, its fixed pieces set loose and its runs undone. Every arrangement is a
/// plan of that job too, so its bounds hold.
class Relaxation {
 public:
  explicit Relaxation(const Inventory& inventory);

  /// What the bounds that cost little prove, with the stock that has been cut.
  const MaterialBound& quickBound() const { return quick_; }

  /// The instance whose provers may raise the bound, or null if there is none.
  const Instance* instance() const { return scaling_ && scaling_->exact() ? &scaling_->instance() : nullptr; }

  /// What a bound of that instance says of the material.
  MaterialBound boundFrom(std::int64_t bound) const;

  /// The cost in that instance of a plan that places everything.
  std::int64_t instanceCostOf(const Tally& tally) const;

 private:
  void raise(const MaterialBound& ofLooseJob);

  MaterialBound paid_;  ///< For the stock that has been cut, and the sheets with fixed pieces.
  MaterialBound quick_;
  std::optional<Scaling> scaling_;
};

/// The cost, and the length of strips, that the fixed pieces and the stock that has been cut take alone.
MaterialBound costOfFixed(const Inventory& inventory);

}  // namespace snugpack::arrange
