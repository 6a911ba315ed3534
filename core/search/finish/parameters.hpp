#pragma once

#include "fill/saw/parameters.hpp"

namespace snugpack {

/// The tuning constants of the searches that improve a packing at no more cost.
struct FinishParameters {
  double share = 0.1;  ///< Of the time, while the cost is open.

  int stockEffort = 30'000;  ///< For each piece, at each cost.
  int mostStockEffort = 3'000'000;

  int offcutEffort = 60'000;  ///< For each piece, at each cost.
  int mostOffcutEffort = 4'000'000;

  SawParameters saw;
  int workEffort = 4000;  ///< Times the square of the pieces, at each cost.
  int mostWorkEffort = 45'000'000;
  int mostPiecesInWindow = 300;
  int sheetsInNarrowWindow = 3;  ///< Give or take one.
  double narrowHeat = 0.6;
  double wideShare = 0.6;        ///< Of the effort, for windows of many sheets,
  double appraisingShare = 0.1;  ///< and for the last rounds, which appraise each move.

  template <typename Visit>
  void forEach(Visit visit) {
    visit("share", share, 0, 1);
    visit("stockEffort", stockEffort, 0, 10'000'000);
    visit("mostStockEffort", mostStockEffort, 0, 1'000'000'000);
    visit("offcutEffort", offcutEffort, 0, 10'000'000);
    visit("mostOffcutEffort", mostOffcutEffort, 0, 1'000'000'000);
    visit("saw", saw);
    visit("workEffort", workEffort, 0, 10'000'000);
    visit("mostWorkEffort", mostWorkEffort, 0, 1'000'000'000);
    visit("mostPiecesInWindow", mostPiecesInWindow, 2, 10'000);
    visit("sheetsInNarrowWindow", sheetsInNarrowWindow, 2, 100);
    visit("narrowHeat", narrowHeat, 0, 1);
    visit("wideShare", wideShare, 0, 0.8);
    visit("appraisingShare", appraisingShare, 0, 0.2);
  }
};

}  // namespace snugpack
