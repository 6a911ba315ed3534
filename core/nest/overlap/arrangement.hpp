#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "nest/overlap/box_index.hpp"
#include "nest/overlap/depth_gauge.hpp"
#include "nest/overlap/occupancy.hpp"
#include "nest/overlap/shortlist.hpp"
#include "nest/parameters.hpp"

namespace snugpack::nest {

/// Pieces in bins, where they may overlap, with a weight for each pair that does or lately did: the state of
/// a guided local search (Voudouris and Tsang, doi:10.1016/S0377-2217(98)00099-X). The bins lie one above the
/// other on one plane, and their obstacles are pieces that never move.
class Arrangement {
 public:
  Arrangement(Shapes& shapes, DepthGauge& gauge, const Parameters& parameters)
      : shapes_(shapes),
        gauge_(gauge),
        parameters_(parameters),
        occupancy_(shapes, parameters.tilesInPiece),
        floor_(static_cast<float>(parameters.depthFloor * shapes.typicalSize())) {}

  /// Every pose must lie within its bin. All weights are 1 again.
  void reset(const std::vector<Bin>& bins, const std::vector<Pose>& poses);

  const std::vector<Bin>& bins() const { return bins_; }
  const std::vector<Pose>& poses() const { return poses_; }

  /// Makes this the piece that `trialAt` asks about.
  void lift(std::int32_t piece);

  /// The weighted loss of the lifted piece at a pose, or anything from `limit` up if it is no less.
  [[gnu::always_inline]] Trial trialAt(const Pose& pose, float limit) {
    const Body body = bodyOf(pose);
    Trial trial{pose};
    ++looks_;
    index_.forEachNear(body.extent, [&](std::int32_t other) {
      if (other == lifted_ || !body.extent.meets(bodies_[other].extent)) return true;
      const std::int32_t depth = depthOf(body, bodies_[other]);
      if (depth == 0) return true;
      trial.deepest = std::max(trial.deepest, depth);
      trial.loss += weights_[other] * lossOf(body, bodies_[other], depth);
      return trial.loss < limit;
    });
    return trial;
  }

  /// Without the lifted piece.
  Occupancy& occupancy() { return occupancy_; }

  /// Of a bin on the plane.
  std::int32_t firstRowOf(std::int32_t bin) const { return firstRows_[bin]; }

  /// Puts the lifted piece down.
  void put(const Pose& pose);

  bool overlaps(std::int32_t piece) const;

  /// Not weighted. It is 0 exactly if nothing overlaps.
  double loss() const;

  /// Raises the weights of the pairs that overlap, the more the worse they do, and lets the others fade.
  void adjustWeights();

  Effort effort() const {
    return looks_ * (32 + static_cast<Effort>(index_.words())) / 32 + upkeep_ + occupancy_.effort();
  }

 private:
  struct Body {
    Extent extent;
    std::int32_t shape = 0;
    std::int32_t x = 0;
    std::int32_t row = 0;  ///< On the plane.
    float area = 0;        ///< Of its hull, where the typical piece has 1.
  };

  /// Both of its pieces have it.
  struct Contact {
    std::int32_t other = 0;
    float loss = 0;
    float weight = 1;
  };

  Body bodyOf(const Pose& pose) {
    const Shape& shape = shapes_.withRasters(pose.shape);
    const Slab& box = shape.rows.box;
    const std::int32_t row = firstRows_[pose.bin] + pose.row;
    return {{{pose.x + box.left, row + box.firstRow}, {pose.x + box.right, row + box.endRow}},
            pose.shape,
            pose.x,
            row,
            shape.size * shape.size};
  }

  void paint(const Body& body, int sign) { occupancy_.paint(body.shape, body.x, body.row, sign); }

  [[gnu::always_inline]] std::int32_t depthOf(const Body& a, const Body& b) {
    return gauge_.depth(a.shape, b.shape, b.x - a.x, b.row - a.row);
  }

  /// The root favours one deep overlap over many shallow ones. The smaller area lets large pieces move over
  /// small ones, which easily find other places.
  float lossOf(const Body& a, const Body& b, std::int32_t depth) const {
    return std::sqrt(static_cast<float>(depth) + floor_) * std::min(a.area, b.area);
  }

  float lossOf(const Body& a, const Body& b) {
    const std::int32_t depth = depthOf(a, b);
    return depth == 0 ? 0 : lossOf(a, b, depth);
  }

  /// Whether the piece's contacts are those that a fresh look at all bodies finds.
  bool isConsistent(std::int32_t piece);

  void setLoss(std::int32_t piece, std::int32_t other, float loss);
  void findContacts(std::int32_t piece);

  Shapes& shapes_;
  DepthGauge& gauge_;
  const Parameters& parameters_;
  Occupancy occupancy_;
  float floor_;
  std::vector<Bin> bins_;
  std::vector<std::int32_t> firstRows_;
  std::vector<Pose> poses_;
  std::vector<Body> bodies_;  ///< The pieces, and then the obstacles.
  std::vector<std::vector<Contact>> contacts_;
  BoxIndex index_;
  std::int32_t lifted_ = -1;
  std::vector<float> weights_;  ///< Of the lifted piece with each body.
  Effort looks_ = 0;
  Effort upkeep_ = 0;
};

}  // namespace snugpack::nest
