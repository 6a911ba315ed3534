#pragma once

#include <cstdint>
#include <vector>

#include "nest/overlap/arrangement.hpp"
#include "nest/overlap/shortlist.hpp"
#include "support/random.hpp"

namespace snugpack::nest {

/// Finds promising poses for the lifted piece on the coarse map, sixteen places at a time.
class Scout {
 public:
  Scout(Shapes& shapes, Arrangement& arrangement, const Parameters& parameters, Random& random)
      : shapes_(shapes), arrangement_(arrangement), parameters_(parameters), random_(random) {}

  /// Each list holds until the next call.
  const std::vector<Trial>& near(const Pose& present);
  const std::vector<Trial>& anywhere(const Pose& present);

  /// Whether a piece that turns freely may leave the usual angles.
  bool triesOddAngles = false;

 private:
  /// The tiles of the plane at which a shape lies within a bin.
  struct Range {
    std::int32_t shape = 0;
    std::int32_t bin = 0;
    Reach reach;
    std::int32_t lastColumn = 0;
    std::int32_t firstRow = 0;
    std::int32_t lastRow = 0;
  };

  std::int32_t drawShape(std::int32_t present);
  Range rangeOf(std::int32_t shape, std::int32_t bin) const;
  void scan(const Range& range, std::int32_t middleColumn, std::int32_t tileRow);

  Shapes& shapes_;
  Arrangement& arrangement_;
  const Parameters& parameters_;
  Random& random_;
  PoseShortlist found_;  ///< By their estimates.
};

}  // namespace snugpack::nest
