#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <tuple>

#include "problem/layout.hpp"

namespace snugpack {

/// The clock of a search, the same on every machine. A unit of effort is about the cost of placing one piece,
/// some 50 ns, so one for each piece makes a unit of work.
using Effort = std::int64_t;

/// How good a packing is, by a plan's order of aims. A strip has only a cost, which is its height.
struct Score {
  double unplaced = 0;  ///< Net area.
  std::int64_t cost = 0;
  double stockArea = 0;
  /// With guillotine cuts, `Appraiser::rankOf`. A packing is appraised only once another ties with it.
  std::optional<std::tuple<double, double, std::int64_t>> sawing{};
  double offcut = 0;  ///< The largest `endOffcut`.
  std::int64_t layouts = 1;

  std::tuple<double, std::int64_t, double> spent() const { return {unplaced, cost, stockArea}; }

  bool betterThan(const Score& other) const {
    if (spent() != other.spent()) return spent() < other.spent();
    if (sawing != other.sawing) return sawing && (!other.sawing || *sawing < *other.sawing);
    return std::tie(other.offcut, layouts) < std::tie(offcut, other.layouts);
  }
  bool operator==(const Score&) const = default;
};

/// What the search of one instance has achieved and spent so far. All its methods write to the same record.
class Record {
 public:
  static constexpr Length kNoHeight = std::numeric_limits<Length>::max() / 4;

  /// For a strip.
  Record() = default;

  /// For any instance, which must outlive the record.
  explicit Record(const Instance& instance) : instance_(&instance) {}

  bool hasLayout() const { return !packing_.empty(); }
  const Packing& packing() const { return packing_; }
  const Score& score() const { return score_; }

  /// A strip's one layout, if it `hasLayout`.
  const Layout& best() const { return packing_.front(); }

  /// Grows whenever the packing changes.
  std::int64_t revision() const { return revision_; }

  /// The least cost of placing everything that was reached here or by another lane, or kNoHeight. Only
  /// packings below it are of interest.
  std::int64_t cost() const { return cost_; }
  Length height() const { return cost_; }

  /// kNoHeight says that the stock cannot hold everything.
  std::int64_t lowerBound() const { return lowerBound_; }
  bool proved() const { return hasLayout() && cost_ < kNoHeight && lowerBound_ >= cost_; }
  Effort effort() const { return effort_; }

  /// Keeps a strip's complete layout if it is lower than the one held.
  void offer(const Layout& layout) {
    if (!hasLayout() || layout.height < score_.cost) keep({layout}, {.cost = layout.height});
  }

  /// Keeps a packing if it is better than the one held, by all the aims. Sheets with the same pieces become
  /// one layout, and the fullest come first.
  void offer(const Packing& packing);

  void learnCost(std::int64_t cost) { cost_ = std::min(cost_, cost); }
  void learnHeight(Length height) { learnCost(height); }

  /// Only for a proof that placing everything costs at least `bound`.
  void raiseBound(std::int64_t bound) { lowerBound_ = std::max(lowerBound_, std::min(bound, kNoHeight)); }

  /// Takes what another record of the same instance holds, where that is better.
  void learnFrom(const Record& other) {
    if (other.hasLayout() && (!hasLayout() || other.score_.betterThan(score_)))
      keep(other.packing_, other.score_);
    raiseBound(other.lowerBound_);
  }

  void spend(Effort effort) { effort_ += effort; }

 private:
  void offerOnStrip(const Packing& packing);
  void appraiseHeld();

  void keep(Packing packing, const Score& score) {
    packing_ = std::move(packing);
    score_ = score;
    ++revision_;
    if (score.unplaced == 0) learnCost(score.cost);
  }

  const Instance* instance_ = nullptr;
  Packing packing_;
  Score score_;
  std::int64_t revision_ = 0;
  std::int64_t cost_ = kNoHeight;
  std::int64_t lowerBound_ = 0;
  Effort effort_ = 0;
};

}  // namespace snugpack
