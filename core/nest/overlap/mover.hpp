#pragma once

#include <cstdint>
#include <vector>

#include "nest/overlap/scout.hpp"

namespace snugpack::nest {

/// Moves one piece to where its weighted overlap is least. It refines the piece's own pose and the best few
/// of the scout's by pattern search (Gardeyn, Vanden Berghe and Wauters, doi:10.48550/arXiv.2509.13329).
class Mover {
 public:
  Mover(Shapes& shapes, Arrangement& arrangement, const Parameters& parameters, Random& random)
      : shapes_(shapes),
        arrangement_(arrangement),
        parameters_(parameters),
        random_(random),
        scout_(shapes, arrangement, parameters, random),
        lossElsewhere_(shapes.figures().size()) {}

  void move(std::int32_t piece);

  /// Lets pieces that turn freely leave the usual angles.
  void tryOddAngles() { scout_.triesOddAngles = true; }

 private:
  Trial bestElsewhere(const Trial& present);
  void refineRoughly(Trial& trial);
  bool improves(Trial& trial, const Pose& pose);
  bool tilts(Trial& trial, std::int32_t turnsOn);
  void refine(Trial& trial, float firstStep, float lastStep);

  Shapes& shapes_;
  Arrangement& arrangement_;
  const Parameters& parameters_;
  Random& random_;
  Scout scout_;
  std::vector<float> lossElsewhere_;  ///< By figure: what its best other pose has lately had.
  PoseShortlist rivals_;
  float size_ = 0;         ///< The moving piece's shorter side.
  float turnsInCell_ = 0;  ///< The step among its shapes that goes with a move of one cell, or 0.
};

/// The pose at another angle, with the figure's centre where it was. It may stick out of its bin.
Pose turnedInPlace(const Shapes& shapes, Pose pose, std::int32_t shape);

/// The nearest pose within the bin, which the shape must fit.
inline Pose within(Reach reach, Pose pose) {
  return {pose.shape, pose.bin, std::clamp(pose.x, 0, reach.x), std::clamp(pose.row, 0, reach.row)};
}

}  // namespace snugpack::nest
