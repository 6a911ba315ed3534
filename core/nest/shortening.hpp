#pragma once

#include <cstdint>
#include <vector>

#include "nest/overlap/separator.hpp"

namespace snugpack::nest {

/// Makes the last of some bins shorter and shorter: it cuts a stride out of it, lets the pieces overlap, and
/// separates them. One track explores with long strides and holds out at a length until it succeeds. The
/// other polishes the best layout with tiny strides, so that there is no end of the search to wait for.
class Shortening {
 public:
  Shortening(Shapes& shapes, DepthGauge& gauge, const Parameters& parameters, std::uint64_t seed);

  /// From poses that do not overlap. The last bin's length may be any that holds its pieces.
  void start(std::vector<Bin> bins, const std::vector<Pose>& poses);

  /// Moves one piece. Tells whether there is a new best layout.
  bool step();

  const std::vector<Pose>& best() const { return best_; }

  /// How far its pieces reach in the last bin: 0 if that is empty.
  double length() const { return length_; }

  /// True once no piece would fit if the last bin were shorter.
  bool exhausted() const { return length_ <= leastLength_; }

  /// Without that of the shapes and the gauge.
  Effort effort() const { return explorer_.separator.effort() + polisher_.separator.effort(); }

 private:
  struct Track {
    Separator separator;
    std::vector<Pose> from{};  ///< Its last layout without overlap.
    std::vector<Bin> bins{};   ///< Those that it is trying.
    double stride = 0;         ///< As a share of the length.
    Effort spent = 0;
    bool isIdle = false;
  };

  struct Failure {
    double loss = 0;
    std::vector<Pose> poses;
  };

  double lengthOf(const std::vector<Pose>& poses) const;
  Pose fitted(const std::vector<Bin>& bins, Pose pose);
  void shorten(Track& track, int idleRounds, int strikes);
  void explore();
  void polish() { shorten(polisher_, parameters_.polishIdleRounds, 1); }
  bool take(Track& track);
  void recoverExplorer();
  void rescue(std::vector<Pose> poses);
  void swapLargePieces(std::vector<Pose>& poses);

  Shapes& shapes_;
  DepthGauge& gauge_;
  const Parameters& parameters_;
  Random random_;
  std::vector<Bin> bins_;
  Track explorer_;
  Track polisher_;
  std::vector<Failure> failures_;  ///< The explorer's at its present length, the nearest to success first.
  std::vector<Pose> best_;
  double length_ = 0;
  double leastLength_ = 0;
};

}  // namespace snugpack::nest
