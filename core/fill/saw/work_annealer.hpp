#pragma once

#include <array>
#include <optional>
#include <vector>

#include "fill/saw/parameters.hpp"
#include "fill/saw/work_estimator.hpp"
#include "method/appraisal.hpp"
#include "method/record.hpp"
#include "support/random.hpp"

namespace snugpack {

/// A layout on a sheet, or on a strip under its ceiling.
struct SawnSheet {
  FlatTree tree;
  SheetKind room;
};

/// What one round of annealing is to do.
struct SawRound {
  Effort effort = 0;
  double heat = 1;  ///< From 0 to 1.
  /// If set, only layouts that fit are visited, and they are appraised instead of estimated.
  const Appraiser* appraiser = nullptr;

  std::optional<std::size_t> offcutSheet{};  ///< The one whose offcut counts,
  double offcutWorth = 0;                    ///< with so much work for each cell,
  bool keepsOffcut = false;                  ///< and whether it must not shrink.
};

/// Lowers the work of some sheets by simulated annealing. A move takes a piece, a row of pieces or a slice to
/// another place, swaps two, or turns one. A sheet may be overfilled at a price of its own, which rises while
/// it is, so that a tight plan can change its whole structure.
class WorkAnnealer {
 public:
  /// The instance must outlive it.
  WorkAnnealer(const Instance& instance, const SawParameters& parameters, std::uint64_t seed);

  /// The sheets must fit their rooms.
  void begin(std::vector<SawnSheet> sheets, const SawRound& round);

  /// Makes moves for about `budget`, and returns the effort spent.
  Effort advance(Effort budget);
  bool ended() const;

  /// The best sheets that fit, of all that the round has seen.
  const std::vector<FlatTree>& best() const { return best_; }

 private:
  struct Bin {
    FlatTree tree;
    SheetKind room;
    WorkEstimate estimate{};
    double burden = 0;  ///< What is to be lowered, without the price of overfilling.
    double price = 0;
  };

  struct Spot {
    std::size_t bin;
    std::size_t leaf;
  };

  /// Neighbouring slices of one stage.
  struct Block {
    std::size_t bin;
    std::size_t begin;
    std::size_t end;
    int stage;
  };

  // In work_annealer_moves.cpp.
  void move();
  Spot anySpot();
  Spot spotFor(const Leaf& leaf);
  Block blockAt(Spot spot, bool isWholeSlice);
  void relocate(const Block& block, Spot target);
  void swap(Block first, Block second);
  void reshape(const Block& block);
  void put(const Block& block, int stage, const Leaf& neighbour, FlatTree& tree, std::size_t begin,
           std::size_t end);
  double areaOf(const Block& block) const;

  bool isHopeless(std::size_t bin, double addedArea, std::size_t other, std::size_t pieces) const;
  void decide(std::size_t bin, std::size_t other, std::size_t pieces);
  std::optional<WorkEstimate> estimateOf(const FlatTree& tree, std::size_t bin);
  double burdenOf(const WorkEstimate& estimate, std::size_t bin) const;
  double appraisedBurdenOf(const FlatTree& tree, std::size_t bin);
  double fineOf(double overfill, std::size_t bin) const;
  double mostGainOf(std::size_t bin, std::size_t pieces) const;
  void review();
  void noteIfBest();

  /// Compares the estimates of what fits with the trees' layouts, for assertions.
  bool isSound() const;

  const Instance& instance_;
  SawParameters parameters_;
  Random random_;
  WorkEstimator estimator_;
  SawRound round_;
  std::vector<Bin> bins_;
  std::vector<FlatTree> best_;
  double bestBurden_ = 0;
  int overfull_ = 0;  ///< Bins.
  double leastOffcut_ = 0;
  double meanArea_ = 1;
  double temperature_ = 0;
  Effort spent_ = 0;
  Effort nextReview_ = 0;
  std::int64_t operations_ = 0;

  // Of the move at hand.
  double threshold_ = 0;
  std::array<FlatTree, 2> drafts_;
};

}  // namespace snugpack
