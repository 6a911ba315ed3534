#pragma once

#include "method/record.hpp"

namespace snugpack {

/// How the methods that work with whole patterns spend their time. None of this bears on whether a proof
/// holds.
struct PatternParameters {
  double smoothing = 0.88;  ///< The share of the last prices in the next.
  /// Pricing grows more thorough when a run of sweeps lowers the cost by less than this share.
  double stall = 1e-3;

  /// What the first dive may spend on patterns for the whole job. Each later one may spend `growth` times
  /// more.
  Effort firstRootEffort = 1'000'000;
  double growth = 2;
  double residualShare = 0.4;  ///< What a dive may spend on the remainders, as a share of that.
  /// Diving ends after so many in a row that found no better pattern and no lower cost.
  int idleDives = 100;

  /// How far a sheet moves the prices of its pieces, in sequential value correction.
  double correction = 0.3;
  int correctionStages = 3;
  int correctionPrecision = 6;

  Effort boundPatience = 40'000'000;  ///< The bound gives up once it has spent this without rising.

  template <typename Visit>
  void forEach(Visit visit) {
    visit("smoothing", smoothing, 0, 0.99);
    visit("stall", stall, 0, 1);
    visit("firstRootEffort", firstRootEffort, 1, 1e15);
    visit("growth", growth, 1, 100);
    visit("residualShare", residualShare, 0, 100);
    visit("idleDives", idleDives, 1, 1e9);
    visit("correction", correction, 0, 1);
    visit("correctionStages", correctionStages, 2, 8);
    visit("correctionPrecision", correctionPrecision, 2, 16);
    visit("boundPatience", boundPatience, 0, 1e15);
  }
};

}  // namespace snugpack
