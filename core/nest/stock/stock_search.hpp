#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>

#include "nest/lattice/lattices.hpp"
#include "nest/stock/yard.hpp"

namespace snugpack::nest {

/// The outer search. It fills the stock once, and then walks among nestings that spend no more, by attempts
/// of a few kinds that take turns. On one strip only squeezing applies, and runs without a break.
class StockSearch {
 public:
  /// The task and the parameters must outlive the search.
  StockSearch(const Task& task, const Parameters& parameters, std::uint64_t seed);

  /// Tells whether there is a new best nesting.
  bool step();

  /// Goes on from a nesting if that is better, once any overlap is out of it.
  void suggest(Nesting nesting);

  /// None until the first filling is over.
  const std::optional<Nesting>& best() const { return best_; }

  /// True once nothing is left to try, or nothing has been gained for very long for so few pieces.
  bool exhausted() const;

  Effort effort() const { return yard_.effort(); }
  const Shapes& shapes() const { return yard_.shapes; }

 private:
  enum Kind : std::uint8_t { kSqueezing, kTrading, kCheapening, kRefilling, kKinds };

  void beginTurn();
  void endTurn();
  std::array<double, kKinds> shares() const;
  std::unique_ptr<Attempt> newSqueezing();
  std::unique_ptr<Attempt> newRefilling();
  bool consider(Nesting nesting);

  Yard yard_;
  Lattices lattices_;
  double pieces_ = 0;
  Nesting present_;
  Spending spending_;  ///< Of `present_`.
  std::optional<Nesting> best_;
  Spending leastSpending_;
  std::optional<Nesting> suggested_;

  std::unique_ptr<Attempt> attempt_;
  std::unique_ptr<Attempt> paused_;  ///< A squeezing that goes on unless another attempt succeeds.
  Kind kind_ = kRefilling;
  Effort turnBegan_ = 0;
  Effort turnEnds_ = 0;  ///< Only squeezing heeds it.
  std::array<double, kKinds> due_{};
  int emptyTurns_ = 0;  ///< In a row, with nothing to attempt.
  Effort lastGain_ = 0;
};

}  // namespace snugpack::nest
