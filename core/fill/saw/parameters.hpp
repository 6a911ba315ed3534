#pragma once

namespace snugpack {

/// The tuning constants of the annealing for less work at the saw. Amounts are in cuts.
struct SawParameters {
  double hottest = 0.7;  ///< The temperature at the start of a round with full heat.
  double coolest = 0.15;
  double lateCut = 0.05;         ///< What a cut costs more for each stage past the second.
  double freeAreaShare = 0.3;    ///< Of an offcut's worth, what the mere free area of its sheet earns.
  double preferredOffcut = 400;  ///< The worth of a whole sheet, where the offcut is preferred.

  double firstPrice = 10;      ///< Of overfilling a sheet by a piece's mean area.
  double leastOverfill = 0.1;  ///< What any overfilling counts for, in such areas.
  double priceRise = 0.02;     ///< At each review of a sheet that is overfull.
  double priceFall = 0.02;     ///< At each of one that is not, at first. It fades to none.
  int reviews = 2000;          ///< In a round.

  double matchRate = 0.6;  ///< The chance that a move aims at a piece with an equal side.
  double swapRate = 0.5;

  template <typename Visit>
  void forEach(Visit visit) {
    visit("hottest", hottest, 0, 100);
    visit("coolest", coolest, 0, 100);
    visit("lateCut", lateCut, 0, 10);
    visit("freeAreaShare", freeAreaShare, 0, 1);
    visit("preferredOffcut", preferredOffcut, 0, 1e6);
    visit("firstPrice", firstPrice, 0.01, 1e4);
    visit("leastOverfill", leastOverfill, 0.001, 10);
    visit("priceRise", priceRise, 0, 1);
    visit("priceFall", priceFall, 0, 0.5);
    visit("reviews", reviews, 1, 1e6);
    visit("matchRate", matchRate, 0, 1);
    visit("swapRate", swapRate, 0, 1);
  }
};

}  // namespace snugpack
