#pragma once

namespace snugpack::nest {

/// Lengths are shares of the typical piece's size, or of the moving piece's where it says so.
struct Parameters {
  double rowsInPiece = 200;   ///< Of the grid, for the typical piece.
  double tableLines = 3e5;    ///< Of no-fit polygons, that are kept.
  double depthFloor = 0.004;  ///< Added to every depth, so that the least overlap still costs.

  double tilesInPiece = 16;  ///< Of the coarse map.
  int nearScans = 8;         ///< Runs of sixteen places that are estimated on it, as the next.
  int farScans = 80;
  int nearSamples = 3;  ///< The best of them that are measured exactly, as the next.
  int farSamples = 5;
  int refinedSamples = 2;
  double restlessness = 0.3;  ///< The chance to look elsewhere, for a loss as high as it usually is there.
  double curiosity = 0.02;    ///< The least such chance.
  double firstStep = 0.1;     ///< Of the moving piece, as the next.
  double roughStep = 0.02;
  double oddAngleShare = 0.3;  ///< Of the samples of a piece that turns freely.
  double tilting = 4;  ///< How far a tilt moves one end of a piece against the other, in steps of a move.
  int failuresBeforeTilting = 4;

  double leastGrowth = 1.15;  ///< Of the weight of a pair that overlaps, after a round.
  double mostGrowth = 1.7;
  double fading = 0.965;
  int idleRounds = 250;
  int strikes = 3;
  int longIdleRounds = 20;  ///< After a stride above the least.

  double firstStride = 0.012;  ///< Of the length, as the next two.
  double leastStride = 0.003;
  double polishStride = 0.001;
  double swapShare = 0.6;     ///< Of the attempts after a failure, which first swap two large pieces.
  double polishShare = 0.15;  ///< Of the effort.
  int polishIdleRounds = 50;

  template <typename Visit>
  void forEach(Visit visit) {
    visit("rowsInPiece", rowsInPiece, 8, 1000);
    visit("tableLines", tableLines, 0, 1e8);
    visit("depthFloor", depthFloor, 0, 1);
    visit("tilesInPiece", tilesInPiece, 2, 100);
    visit("nearScans", nearScans, 0, 1000);
    visit("farScans", farScans, 0, 10000);
    visit("nearSamples", nearSamples, 1, 1000);
    visit("farSamples", farSamples, 1, 1000);
    visit("refinedSamples", refinedSamples, 1, 8);
    visit("restlessness", restlessness, 0, 1e9);
    visit("curiosity", curiosity, 0, 1);
    visit("firstStep", firstStep, 0, 1);
    visit("roughStep", roughStep, 0, 1);
    visit("oddAngleShare", oddAngleShare, 0, 1);
    visit("tilting", tilting, 0, 100);
    visit("failuresBeforeTilting", failuresBeforeTilting, 0, 1e6);
    visit("leastGrowth", leastGrowth, 1, 10);
    visit("mostGrowth", mostGrowth, 1, 10);
    visit("fading", fading, 0, 1);
    visit("idleRounds", idleRounds, 1, 1e6);
    visit("longIdleRounds", longIdleRounds, 1, 1e6);
    visit("strikes", strikes, 1, 1000);
    visit("firstStride", firstStride, 0, 0.5);
    visit("leastStride", leastStride, 0, 0.5);
    visit("polishStride", polishStride, 0, 0.5);
    visit("swapShare", swapShare, 0, 1);
    visit("polishShare", polishShare, 0, 1);
    visit("polishIdleRounds", polishIdleRounds, 1, 1e6);
  }
};

}  // namespace snugpack::nest
