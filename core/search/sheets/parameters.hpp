#pragma once

#include "fill/guillotine/parameters.hpp"
#include "fill/patterns/parameters.hpp"

namespace snugpack {

/// The tuning constants of Repacking. A jitter is the most that a number is multiplied or divided by.
struct RepackParameters {
  double share = 0.5;       ///< Of the steps, where the others are ruin and recreate's.
  int stepsToCompare = 20;  ///< After so many, it takes over the other's attempt if that leaves out less
  double takeOver = 1;      ///< than this many times the area.

  int mostSheetsInMove = 3;
  double emptierBias = 0.7;  ///< The chance that a move takes the emptier of two sheets.
  /// The beam's width for each unit of effort, over the pieces and the sheets squared.
  double widening = 0.005;
  double mostWidth = 0.06;  ///< Times the cube of the pieces on a sheet.

  double priceScale = 0.3;  ///< What a piece earns, as a share of its area.
  double scaleJitter = 2;
  double priceJitter = 1.2;
  double wasteWeight = 1;
  double wasteJitter = 1.5;
  double stepJitter = 1.8;

  /// Of a sheet's free area squared, over its area, against the area left out.
  double leftoverWeight = 0.35;
  double temperature = 0.01;  ///< As a share of a piece's mean area.
  double hardening = 0.1;     ///< What a move adds to the price of a piece left out, over the sheets.
  double softening = 0.01;    ///< The share of that which a piece loses when a move places it.

  template <typename Visit>
  void forEach(Visit visit) {
    visit("share", share, 0, 1);
    visit("stepsToCompare", stepsToCompare, 1, 1'000'000);
    visit("takeOver", takeOver, 0, 1000);
    visit("mostSheetsInMove", mostSheetsInMove, 1, 10);
    visit("emptierBias", emptierBias, 0, 1);
    visit("widening", widening, 0, 10);
    visit("mostWidth", mostWidth, 0, 100);
    visit("priceScale", priceScale, 0, 100);
    visit("scaleJitter", scaleJitter, 1, 100);
    visit("priceJitter", priceJitter, 1, 100);
    visit("wasteWeight", wasteWeight, 0.01, 100);
    visit("wasteJitter", wasteJitter, 1, 100);
    visit("stepJitter", stepJitter, 1, 100);
    visit("leftoverWeight", leftoverWeight, 0, 100);
    visit("temperature", temperature, 0, 10);
    visit("hardening", hardening, 0, 100);
    visit("softening", softening, 0, 1);
  }
};

/// The tuning constants of the searches for sheets, and for strips with guillotine cuts.
struct SheetParameters {
  RecreateParameters recreate;
  RecreateParameters recreateStrip{.mostNodesRemoved = 50,
                                   .nearby = 0.4,
                                   .orderNoise = 0.1,
                                   .flushBonus = 10,
                                   .temperature = 0.02,
                                   .reheating = 0,
                                   .leftoverWeight = 0.35};
  RepackParameters repack;
  PatternParameters patterns;

  // Of a larger packing, a round reopens no more than this.
  int mostSheets = 320;
  int mostPieces = 5000;
  int mostCopies = 4;  ///< Of one layout.
  int mostStripPieces = 400;
  int effortOfStripRound = 150;  ///< For each piece of the bands.
  int effortOfRound = 4000;      ///< For each piece that was reopened.

  double kitShare = 0.5;
  double proverShare = 0.1;

  template <typename Visit>
  void forEach(Visit visit) {
    visit("recreate", recreate);
    visit("recreateStrip", recreateStrip);
    visit("repack", repack);
    visit("patterns", patterns);
    visit("mostSheets", mostSheets, 2, 10'000);
    visit("mostPieces", mostPieces, 10, 100'000);
    visit("mostCopies", mostCopies, 1, 1000);
    visit("mostStripPieces", mostStripPieces, 10, 100'000);
    visit("effortOfStripRound", effortOfStripRound, 1, 1'000'000);
    visit("effortOfRound", effortOfRound, 1, 1'000'000);
    visit("kitShare", kitShare, 0.001, 10);
    visit("proverShare", proverShare, 0.001, 10);
  }
};

}  // namespace snugpack
