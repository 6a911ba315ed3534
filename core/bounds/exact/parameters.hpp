#pragma once

#include "method/record.hpp"

namespace snugpack {

/// How long the prover keeps at what. None of this bears on whether a proof holds.
struct ProverParameters {
  // What the whole job's linear programme may spend: more once it has raised the bound.
  Effort lpPatience = 1'500'000;
  Effort fruitfulLpPatience = 8'000'000;

  // A question's size is about its number of pieces. Large ones are answered soon or not in any time that a
  // user waits. So up to `smallSize` a destructive bound never gives up, and above it only works on while it
  // has spent less in all than its patience for that size.
  int smallSize = 24;
  int mediumSize = 32;
  int largeSize = 50;
  Effort mediumPatience = 8'000'000;
  Effort largePatience = 600'000;
  Effort hugePatience = 100'000;

  Effort slowQuestion = 30'000;  ///< A question near the lower bound that takes longer is slow.
  /// Where completeness does not hang on it, the column search gives up a row assignment after this long.
  Effort columnPatience = 10'000;
  /// The row search spends this many times as much on moves as on linear programmes.
  Effort searchPerLp = 3;

  template <typename Visit>
  void forEach(Visit visit) {
    visit("lpPatience", lpPatience, 0, 1e15);
    visit("fruitfulLpPatience", fruitfulLpPatience, 0, 1e15);
    visit("smallSize", smallSize, 0, 1e6);
    visit("mediumSize", mediumSize, 0, 1e6);
    visit("largeSize", largeSize, 0, 1e6);
    visit("mediumPatience", mediumPatience, 0, 1e15);
    visit("largePatience", largePatience, 0, 1e15);
    visit("hugePatience", hugePatience, 0, 1e15);
    visit("slowQuestion", slowQuestion, 0, 1e15);
    visit("columnPatience", columnPatience, 0, 1e15);
    visit("searchPerLp", searchPerLp, 0, 1000);
  }
};

}  // namespace snugpack
