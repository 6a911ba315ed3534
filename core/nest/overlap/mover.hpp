#pragma once

#include <cstdint>
#include <vector>

#include "nest/overlap/arrangement.hpp"
#include "support/random.hpp"

namespace snugpack::nest {

/// Moves one piece to where its weighted overlap is least. It samples poses near the piece and anywhere, and
/// refines the best few by pattern search (Gardeyn, Vanden Berghe and Wauters,
/// doi:10.48550/arXiv.2509.13329).
class Mover {
 public:
  Mover(Shapes& shapes, Arrangement& arrangement, const Parameters& parameters, Random& random)
      : shapes_(shapes), arrangement_(arrangement), parameters_(parameters), random_(random) {}

  void move(std::int32_t piece);

  /// Whether a piece that turns freely may leave the usual angles.
  bool triesOddAngles = false;

 private:
  struct Trial {
    Pose pose;
    float loss = 0;
  };

  std::int32_t sampleShape(const Turns& turns, std::int32_t present);
  void sampleNear(const Pose& present, const Turns& turns);
  void sampleFar(const Pose& present, const Turns& turns);
  void consider(const Pose& pose);
  bool improves(Trial& trial, Pose pose);
  void refine(Trial& trial, float step, float leastStep, float tilt);

  Shapes& shapes_;
  Arrangement& arrangement_;
  const Parameters& parameters_;
  Random& random_;
  std::vector<Trial> best_;  ///< Unlike each other, the best first.
  float size_ = 0;           ///< The moving piece's shorter side.
};

/// The pose at another angle, with the figure's centre where it was. It may stick out of its bin.
Pose turnedInPlace(const Shapes& shapes, Pose pose, std::int32_t shape);

/// The nearest pose within the bin, which the shape must fit.
Pose within(Reach reach, Pose pose);

}  // namespace snugpack::nest
