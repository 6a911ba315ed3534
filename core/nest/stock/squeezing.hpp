#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "nest/shortening.hpp"
#include "nest/stock/yard.hpp"

namespace snugpack::nest {

/// Shortens one nest of a nesting, whose pieces may also move to some others.
class Squeezing final : public Attempt {
 public:
  /// The last of `nests`, which are indices, is shortened. Only so many of its highest pieces move.
  Squeezing(Yard& yard, Nesting nesting, std::vector<std::size_t> nests, std::size_t mostMoving);

  std::optional<Nesting> step() override;
  bool isOver() const override { return shortening_.exhausted() || shortening_.length() <= leastLength_; }

 private:
  void holdLowPieces(Nest& nest, Bin& bin, std::size_t mostMoving, std::vector<Pose>& moving);

  Yard& yard_;
  Nesting still_;  ///< Without the pieces that move.
  std::vector<std::size_t> nests_;
  std::int32_t firstRow_ = 0;  ///< Of the last bin, in its nest.
  double leastLength_ = 0;     ///< Nothing is gained below it.
  Shortening shortening_;
};

}  // namespace snugpack::nest
