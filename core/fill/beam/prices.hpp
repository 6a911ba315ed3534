#pragma once

#include <cstdint>
#include <vector>

#include "fill/beam/guide/advice.hpp"
#include "fill/beam/parameters.hpp"
#include "problem/instance.hpp"
#include "support/random.hpp"

namespace snugpack {

/// How hard each item is to place, learnt from what passes leave out, as in sequential value correction
/// (Mukhacheva et al., 2000). Together the pieces cost their area.
class Prices {
 public:
  Prices(const std::vector<Item>& items, const PriceParameters& parameters);

  void learn(const std::vector<std::int32_t>& leftOut);
  void forget() { learnt_ = first_; }

  /// The prices for one pass: tilted as advised, scaled, and each a little off so that no two passes are
  /// alike.
  const std::vector<double>& quote(double scale, Random& random, const Advice& advice = {});

 private:
  void rescale();

  PriceParameters parameters_;
  std::vector<std::int32_t> counts_;
  /// By item: how it stands out in width, height and the ratio of its sides, and from a middling size.
  std::vector<std::array<float, 4>> traits_;
  std::vector<double> first_;
  std::vector<double> learnt_;
  std::vector<double> quoted_;
  double area_ = 0;
  double pieces_ = 0;
};

}  // namespace snugpack
